import { AsirError } from '../base/asir-error.js'
import { userClock } from '../base/clock.js'
import { checkOptions } from '../base/option-names.js'
import { numberOption, quote } from '../base/options.js'
import { ranOutOfInheritedTime } from '../transport/inherited-deadline.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { ATTEMPT_OPTIONS, type AttemptOptions, Attempts, hasCode, isOutage, isPermanent } from './attempts.js'
import { composite } from './parts.js'

/** The options of `balance`. */
export interface BalanceOptions extends AttemptOptions {
  /** Default `round-robin`. `least-busy` picks the member with the fewest calls out. */
  strategy?: 'round-robin' | 'least-busy'
  /** How long a member that failed is passed over, in ms. Default 5,000. It grows while the member only times out. */
  cooldown?: number
}

interface Member {
  readonly transport: Transport
  busy: number
  lastPicked: number
  /** Undefined while it is healthy. Once this time has passed, one call at a time tries it. */
  deadUntil: number | undefined
  onTrial: boolean
  /** The trials in a row that timed out. */
  timeouts: number
}

// A trial that times out costs its caller the whole wait, so such trials become rarer, up to this many doublings.
const MOST_DOUBLINGS = 4

/** An abort by `AbortSignal.timeout` counts as a timeout too. */
function isTimeout(error: unknown): boolean {
  const reason = hasCode(error, 'aborted') ? (error as AsirError).cause : undefined
  return hasCode(error, 'timeout') || (reason instanceof Error && reason.name === 'TimeoutError')
}

/** Spreads calls over equal transports. A call that one certainly did not run goes to the next. */
export function balance<const Parts extends readonly Transport[]>(
  transports: Parts,
  options: BalanceOptions = {},
): Transport<OneWayOf<Parts[number]>> {
  checkOptions('balance', options, { ...ATTEMPT_OPTIONS, strategy: 1, cooldown: 1 })
  const { strategy = 'round-robin' } = options
  if (strategy !== 'round-robin' && strategy !== 'least-busy')
    throw new AsirError('invalid', `strategy must be round-robin or least-busy, not ${quote(strategy)}`)
  const cooldown = numberOption('cooldown', options.cooldown, 5000, 0)
  let picks = 0

  /**
   * A member that has failed is chosen last rather than never, because when all have failed, one may have recovered.
   */
  function choose(untried: readonly Member[]): Member {
    const now = userClock()
    const isOut = ({ onTrial, deadUntil = 0 }: Member): number => Number(onTrial || deadUntil > now)
    const order = (a: Member, b: Member): number =>
      isOut(a) - isOut(b) || (strategy === 'least-busy' ? a.busy - b.busy : 0) || a.lastPicked - b.lastPicked
    const chosen = untried.reduce((best, member) => (order(member, best) < 0 ? member : best))
    chosen.lastPicked = ++picks
    return chosen
  }

  function watched(member: Member): Transport {
    const { transport } = member
    return {
      address: transport.address,
      close: () => transport.close(),
      async send(message, limits) {
        const isTrial = member.deadUntil !== undefined && !member.onTrial
        if (isTrial) member.onTrial = true
        member.busy++
        try {
          const result = await transport.send(message, limits)
          Object.assign(member, { deadUntil: undefined, onTrial: false, timeouts: 0 })
          return result
        } catch (error) {
          if (ranOutOfInheritedTime(limits)) throw error
          const timedOut = isTimeout(error)
          if (isTrial) member.timeouts = timedOut ? Math.min(member.timeouts + 1, MOST_DOUBLINGS) : 0
          if (timedOut || isOutage(error)) member.deadUntil = userClock() + cooldown * 2 ** member.timeouts
          throw error
        } finally {
          if (isTrial) member.onTrial = false
          member.busy--
        }
      },
    }
  }

  const whole: Transport<OneWayOf<Parts[number]>> = composite(
    'balance',
    transports,
    async (message, limits) => {
      const attempts = new Attempts(message, limits, whole.passesReferences, options)
      return attempts.run(async () => {
        for (let untried = members; untried.length > 0; ) {
          const member = choose(untried)
          const outcome = await attempts.try(watched(member), (error) => !isPermanent(error))
          if (outcome !== 'again') return outcome
          untried = untried.filter((other) => other !== member)
        }
        throw await attempts.giveUp(
          attempts.mayHaveRun ? 'connection_lost' : 'unavailable',
          'failed on every member',
        )
      })
    },
  )
  const members = transports.map(
    (transport): Member => ({
      transport,
      busy: 0,
      lastPicked: 0,
      deadUntil: undefined,
      onTrial: false,
      timeouts: 0,
    }),
  )
  return whole
}

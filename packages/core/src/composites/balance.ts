import { AsirError } from '../base/asir-error.js'
import { numberOption, quote } from '../base/options.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { type AttemptOptions, Attempts, isOutage, isPermanent } from './attempts.js'
import { composite } from './parts.js'

export interface BalanceOptions extends AttemptOptions {
  /** Default `round-robin`. `least-busy` picks the member with the fewest calls out. */
  strategy?: 'round-robin' | 'least-busy'
  /** How long a member that failed is passed over, in ms. Default 5,000. */
  cooldown?: number
}

interface Member {
  readonly transport: Transport
  busy: number
  lastTurn: number
  deadUntil: number
}

/** Spreads calls over equal transports. A call that one certainly did not run goes to the next. */
export function balance<const Parts extends readonly Transport[]>(
  transports: Parts,
  options: BalanceOptions = {},
): Transport<OneWayOf<Parts[number]>> {
  const { strategy = 'round-robin' } = options
  if (strategy !== 'round-robin' && strategy !== 'least-busy')
    throw new AsirError('invalid', `strategy must be round-robin or least-busy, not ${quote(strategy)}`)
  const cooldown = numberOption('cooldown', options.cooldown, 5000, 0)
  let turn = 0

  /** The dead come last rather than never: when all are dead, one may be back. */
  function choose(untried: readonly Member[]): Member {
    const now = performance.now()
    const order = (a: Member, b: Member): number =>
      Number(a.deadUntil > now) - Number(b.deadUntil > now) ||
      (strategy === 'least-busy' ? a.busy - b.busy : 0) ||
      a.lastTurn - b.lastTurn
    const chosen = untried.reduce((best, member) => (order(member, best) < 0 ? member : best))
    chosen.lastTurn = ++turn
    return chosen
  }

  function watched(member: Member): Transport {
    const { transport } = member
    return {
      address: transport.address,
      close: () => transport.close(),
      async send(message, limits) {
        member.busy++
        try {
          const result = await transport.send(message, limits)
          member.deadUntil = 0
          return result
        } catch (error) {
          if (isOutage(error)) member.deadUntil = performance.now() + cooldown
          throw error
        } finally {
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
    },
  )
  const members = transports.map((transport): Member => ({ transport, busy: 0, lastTurn: 0, deadUntil: 0 }))
  return whole
}

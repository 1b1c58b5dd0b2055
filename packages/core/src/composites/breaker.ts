import { AsirError } from '../base/asir-error.js'
import { userClock } from '../base/clock.js'
import { checkOptions } from '../base/option-names.js'
import { numberOption } from '../base/options.js'
import { toThrown } from '../message/exception.js'
import { callName } from '../message/identity.js'
import type { Message } from '../message/message.js'
import type { Queue } from '../transport/broker.js'
import { ranOutOfInheritedTime } from '../transport/inherited-deadline.js'
import type { Transport } from '../transport/transport.js'
import { isOutage } from './attempts.js'
import { composite } from './parts.js'

/** A `closed` breaker lets calls pass, an `open` one refuses them, and a `probing` one lets one try. */
export type BreakerState = 'closed' | 'open' | 'probing'

/** The options of `breaker`. */
export interface BreakerOptions {
  /** Failures in a row that open it. Default 5. */
  threshold?: number
  /** How long it stays open before one call probes, in ms. Default 10,000. */
  cooldown?: number
  /** Decides what counts as a failure, and also sees what the service threw. Default: outages and timeouts. */
  when?: (error: unknown, message: Message) => boolean
  onChange?: (state: BreakerState) => void
}

/** What `breaker` gives: a transport that also tells its state. */
export interface BreakerTransport<OneWay extends boolean = boolean> extends Transport<OneWay> {
  readonly state: BreakerState
}

/** Stops calling a transport that keeps failing. While it is open, calls are `unavailable` at once. */
export function breaker<OneWay extends boolean, Own extends Queue>(
  transport: Transport<OneWay> & { readonly queue: Own },
  options?: BreakerOptions,
): BreakerTransport<OneWay> & { readonly queue: Own }
export function breaker<OneWay extends boolean>(
  transport: Transport<OneWay>,
  options?: BreakerOptions,
): BreakerTransport<OneWay>
export function breaker<OneWay extends boolean>(
  transport: Transport<OneWay>,
  options: BreakerOptions = {},
): BreakerTransport<OneWay> {
  checkOptions('breaker', options, { threshold: 1, cooldown: 1, when: 1, onChange: 1 })
  const threshold = numberOption('threshold', options.threshold, 5)
  const cooldown = numberOption('cooldown', options.cooldown, 10_000, 0)
  const { when } = options
  let state: BreakerState = 'closed'
  /** Counts changes of state, so that the outcome of a call which began before a change is ignored. */
  let generation = 0
  let failures = 0
  let probeAt = 0
  /** Only the kind of the last failure, because its text and cause belong to another caller. */
  let lastFailure = ''

  function change(next: BreakerState): void {
    state = next
    generation++
    options.onChange?.(next)
  }

  function failed(error: unknown): void {
    lastFailure = error instanceof AsirError ? `code ${error.code}` : 'an error'
    if (++failures < threshold) return
    probeAt = userClock() + cooldown
    change('open')
  }

  function succeeded(): void {
    failures = 0
    if (state !== 'closed') change('closed')
  }

  const whole = composite<OneWay>('breaker', [transport], async (message, limits) => {
    if (state === 'probing' || (state === 'open' && userClock() < probeAt)) {
      const text = `${whole.address}: ${callName(message)} was not sent: it is open after calls failed with ${lastFailure}`
      throw new AsirError('unavailable', text)
    }
    if (state === 'open') change('probing')
    const began = generation
    try {
      const result = await transport.send(message, limits)
      const thrown = result?.exception && when ? [toThrown(result.exception)] : []
      if (generation === began && !(thrown.length > 0 && ranOutOfInheritedTime(limits)))
        thrown.some((error) => when?.(error, message)) ? failed(thrown[0]) : succeeded()
      return result
    } catch (error) {
      if (generation === began && !ranOutOfInheritedTime(limits) && (when ?? isOutage)(error, message))
        failed(error)
      throw error
    } finally {
      // The probe ended without a success or a failure, as when its caller aborted it. The next call probes.
      if (generation === began && (state as BreakerState) === 'probing') change('open')
    }
  })
  return {
    ...whole,
    get state() {
      return state
    },
  }
}

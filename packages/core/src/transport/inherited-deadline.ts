import { LIMITS } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import type { SendOptions } from './transport.js'

// By the signal, which is the part of a call's limits that composites and middleware pass on unchanged.
const deadlines = sharedState('inherited-deadlines', () => new WeakMap<AbortSignal, number>())

// Timers and the wall clock differ by this many ms.
const TOLERANCE = 10

/** Notes that the calls with this signal are made inside a served call, which has this deadline. */
export function noteInheritedDeadline(signal: AbortSignal, deadline: number): void {
  deadlines.set(signal, deadline)
}

/**
 * A call has just failed because the caller of the call around it was in a hurry, which says nothing of the transport.
 * One that had half of the default timeout does count, or a gateway would never notice a backend that hangs.
 */
export function ranOutOfInheritedTime({ signal, timeout = LIMITS.timeout }: SendOptions = {}): boolean {
  const deadline = signal && deadlines.get(signal)
  return deadline !== undefined && Date.now() >= deadline - TOLERANCE && timeout < LIMITS.timeout / 2
}

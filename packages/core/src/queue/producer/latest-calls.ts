// A debounced call that is sent again, as by `retry`, must not replace the arguments of one that was made after it. So
// it takes the latest arguments that have been sent for its key, and the id that went with them.
import type { Payload } from '../../base/payload.js'
import { sharedState } from '../../base/shared-state.js'
import type { Tracking } from '../../message/job-terms.js'

/** The calls of one key through one transport that have not settled. */
interface KeyCalls {
  made: number
  open: number
  latest?: { readonly number: number; readonly tracking: Tracking; readonly payload: Payload }
}

const { byTransport, byCall } = sharedState('debounced-calls', () => ({
  byTransport: new WeakMap<object, Map<string, KeyCalls>>(),
  byCall: new WeakMap<Tracking, readonly [KeyCalls, number]>(),
}))

/** Notes a call as it is made, and gives a function to call once it has settled. */
export function noteDebounced(transport: object, key: string, tracking: Tracking): () => void {
  const keys = byTransport.get(transport) ?? new Map<string, KeyCalls>()
  const calls = keys.get(key) ?? { made: 0, open: 0 }
  byTransport.set(transport, keys.set(key, calls))
  byCall.set(tracking, [calls, ++calls.made])
  calls.open++
  return () => void (--calls.open === 0 && keys.delete(key))
}

/** The payload to send for a debounced call. */
export function latestPayload(tracking: Tracking, payload: Payload): Payload {
  const [calls, number = 0] = byCall.get(tracking) ?? []
  if (!calls) return payload
  if (number >= (calls.latest?.number ?? 0)) calls.latest = { number, tracking, payload }
  Object.assign(tracking, { id: calls.latest?.tracking.id })
  return calls.latest?.payload ?? payload
}

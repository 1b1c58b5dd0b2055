import { type AsyncStorage, asyncHooks } from '../base/async-hooks.js'
import { sharedState } from '../base/shared-state.js'
import { type CurrentCall, findCurrentCall } from '../service/current-call.js'

// A call that waits for a place which one of its own ancestors holds would wait for ever. So once a limit is half
// used, the calls under it remember that, and pass it on to the calls that they make.

/**
 * The ids of the limits in which a call's ancestors hold places. Its ancestors are the running calls that led to it.
 */
export type AncestorLimits = readonly string[]

export interface Ancestor {
  /** Other copies of core read it through the shared state, so this name and that key cannot change. */
  readonly lineage: AncestorLimits
  ended: boolean
}

const MOST_ANCESTOR_LIMITS = 16

const tracking = sharedState('lineage', () => ({
  active: 0,
  storage: undefined as AsyncStorage<Ancestor> | undefined,
}))

/** Random, and short because it travels with every greeting. */
export function limitId(): string {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2))
  return high.toString(36) + low.toString(36)
}

/** The ancestors' limits for a call that is made now. */
export function currentAncestorLimits(): AncestorLimits | undefined {
  if (tracking.active === 0) return undefined
  const ancestor = tracking.storage?.getStore()
  if (ancestor?.ended === false) return ancestor.lineage
  // A call that began before the limit was half used is known only under `asyncContext()`.
  const outer = findCurrentCall() as (CurrentCall & { limitId?: string }) | undefined
  return outer?.limitId === undefined || outer.finished ? undefined : [outer.limitId]
}

/** Checks a list of limits that came from a peer. */
export function readAncestorLimits(value: unknown): AncestorLimits | undefined {
  if (!Array.isArray(value)) return undefined
  return value.slice(-MOST_ANCESTOR_LIMITS).filter((id) => typeof id === 'string' && id.length <= 32)
}

/** Runs a handler so that the calls which it makes carry these limits. Without Node's async context it only runs it. */
export function withAncestorLimits<Value>(ancestorLimits: AncestorLimits, work: () => Value): Value {
  if (tracking.storage === undefined) {
    const hooks = asyncHooks()
    if (!hooks) return work()
    tracking.storage = new hooks.AsyncLocalStorage<Ancestor>()
  }
  const { storage } = tracking
  const ancestor: Ancestor = { lineage: ancestorLimits, ended: false }
  const end = (): void => {
    ancestor.ended = true
    if (--tracking.active > 0) return
    try {
      // On Node 20 the storage slows every promise in the process for as long as it is enabled.
      storage.disable()
    } catch {
      // workerd's `disable` always throws.
    }
  }
  let outcome: Value | undefined
  tracking.active++
  try {
    outcome = storage.run(ancestor, work)
    return outcome
  } finally {
    if (outcome instanceof Promise) outcome.then(end, end)
    else end()
  }
}

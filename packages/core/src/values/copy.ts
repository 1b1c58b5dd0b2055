import { type FlattenOptions, flatten } from './flatten.js'
import { revive } from './revive.js'

// The coder that finally sends a copy applies its own maxDepth. This one only protects the stack.
const DEEPEST = 1000

/** A deep copy, as it would arrive after travelling, and the Blobs and async iterables that it shares with the value. */
export function copyAttached<Value>(
  value: Value,
  options?: Partial<FlattenOptions>,
): { value: Value; attached: object[] } {
  const { tree, attached = [] } = flatten(
    value,
    { bytes: true, maxDepth: DEEPEST, ...options },
    { depth: 0, attaches: true },
  )
  return { value: revive(tree, DEEPEST + 1, { depth: 0, attached }) as Value, attached }
}

/** Throws code `encode` for what cannot travel. */
export function copyValue<Value>(value: Value, options?: Partial<FlattenOptions>): Value {
  return copyAttached(value, options).value
}

import { type FlattenOptions, flatten } from './flatten.js'
import { revive } from './revive.js'

// The coder that finally sends a copy applies its own maxDepth. This one only protects the stack.
const DEEPEST = 1000

/** A deep copy, as it would arrive after travelling. Throws code `encode` for what cannot travel. */
export function copyValue<Value>(value: Value, options?: Partial<FlattenOptions>): Value {
  const { tree } = flatten(value, { bytes: true, maxDepth: DEEPEST, ...options })
  return revive(tree, DEEPEST + 1) as Value
}

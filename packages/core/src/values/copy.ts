import { type FlattenOptions, flatten } from './flatten.js'
import { revive } from './revive.js'
import type { Envelope } from './tree.js'

// The coder that finally sends a copy applies its own maxDepth. This one only protects the stack.
const DEEPEST = 1000

const SHARING: Envelope = { depth: 0, attaches: true }

/** A deep copy, as it would arrive after travelling. It shares only Blobs and async iterables with the value. */
export function copyValue<Value>(value: Value, options?: Partial<FlattenOptions>): Value {
  const { tree, attached } = flatten(value, { bytes: true, maxDepth: DEEPEST, ...options }, SHARING)
  return revive(tree, DEEPEST + 1, { depth: 0, attached }) as Value
}

/** The Blobs and async iterables in a value. Throws code `encode` for what cannot travel. */
export function attachedIn(value: unknown): object[] {
  return flatten(value, { bytes: true, borrowFrom: 1, maxDepth: DEEPEST }, SHARING).attached ?? []
}

import { checkHeap } from '../base/heap.js'
import { CHECKED_VALUE } from '../values/footprint.js'

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (Object(value) === value && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype)

/**
 * Has `read` go through a view of a value, and rejects with `too_large` once it has read too much. A cycle has no size
 * of its own: how far it expands depends on the schema that follows it.
 */
export async function checkReads<Value>(
  value: Value,
  read: (view: Value) => Promise<unknown>,
): Promise<void> {
  let reads = 0
  const counting: ProxyHandler<object> = {
    get(target, key) {
      if (!Array.isArray(target) || key !== 'length') checkHeap(++reads * CHECKED_VALUE)
      return viewOf(Reflect.get(target, key))
    },
  }
  const viewOf = (given: unknown): unknown => (isPlain(given) ? new Proxy(given, counting) : given)
  // Any other failure shows again when the value itself is read.
  await read(viewOf(value) as Value).catch(() => {})
  checkHeap(reads * CHECKED_VALUE)
}

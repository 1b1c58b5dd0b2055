import { checkHeap, retainedBytes } from '../base/heap.js'
import { CHECKED_VALUE } from '../values/footprint.js'

// A schema may read a value a few times, as a union does.
const READS_OF_A_VALUE = 8
const READS_BETWEEN_LOOKS = 4096

/** A view of a value that calls `onRead` for each of its parts that is read. */
function watched(value: unknown, onRead: () => void): unknown {
  const viewOf = (given: unknown): unknown => {
    onRead()
    return typeof given === 'object' && given !== null && !ArrayBuffer.isView(given)
      ? new Proxy(given, views)
      : given
  }

  /** What a method is to run on. That of a Map or of a class with private fields cannot run on a view. */
  function receiverFor(target: object): object {
    if (target instanceof Map) return new Map([...target].map(([key, item]) => [viewOf(key), viewOf(item)]))
    return target instanceof Set ? new Set([...target].map(viewOf)) : target
  }

  const views: ProxyHandler<object> = {
    get(target, key) {
      const part: unknown = Reflect.get(target, key)
      if (typeof part !== 'function') return Array.isArray(target) && key === 'length' ? part : viewOf(part)
      return Array.isArray(target) || key === 'constructor' ? part : part.bind(receiverFor(target))
    },
  }
  return viewOf(value)
}

/**
 * Has `read` go through a view of some `values`, and rejects with `too_large` once it has read or kept too much. How far
 * a cycle expands depends on the schema, and a schema keeps an issue for each wrong item of a long list.
 */
export async function checkReads<Value>(
  value: Value,
  values: number,
  read: (view: Value) => Promise<unknown>,
): Promise<void> {
  let reads = 0
  let [least, grown] = [retainedBytes(), 0]
  const check = (): void => checkHeap(Math.max(grown, (reads - READS_OF_A_VALUE * values) * CHECKED_VALUE))
  function onRead(): void {
    if (++reads % READS_BETWEEN_LOOKS === 0) {
      const retained = retainedBytes()
      least = Math.min(least, retained)
      grown = Math.max(grown, retained - least)
    }
    check()
  }
  // Any other failure shows again when the value itself is read.
  await read(watched(value, onRead) as Value).catch(() => {})
  check()
}

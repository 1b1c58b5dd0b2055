import { AsirError } from './asir-error.js'
import { nodeProcess } from './node-process.js'

const MIB = 1024 * 1024
// No heap is smaller, so a process that handles only small values never asks for the size of its own.
const SMALLEST_HEAP = 32 * MIB
const UNKNOWN_HEAP = 4096 * MIB

let heapSize: number | undefined

function findHeapSize(): number {
  try {
    const { heap_size_limit: limit } = (nodeProcess as NodeJS.Process)
      .getBuiltinModule('node:v8')
      .getHeapStatistics()
    // V8's figure includes the room for young objects, in which nothing can stay.
    const flags = `${nodeProcess?.env.NODE_OPTIONS} ${nodeProcess?.execArgv}`
    const flag = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]
    // Bun gives a figure that follows the memory in use.
    return 'Bun' in globalThis ? UNKNOWN_HEAP : Math.min(limit, Number(flag) * MIB || limit)
  } catch {
    return UNKNOWN_HEAP
  }
}

/** Whether these bytes are more than a share of the heap that this process may use. */
export function exceedsHeap(bytes: number, share: number): boolean {
  if (bytes <= SMALLEST_HEAP * share) return false
  heapSize ??= findHeapSize()
  return bytes > heapSize * share
}

/** The bytes of the heap outside the young generation, whose garbage is not held. 0 where the runtime does not tell. */
export function retainedBytes(): number {
  try {
    const spaces = (nodeProcess as NodeJS.Process).getBuiltinModule('node:v8').getHeapSpaceStatistics()
    return spaces.reduce(
      (sum, space) => sum + (space.space_name.startsWith('new') ? 0 : space.space_used_size),
      0,
    )
  } catch {
    return 0
  }
}

/** The share of the heap that one decoded value may take. */
export const VALUE_SHARE = 1 / 4

/** Throws `too_large` if a payload would take too much of the heap, given an estimate of those bytes. */
export function checkHeap(bytes: number): void {
  if (!exceedsHeap(bytes, VALUE_SHARE)) return
  const text =
    'with its repeats, the decoded value would take over a quarter of the heap (--max-old-space-size); send it in parts, or as a stream'
  throw new AsirError('too_large', text)
}

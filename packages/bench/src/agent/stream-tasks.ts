import { checkOrder, type ReadOrders, type Streamer } from '../work.js'
import { load, rateOf, type Sample } from './speed-tasks.js'

let read: ReadOrders | undefined
let lastRate = 10_000

async function readCount(name: string, url: string, count: number): Promise<Sample> {
  read ??= await (await load<Streamer>(name)).connect(url)
  let next = 0
  const sample = await rateOf(async () => {
    await read?.(count, (item) => checkOrder(item, next++))
    return next
  })
  if (next !== count) throw new Error(`${next} of ${count} items came`)
  return sample
}

/** Reads one whole stream, of as many items as took about `ms` the last time. */
export async function readFor(name: string, url: string, ms: number): Promise<Sample> {
  const sample = await readCount(name, url, Math.ceil((lastRate * ms) / 1000))
  lastRate = sample.rate
  return sample
}

/** Gives the bytes a second. */
export async function transfer(url: string, direction: 'upload' | 'download', size: number): Promise<Sample> {
  const { feedsAt, pieces, sizeOf } = await import('../contenders/asir-streams.js')
  const feeds = (await feedsAt(url)).$with({ timeout: Number.POSITIVE_INFINITY })
  return rateOf(async () => {
    const moved = await (direction === 'upload'
      ? feeds.sizeOf(pieces(size))
      : sizeOf(await feeds.pieces(size)))
    if (moved !== size) throw new Error(`${moved} of ${size} bytes came`)
    return size
  })
}

let reader: AsyncIterator<unknown> | undefined
let position = 0

/** Reads `count` more items of one endless stream, which stays open while the heaps are measured. */
export async function readOn(url: string, count: number): Promise<void> {
  const { feedsAt } = await import('../contenders/asir-streams.js')
  reader ??= (await (await feedsAt(url)).orders(Number.MAX_SAFE_INTEGER))[Symbol.asyncIterator]()
  for (const end = position + count; position < end; ) checkOrder((await reader.next()).value, position++)
}

import { client, frame, json, remote, service } from '@asir/core'
import { dial } from '../contenders/ports.js'
import { checkOrder, inLoops, type Order, order } from '../work.js'

// Each task loads its own transport, since an agent's memory is measured.

const MB = 1e6

export function memory(): { heap: number; peak: number } {
  globalThis.gc?.()
  return { heap: process.memoryUsage().heapUsed / MB, peak: (process.resourceUsage().maxRSS * 1024) / MB }
}

export async function writeLog(path: string, count: number): Promise<void> {
  const { file } = await import('@asir/file')
  const { run } = client(remote<{ run(job: Order): void }>('Jobs'), file(path))
  await inLoops(
    1000,
    (next) => next < count,
    (id) => run(order(id)),
  )
}

export async function replayLog(path: string, count: number): Promise<{ rate: number }> {
  const { replay } = await import('@asir/file')
  let next = 0
  const started = performance.now()
  const { served } = await replay(path, [service('Jobs', { run: (job: Order) => checkOrder(job, next++) })])
  if (served !== count) throw new Error(`${served} of ${count} messages were replayed`)
  return { rate: (count * 1000) / (performance.now() - started) }
}

/** One connection writes calls for `ms`, as fast as it can, and reads nothing. The others each keep one call out. */
export async function crowd(
  url: string,
  connections: number,
  ms: number,
): Promise<{ rate: number; fewest: number; flooded: number }> {
  const { tcp } = await import('@asir/tcp')
  const end = performance.now() + ms
  const deaf = (await dial(url)).pause().on('error', () => {})
  const call = frame(json().encode([['Bench', 'echo', ['x'.repeat(50_000)]]]), 'calls=1')
  const flood = (): void => {
    while (performance.now() < end && deaf.write(call));
  }
  deaf.on('drain', flood)
  flood()
  const counts = await Promise.all(
    Array.from({ length: connections - 1 }, () => {
      const { echo } = client(remote<{ echo(value: Order): Order }>('Bench'), tcp(url))
      return inLoops(
        1,
        (next) => next === 0 || performance.now() < end,
        async (id) => checkOrder(await echo(order(id)), id),
      )
    }),
  )
  const total = counts.reduce((sum, count) => sum + count, 0)
  return { rate: (total * 1000) / ms, fewest: Math.min(...counts), flooded: deaf.bytesWritten / MB }
}

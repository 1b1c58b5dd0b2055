import { setTimeout as sleep } from 'node:timers/promises'
import { client, type JobTransport, serve, service } from '@asir/core'
import {
  checkOrder,
  type Engine,
  inLoops,
  type Order,
  order,
  quantile,
  STEPS,
  type StartEngine,
  WORKFLOWS_AT_ONCE,
} from '../work.js'
import { memory } from './growth-tasks.js'
import { load, rateOf, type Sample } from './speed-tasks.js'

let engine: Engine
let onStep = (): void => {}

export async function startEngine(name: string, url: string): Promise<void> {
  engine = await (await load<StartEngine>(name))(url, async (input) => {
    onStep()
    return input
  })
}

export const closeEngine = async (): Promise<void> => void (await engine.close())

/** From the first start until the last runs have their results. The others' results are checked afterwards. */
export async function runWorkflows(count: number): Promise<Sample> {
  const results: (() => Promise<unknown>)[] = []
  const check = async (id: number): Promise<void> => checkOrder(await results[id]?.(), id)
  const last = Math.min(count, WORKFLOWS_AT_ONCE)
  const sample = await rateOf(async () => {
    let left = count * STEPS.length
    const stepped = new Promise<void>((resolve) => {
      onStep = () => void (--left === 0 && resolve())
    })
    await inLoops(
      WORKFLOWS_AT_ONCE,
      (next) => next < count,
      async (id) => {
        results[id] = await engine.start(order(id))
      },
    )
    await stepped
    await Promise.all(Array.from({ length: last }, (_, index) => check(count - 1 - index)))
    return count
  })
  await inLoops(WORKFLOWS_AT_ONCE, (next) => next < count - last, check)
  return sample
}

export function runChildren(count: number): Promise<Sample> {
  return rateOf(async () => {
    const results = await engine.fanOut?.(Array.from({ length: count }, (_, id) => order(id)))
    for (let id = 0; id < count; id++) checkOrder(results?.[id], id)
    return count
  })
}

export async function runIdly(count: number): Promise<Sample> {
  const times: number[] = []
  for (let id = 0; id < count; id++) {
    await sleep(100)
    const started = performance.now()
    checkOrder(await (await engine.start(order(id)))(), id)
    times.push(performance.now() - started)
  }
  const [p50, p99] = [quantile(times, 0.5), quantile(times, 0.99)]
  return { rate: 1000 / p50, p50: 1000 * p50, p99: 1000 * p99 }
}

/** Leaves so many runs asleep in the queue of the other tasks' jobs, and gives the MB that their worker has kept. */
export async function leaveAsleep(url: string, count: number): Promise<number> {
  const { workflow } = await import('@asir/workflow')
  const jobs: JobTransport = url.startsWith('redis')
    ? (await import('@asir/resque')).resque(url)
    : (await import('@asir/postgres')).postgres(url)
  const Sleepers = service('Sleepers', { run: workflow((flow, _: Order) => flow.sleep(86_400_000)) })
  const worker = await serve(jobs, [Sleepers], { concurrency: WORKFLOWS_AT_ONCE })
  const sleepers = client(Sleepers, jobs)
  let asleep = 0

  async function heapAfter(more: number): Promise<number> {
    await inLoops(
      16 * WORKFLOWS_AT_ONCE,
      (next) => next < more,
      (id) => sleepers.$job().run(order(id)),
    )
    asleep += more
    while ((await jobs.queue.counts()).delayed !== asleep) await sleep(200)
    return memory().heap
  }

  const warmUp = Math.ceil(count / 20)
  const [before, after] = [await heapAfter(warmUp), await heapAfter(count - warmUp)]
  await worker.close()
  await jobs.close()
  return after - before
}

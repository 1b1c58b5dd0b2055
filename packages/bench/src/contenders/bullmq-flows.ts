import { EventEmitter } from 'node:events'
import { createPostgresBackend, FlowProducer, type Job, Queue, Worker } from 'bullmq'
import { type Order, STEPS, type StartEngine, WORKFLOWS_AT_ONCE } from '../work.js'
import { hostAndPort } from './ports.js'

const NAME = 'flows'

interface Parts {
  readonly queue: Pick<Queue, 'add' | 'close' | 'waitUntilReady'>
  readonly producer: Pick<FlowProducer, 'add' | 'close'>
  work(run: (job: Job) => Promise<unknown>): Pick<Worker, 'close'> & EventEmitter
}

/** A job that saves each step in its data, as BullMQ's guide does. Results come from the worker's own events. */
const on =
  (open: (url: string) => Parts): StartEngine =>
  async (url, onStep) => {
    const { queue, producer, work } = open(url)
    const [results, ended] = [new Map<string | undefined, unknown>(), new EventEmitter()]
    await queue.waitUntilReady()
    const worker = work(async (job) => {
      if (job.name === 'child') return job.data
      if (job.name === 'parent')
        return Object.values(await job.getChildrenValues<Order>()).sort((a, b) => a.id - b.id)
      while (job.data.step < STEPS.length)
        await job.updateData({ step: job.data.step + 1, value: await onStep(job.data.value) })
      return job.data.value
    })
    worker.on('completed', ({ name, id }: Job, result: unknown) => {
      if (name !== 'child') ended.emit(String(id), results.set(id, result))
    })

    async function resultOf({ id }: Pick<Job, 'id'>): Promise<unknown> {
      if (!results.has(id)) await new Promise((resolve) => ended.once(String(id), resolve))
      const result = results.get(id)
      results.delete(id)
      return result
    }

    return {
      async start(value) {
        const job = await queue.add('steps', { step: 0, value })
        return () => resultOf(job)
      },
      async fanOut(inputs) {
        const children = inputs.map((data) => ({ name: 'child', queueName: NAME, data }))
        return (await resultOf(
          (
            await producer.add({ name: 'parent', queueName: NAME, children })
          ).job,
        )) as unknown[]
      },
      close: () => Promise.all([worker.close(), queue.close(), producer.close()]),
    }
  }

export const inRedis = on((url) => {
  const options = { connection: hostAndPort(url) }
  return {
    queue: new Queue(NAME, options),
    producer: new FlowProducer(options),
    work: (run) => new Worker(NAME, run, { ...options, concurrency: WORKFLOWS_AT_ONCE }),
  }
})

export const inPostgres = on((url) => {
  const options = { connection: { connectionString: url, migrate: true } }
  return {
    queue: new Queue(NAME, options, createPostgresBackend),
    producer: new FlowProducer(options, createPostgresBackend),
    work: (run) =>
      new Worker(NAME, run, { ...options, concurrency: WORKFLOWS_AT_ONCE }, createPostgresBackend),
  } as Parts
})

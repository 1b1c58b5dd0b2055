import {
  AsirError,
  checkOptions,
  endsWithin,
  type JobQueue,
  observeTransports,
  type Queue,
  type QueueOverview,
  quote,
} from '@asir/core'
import { type MeterProvider, metrics } from '@opentelemetry/api'
import { bounded } from './labels.js'
import { SCOPE } from './meters.js'

/** The options of `monitor`. */
export interface MonitorOptions {
  /** By the names that label them. One process is enough for each queue. */
  queues?: Readonly<Record<string, { readonly queue?: Queue }>>
  /** Default: the global one, which must be set by now. */
  meterProvider?: MeterProvider
}

/** What `monitor` gives, with which to stop measuring. */
export interface Monitor {
  close(): void
}

type Figures = Pick<QueueOverview, 'counts'> & Partial<QueueOverview>

const MOST_ADDRESSES = 200
// A scrape must end although a broker is silent.
const QUERY_TIMEOUT = 3000

/** Undefined when the queue fails or is late. While a query is still pending, no other is started. */
function reader(
  name: string,
  queue: (Queue & Partial<JobQueue>) | undefined,
): () => Promise<Figures | undefined> {
  if (typeof queue?.counts !== 'function')
    throw new AsirError('invalid', `monitor() cannot measure ${quote(name)}, which is not a queue`)
  const ask = async (): Promise<Figures> => queue.overview?.() ?? { counts: await queue.counts() }
  let open: Promise<Figures | undefined> | undefined
  return async () => {
    open ??= ask().catch(() => undefined)
    const answer = open
    if (!(await endsWithin(QUERY_TIMEOUT, answer))) return undefined
    open = undefined
    return answer
  }
}

/** Measures what is no call: this process's reconnects and repeated sends, and the depth and age of `queues`. */
export function monitor(options: MonitorOptions = {}): Monitor {
  checkOptions('monitor', options, { queues: 1, meterProvider: 1 })
  const readers = Object.entries(options.queues ?? {}).map(
    ([name, transport]) => [name, reader(name, transport?.queue)] as const,
  )
  const meter = (options.meterProvider ?? metrics).getMeter(SCOPE)
  const counters = {
    reconnect: meter.createCounter('asir.reconnects', {
      unit: '{connection}',
      description: 'Connections opened in the place of one that ended',
    }),
    retry: meter.createCounter('asir.send.retries', {
      unit: '{call}',
      description: 'Calls that retry() sent again',
    }),
  }
  const gauges = {
    up: meter.createObservableGauge('asir.queue.up', { description: '1 if the queue answered, and else 0' }),
    jobs: meter.createObservableGauge('asir.queue.jobs', {
      unit: '{job}',
      description: 'Jobs in each state',
    }),
    age: meter.createObservableGauge('asir.queue.oldest_age', {
      unit: 's',
      description: 'How long the oldest ready job has waited',
    }),
    paused: meter.createObservableGauge('asir.queue.paused', { description: '1 while the queue is paused' }),
  }
  const address = bounded(MOST_ADDRESSES)
  const stopObserving = observeTransports((event) =>
    counters[event.kind].add(1, { 'asir.address': address(event.address) }),
  )

  const observe: Parameters<typeof meter.addBatchObservableCallback>[0] = async (result) => {
    const all = await Promise.all(
      readers.map(async ([name, read]) => [{ 'asir.queue': name }, await read()] as const),
    )
    for (const [labels, figures] of all) {
      result.observe(gauges.up, Number(figures !== undefined), labels)
      if (!figures) continue
      const { counts, oldestAge, paused } = figures
      for (const [state, count] of Object.entries(counts))
        result.observe(gauges.jobs, count, { ...labels, 'asir.job.state': state })
      if (oldestAge !== undefined || counts.ready === 0)
        result.observe(gauges.age, (oldestAge ?? 0) / 1000, labels)
      result.observe(gauges.paused, Number(paused === true), labels)
    }
  }
  meter.addBatchObservableCallback(observe, Object.values(gauges))
  return {
    close() {
      stopObserving()
      meter.removeBatchObservableCallback(observe, Object.values(gauges))
    },
  }
}

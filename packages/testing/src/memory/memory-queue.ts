import { AsirError, checkOptions, numberOption, OPTION_NAMES, realTime } from '@asir/core'
import { type DefinedQueue, defineQueue, type QueueOptions } from '@asir/core/driver'
import { Broker } from './broker.js'
import { memoryDriver } from './driver.js'

/** The options of `memoryQueue`, which are those that resque and postgres share. */
export interface MemoryQueueOptions extends QueueOptions {
  /** Names it in errors. Two queues of one name share nothing. Default `asir`. */
  queue?: string
  /** It has no effect, since a claim here lasts as long as its worker. */
  lease?: number
}

/** What `memoryQueue` gives: a queue that a test can wait for, and whose clock it can move. */
export interface MemoryQueue<OneWay extends boolean = boolean> extends DefinedQueue<OneWay> {
  /**
   * Resolves once no job is running, and none may start now. Those that wait for a delay, a rate or a resume stay.
   * It rejects if jobs are ready and nothing serves the queue.
   */
  drain(): Promise<void>
  /** Moves the queue's own clock ahead by `ms`, and drains the queue at each time on the way when a job or a schedule falls due. */
  advance(ms: number): Promise<void>
  /** Another transport to the same jobs, with options of its own, as a second process would have. */
  connect(options: MemoryQueueOptions & { reply: true }): MemoryQueue<false>
  connect(options?: MemoryQueueOptions & { reply?: false }): MemoryQueue<true>
  connect(options?: MemoryQueueOptions): MemoryQueue
}

// Core rounds a delay up by a millisecond unless timers are faked. This much real time makes up for that.
const ROUNDING = 2

async function untilIdle(broker: Broker): Promise<void> {
  do {
    const idle = broker.until(() => broker.isIdle)
    // A job may have fallen due by `Date`, while its alarm waits on a fake timer.
    broker.wake()
    await idle
    // A call that nobody has awaited may still be on its way to the queue.
    await realTime.sleep(ROUNDING)
  } while (!broker.isIdle)
}

async function advance(broker: Broker, ms: number): Promise<void> {
  let left = numberOption("advance's ms", ms ?? Number.NaN, 0, 0)
  if (!Number.isFinite(left)) throw new AsirError('invalid', "advance's ms must be finite")
  await untilIdle(broker)
  while (left > 0) {
    const now = broker.clock.now()
    const step = Math.min(Math.ceil(left), broker.nextEvent - now)
    left -= step
    broker.moveTo(now + step)
    await untilIdle(broker)
  }
}

function transportTo(broker: Broker, address: string, options: MemoryQueueOptions): MemoryQueue {
  checkOptions('memoryQueue', options, { ...OPTION_NAMES.queue, queue: 1, lease: 1 })
  // Nothing here can go silent, and a wait lasts until there is work.
  const settings: QueueOptions = { ...options, silenceTimeout: Number.POSITIVE_INFINITY }
  const transport = defineQueue(memoryDriver(broker, address), settings)
  transport.queue.repeat = (step, stop) => broker.repeaters.repeat(step, stop)
  const { close } = transport
  return Object.assign(transport, {
    async close() {
      await close()
      // A scheduler ends when it finds that its transport has closed.
      broker.repeaters.runBy(0)
      broker.wake()
    },
    async drain() {
      await untilIdle(broker)
      if (broker.lacksWorker)
        throw new AsirError('invalid', `${address} has jobs and no worker; await serve() before drain()`)
    },
    advance: (ms: number) => advance(broker, ms),
    connect: ((own: MemoryQueueOptions = {}) => transportTo(broker, address, own)) as MemoryQueue['connect'],
  })
}

/** A queue in this process's memory, for tests, with jobs, limits and schedules. One-way, unless `reply` is set. */
export function memoryQueue(options: MemoryQueueOptions & { reply: true }): MemoryQueue<false>
export function memoryQueue(options?: MemoryQueueOptions & { reply?: false }): MemoryQueue<true>
export function memoryQueue(options?: MemoryQueueOptions): MemoryQueue
export function memoryQueue(options: MemoryQueueOptions = {}): MemoryQueue {
  return transportTo(new Broker(), `memory:${options.queue ?? 'asir'}`, options)
}

import { AsirError, wrapError } from '../base/asir-error.js'
import { checkSpelling } from '../base/option-names.js'
import { connectionSettings } from '../connection/connection-options.js'
import { messageCodec } from '../encoding/message-codec.js'
import type { JobQueue } from '../transport/jobs.js'
import type {
  JobTransport,
  QueueTransport,
  ServableTransport,
  WorkerOptions,
} from '../transport/transport.js'
import { checkLimits } from './contract/abilities.js'
import type { ClaimedJob, Enlisting, QueueDriver } from './contract/queue-driver.js'
import { jobQueue } from './handles/job-queue.js'
import { onDemandConnection } from './on-demand-connection.js'
import { jobEncoder } from './producer/new-job.js'
import { producer } from './producer/producer.js'
import { transactions, type Within } from './producer/within.js'
import { QUEUE_OPTIONS, type QueueOptions } from './queue-options.js'
import { driverSource } from './worker/driver-source.js'
import { queueWorker, slotsOf } from './worker/worker.js'

// Handles read their records one after another, and share a connection for that.
const LINGER = 1000

/** A transport through a queue. It has `startConduit` when its driver has. */
export interface DefinedQueue<OneWay extends boolean = boolean>
  extends ServableTransport<OneWay, WorkerOptions> {
  readonly queue: JobQueue
}

type OneWayOfOptions<Options> = 'reply' extends keyof Options
  ? Options extends { reply: true }
    ? false
    : Options extends { reply?: false }
      ? true
      : boolean
  : true

/** Makes a transport from a driver that puts, claims, renews and settles jobs. It is one-way, unless `reply` is set. */
export function defineQueue<
  Connection,
  Claimed extends ClaimedJob,
  Worker,
  const Options extends QueueOptions,
  Transaction extends object,
>(
  driver: QueueDriver<Connection, Claimed, Worker> & Enlisting<Connection, Transaction>,
  options?: Options,
): DefinedQueue<OneWayOfOptions<Options>> & Within<Transaction, OneWayOfOptions<Options>>
export function defineQueue<
  Connection,
  Claimed extends ClaimedJob,
  Worker = undefined,
  const Options extends QueueOptions = Omit<QueueOptions, 'reply'>,
>(
  driver: QueueDriver<Connection, Claimed, Worker> & Pick<QueueTransport, 'startConduit'>,
  options?: Options,
): JobTransport<OneWayOfOptions<Options>>
export function defineQueue<
  Connection,
  Claimed extends ClaimedJob,
  Worker = undefined,
  const Options extends QueueOptions = Omit<QueueOptions, 'reply'>,
>(driver: QueueDriver<Connection, Claimed, Worker>, options?: Options): DefinedQueue<OneWayOfOptions<Options>>
export function defineQueue<Connection, Claimed extends ClaimedJob, Worker>(
  driver: QueueDriver<Connection, Claimed, Worker> & Partial<Enlisting<Connection, object>>,
  options: QueueOptions = {},
): DefinedQueue {
  checkSpelling('defineQueue', options, QUEUE_OPTIONS)
  const replies = options.reply === true
  if (replies && !driver.collect) {
    const text = `${driver.address} cannot bring Results back (reply); resque, postgres and beanstalk can`
    throw new AsirError('invalid', text)
  }
  const codec = messageCodec(options)
  const startWorker = queueWorker(codec, options)
  const limits = checkLimits(driver, options)
  const sender = producer(driver, codec, replies, options)
  const callerSettings = connectionSettings(options)
  const withConnection = onDemandConnection(driver, callerSettings, driver.jobs ? LINGER : 0)
  const records = jobQueue(driver, codec, withConnection, callerSettings, {
    send: sender.send,
    encodeJob: jobEncoder(codec, true, options),
  })
  const enlisted =
    driver.enlist &&
    transactions(
      driver as typeof driver & Enlisting<Connection, object>,
      codec,
      withConnection,
      records.queue,
      options,
    )
  return {
    oneWay: !replies,
    get address() {
      return driver.address
    },
    send: sender.send,
    close: () =>
      Promise.all([sender.close(), enlisted?.close()])
        .then(() => {})
        .finally(() => {
          records.close()
          // A driver that shares connections would otherwise hand this one to a later transport.
          withConnection.stopLingering()
        }),
    queue: records.queue,
    serveOptions: ['awaitMethods'],
    async listen(handler, listenOptions) {
      const settings = connectionSettings({ ...options, onError: listenOptions?.onError ?? options.onError })
      const source = await driverSource(
        driver,
        codec,
        settings,
        limits,
        slotsOf(listenOptions),
        records.queue,
      ).catch((cause) => {
        throw wrapError(cause, 'unavailable', `Cannot serve ${driver.address}`)
      })
      try {
        return startWorker(source, handler, listenOptions)
      } catch (error) {
        await source.close()
        throw error
      }
    },
    ...(enlisted && { within: enlisted.within }),
    ...(driver.startConduit && { startConduit: driver.startConduit.bind(driver) }),
  }
}

import {
  AsirError,
  type JobOptions,
  messageCodec,
  numberOption,
  parseAddress,
  type QueueCallerOptions,
  type QueueTransport,
  queueCaller,
  queueWorker,
  wrapError,
} from '@asir/core'
import { type BrokerProgram, startBroker } from '@asir/core/node'
import { connect } from './connection.js'
import { checkTerms, producer } from './producer.js'
import { checkTubeName, type Tube } from './tube.js'
import { tubeQueue } from './tube-queue.js'
import { tubeSource } from './tube-source.js'

export interface BeanstalkOptions extends QueueCallerOptions, JobOptions {
  /** Default: the address's path, or `asir`. */
  tube?: string

  /** Lower runs first. Default 0. For one call: `metadata: { beanstalkPriority }`. */
  priority?: number
  /** A silent worker's job runs elsewhere after this many ms. Default 600,000. For one call: `beanstalkTtr`. */
  ttr?: number
  /** Another name for `ttr`, as Resque has it. */
  lease?: number
  /** How long connecting may take, in ms. Default 5,000. */
  connectTimeout?: number
}

const BEANSTALKD: BrokerProgram = {
  command: 'beanstalkd',
  install: 'apt-get install beanstalkd, or brew install beanstalkd',
  configure: ({ host, port }, dir) => ({
    args: ['-l', host, '-p', String(port), ...(dir ? ['-b', dir] : [])],
  }),
  ping: async (address) => (await connect(address, { timeout: 1000 })).close(),
}

/** Jobs in a tube: `beanstalk://host:11300/tube`. One-way, unless `reply` is set. */
export function beanstalk(url: string, options: BeanstalkOptions & { reply: true }): QueueTransport<false>
export function beanstalk(url: string, options?: BeanstalkOptions & { reply?: false }): QueueTransport<true>
export function beanstalk(url: string, options?: BeanstalkOptions): QueueTransport
export function beanstalk(url: string, options: BeanstalkOptions = {}): QueueTransport {
  let address = parseAddress(url, { beanstalk: 11300 })
  if (address.url.search || address.url.hash)
    throw new AsirError('invalid', `${address.label} cannot be followed by ? or #; pass options as an object`)
  const timeout = numberOption('connectTimeout', options.connectTimeout, 5000)
  const terms = checkTerms(options.priority ?? 0, options.ttr ?? options.lease ?? 600_000)

  const tube: Tube = {
    name: checkTubeName(options.tube ?? (address.path || 'asir')),
    get label() {
      return `beanstalk://${address.url.hostname}:${address.port}/${tube.name}`
    },
    codec: messageCodec(options),
    connect: (more) => connect(address, { ...more, timeout }),
  }
  const startWorker = queueWorker(tube.codec, options)
  return {
    get address() {
      return tube.label
    },
    ...queueCaller(producer(tube, terms), options),
    queue: tubeQueue(tube),
    async listen(handler, listenOptions) {
      const source = await tubeSource(tube).catch((cause) => {
        throw wrapError(cause, 'unavailable', `Cannot serve ${tube.label}`)
      })
      return startWorker(source, handler, listenOptions)
    },
    async startConduit(conduitOptions) {
      const started = await startBroker(BEANSTALKD, address, conduitOptions)
      address = started.address
      return started.conduit
    },
  }
}

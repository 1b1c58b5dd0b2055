import { beanstalk } from '@asir/beanstalk'
import type { Transport } from '@asir/core'
import { resque } from '@asir/resque'
import type { Sample } from './agent/speed-tasks.js'
import { postgresRaces } from './postgres.js'
import type { Agent, Stage } from './stage.js'

export interface Entrant extends Sample {
  readonly name: string
}

/** ASIR, first, beside peers. It should reach `target` times the best of them. */
export interface Race {
  readonly work: string
  readonly unit: string
  readonly entrants: readonly Entrant[]
  readonly target: number
}

/** What each is called, and where it is in `contenders`. */
type Field = Readonly<Record<string, string>>

const ROUND = 750
const JOBS = 20_000
const IN_FLIGHT = 64
const MIB = 1024 * 1024

async function calls(
  stage: Stage,
  field: Field,
  measure: (caller: Agent) => Promise<Sample>,
): Promise<Entrant[]> {
  const pairs = await Promise.all(Object.values(field).map((contender) => stage.pair(contender)))
  const medians = await stage.medians(
    pairs.map(
      ({ caller }) =>
        () =>
          measure(caller),
    ),
  )
  return Object.keys(field).map((name, index) => ({ name, ...(medians[index] as Sample) }))
}

const many = (stage: Stage, field: Field): Promise<Entrant[]> =>
  calls(stage, field, (caller) => caller('callMany', IN_FLIGHT, stage.scaled(ROUND)))
const singly = (stage: Stage, field: Field): Promise<Entrant[]> =>
  calls(stage, field, (caller) => caller('callSingly', stage.scaled(ROUND)))

export function queueRound(
  stage: Stage,
  contender: string,
  url: string,
  count: number,
): () => Promise<Record<'enqueue' | 'drain', number>> {
  const [producer, worker] = [stage.agent(), stage.agent()]
  return async () => ({
    enqueue: (await producer('enqueueJobs', contender, url, count, IN_FLIGHT)).rate,
    drain: (await worker('drainJobs', contender, url, count, IN_FLIGHT)).rate,
  })
}

async function jobs(
  stage: Stage,
  name: string,
  broker: Transport,
  field: Field,
  target: number,
): Promise<Race[]> {
  const url = await stage.broker(broker)
  const medians = await stage.medians(
    Object.values(field).map((contender) => queueRound(stage, contender, url, stage.scaled(JOBS))),
  )
  return (['enqueue', 'drain'] as const).map((step) => ({
    work: `${name}, ${step}`,
    unit: 'jobs/s',
    entrants: Object.keys(field).map((entrant, index) => ({
      name: entrant,
      rate: medians[index]?.[step] ?? 0,
    })),
    target,
  }))
}

export const RACES: Readonly<Record<string, (stage: Stage) => Promise<Race[]>>> = {
  async tcp(stage) {
    const entrants = await many(stage, {
      ASIR: 'asir.overTcp',
      'birpc, writes coalesced': 'birpc.coalescing',
      birpc: 'birpc.plain',
      "Cap'n Web": 'capnweb.overWebSocket',
      'grpc-js': 'grpc.unary',
    })
    const race = { work: 'TCP, 64 in flight', unit: 'calls/s' }
    return [
      { ...race, entrants: entrants.slice(0, 2), target: 1.5 },
      { ...race, entrants: entrants.toSpliced(1, 1), target: 3 },
    ]
  },
  'tcp-single': async (stage) => [
    {
      work: 'TCP, one at a time',
      unit: 'calls/s',
      entrants: await singly(stage, { ASIR: 'asir.overTcp', birpc: 'birpc.plain' }),
      target: 0.95,
    },
  ],
  async 'tcp-bytes'(stage) {
    const field = { ASIR: 'asir.overTcpInMsgpack', 'bare socket': 'bare.socketEcho' }
    const entrants = await calls(stage, field, (caller) => caller('callWithBytes', MIB, stage.scaled(ROUND)))
    const inMegabytes = entrants.map(({ name, rate }) => ({ name, rate: (rate * MIB) / 1e6 }))
    return [{ work: 'TCP, 1 MiB of bytes', unit: 'MB/s', entrants: inMegabytes, target: 0.5 }]
  },
  async http(stage) {
    const field = {
      ASIR: 'asir.overHttp',
      tRPC: 'trpc.oneBatch',
      'tRPC, batches of 32': 'trpc.twoBatches',
      oRPC: 'orpc.batched',
    }
    return [{ work: 'HTTP, 64 in flight', unit: 'calls/s', entrants: await many(stage, field), target: 10 }]
  },
  async 'http-single'(stage) {
    const field = { ASIR: 'asir.overHttp', 'node:http and undici': 'bare.nodeHttp' }
    return [
      { work: 'HTTP, one at a time', unit: 'calls/s', entrants: await singly(stage, field), target: 0.8 },
    ]
  },
  async streams(stage) {
    const ours = { TCP: 'asir-streams.tcp', HTTP: 'asir-streams.http', WebSocket: 'asir-streams.ws' }
    const theirs = {
      'tRPC, HTTP': 'trpc.httpStream',
      'tRPC, WebSocket': 'trpc.wsStream',
      'oRPC, HTTP': 'orpc.httpStream',
      'oRPC, WebSocket': 'orpc.wsStream',
      'grpc-js': 'grpc.stream',
    }
    const runs = Object.values({ ...ours, ...theirs }).map(async (contender) => {
      const [url, reader] = [await stage.agent()('serve', contender), stage.agent()]
      return () => reader('readFor', contender, url, stage.scaled(ROUND))
    })
    const rates = (await stage.medians(await Promise.all(runs))).map(({ rate }) => rate)
    const media = Object.keys(ours)
    const peers = Object.keys(theirs).map((name, index) => ({ name, rate: rates[media.length + index] ?? 0 }))
    return media.map((medium, index) => ({
      work: `${medium}, one stream`,
      unit: 'items/s',
      entrants: [{ name: 'ASIR', rate: rates[index] ?? 0 }, ...peers],
      target: 3,
    }))
  },
  resque: (stage) =>
    jobs(
      stage,
      'Resque',
      resque('redis://127.0.0.1:0'),
      { ASIR: 'asir.throughResque', BullMQ: 'bullmq.queue', 'node-resque': 'node-resque.queue' },
      3,
    ),
  tracked: (stage) =>
    jobs(
      stage,
      'Tracked jobs in Redis',
      resque('redis://127.0.0.1:0'),
      { ASIR: 'asir.trackedInResque', BullMQ: 'bullmq.queue', 'BullMQ, keeping records': 'bullmq.keeping' },
      2,
    ),
  async groups(stage) {
    const field = { ASIR: 'asir.inManyGroups', 'ASIR, with one group': 'asir.inOneGroup' }
    return (await jobs(stage, '10,000 groups', resque('redis://127.0.0.1:0'), field, 0.5)).slice(1)
  },
  postgres: postgresRaces,
  beanstalk: (stage) =>
    jobs(
      stage,
      'beanstalk',
      beanstalk('beanstalk://127.0.0.1:0'),
      { ASIR: 'asir.throughBeanstalk', 'bare fivebeans': 'bare.fivebeans' },
      0.8,
    ),
  zmq: async (stage) => [
    {
      work: 'ZeroMQ, 64 in flight',
      unit: 'calls/s',
      entrants: await many(stage, { ASIR: 'asir.overZmq', 'bare zeromq': 'bare.zeromq' }),
      target: 0.8,
    },
  ],
}

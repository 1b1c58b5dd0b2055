import { beanstalk } from '@asir/beanstalk'
import { resque } from '@asir/resque'
import type { Bound } from './figures.js'
import { postgresGrowth, postgresLatency } from './postgres.js'
import { queueRound } from './races.js'
import { figure } from './report.js'
import type { Stage } from './stage.js'
import { typeChecking } from './type-checking.js'
import { sleepingWorkflows } from './workflows.js'

const TENFOLD = 12
const STREAMING = ['tcp', 'http', 'ws']

/** `rates` are of the whole work, small and then ten times as large. */
function tenfold(what: string, [small = 0, large = 0]: (number | undefined)[]): Bound {
  return { what, value: small / large, unit: '× the time', limit: TENFOLD }
}

export const BOUNDS: Readonly<Record<string, (stage: Stage) => Promise<Bound[]>>> = {
  async local(stage) {
    const bounds: Bound[] = []
    for (const method of ['echo', 'echoLater'] as const) {
      const runs = [false, true].map((throughClient) => {
        const agent = stage.agent()
        return () => agent('callLocally', throughClient, method, stage.scaled(1e6))
      })
      const [direct = 0, through = 0] = (await stage.medians(runs)).map(({ rate }) => 1e6 / rate)
      const what = `an in-process client, over a direct awaited call of ${method === 'echo' ? 'a plain' : 'an async'} method`
      bounds.push({ what, value: through - direct, unit: 'µs more', limit: 1 })
    }
    return bounds
  },

  types: typeChecking,

  async 'growth-payload'(stage) {
    const [objects, bytes] = await Promise.all([
      stage.pair('asir.overTcp'),
      stage.pair('asir.overTcpInMsgpack'),
    ])
    const bare = await stage.pair('bare.nodeHttp')
    const ms = stage.scaled(1000)
    const medians = await stage.medians([
      ...[1000, 10_000].map((count) => () => objects.caller('callWithOrders', count, ms)),
      ...[1e6, 1e7].map((size) => () => bytes.caller('callWithBytes', size, ms)),
      ...[1000, 10_000].map((count) => () => bare.caller('callWithOrders', count, ms)),
    ])
    const rates = medians.map(({ rate }) => rate)
    return [
      tenfold(
        `an argument of 10,000 objects, over 1,000 (bare JSON over node:http: ${figure(tenfold('', rates.slice(4)).value)}×)`,
        rates,
      ),
      tenfold('an argument of 10 MB of bytes, over 1 MB', rates.slice(2)),
    ]
  },

  async 'growth-flight'(stage) {
    const { caller } = await stage.pair('asir.overTcp')
    const counts = [1000, 10_000]
    const medians = await stage.medians(
      counts.map((inFlight) => () => caller('callCount', inFlight, stage.scaled(50) * inFlight)),
    )
    return [
      tenfold(
        '10,000 calls in flight, over 1,000',
        medians.map(({ rate }, index) => rate / (counts[index] ?? 0)),
      ),
    ]
  },

  async 'growth-log'(stage) {
    const logs = [1e5, 1e6].map((count) => ({
      count: stage.scaled(count),
      path: stage.path('log'),
      reader: stage.agent(),
    }))
    for (const { path, count } of logs) await stage.agent()('writeLog', path, count)
    const medians = await stage.medians(
      logs.map(
        ({ reader, path, count }) =>
          () =>
            reader('replayLog', path, count),
      ),
    )
    const peak = (await logs[1]?.reader('memory'))?.peak ?? Number.NaN
    return [
      tenfold(
        'replaying 1,000,000 messages, over 100,000',
        medians.map(({ rate }, index) => rate / 10 ** index),
      ),
      {
        what: 'peak resident memory while replaying 1,000,000 messages',
        value: peak,
        unit: 'MB',
        limit: 150,
      },
    ]
  },

  async 'growth-backlog'(stage) {
    const queues = [
      ['Resque', 'asir.throughResque', await stage.broker(resque('redis://127.0.0.1:0'))],
      ['beanstalk', 'asir.throughBeanstalk', await stage.broker(beanstalk('beanstalk://127.0.0.1:0'))],
      ['the file queue', 'asir.throughFile', stage.path('jobs')],
    ] as const
    const bounds: Bound[] = []
    for (const [name, contender, url] of queues) {
      const medians = await stage.medians(
        [2e4, 2e5].map((count) => queueRound(stage, contender, url, stage.scaled(count))),
      )
      const rates = medians.map(({ enqueue, drain }, index) => 1 / (1 / enqueue + 1 / drain) / 10 ** index)
      bounds.push(tenfold(`filling and draining ${name} with 200,000 jobs, over 20,000`, rates))
    }
    return bounds
  },

  'postgres-latency': postgresLatency,
  'postgres-growth': postgresGrowth,

  async 'growth-heap'(stage) {
    const { server, caller } = await stage.pair('asir.overTcp')
    const heapsAfter = async (count: number): Promise<number[]> => {
      await caller('callCount', 64, stage.scaled(count))
      return Promise.all([caller, server].map(async (agent) => (await agent('memory')).heap))
    }
    const [before, after] = [await heapsAfter(1e5), await heapsAfter(1e6)]
    return ['caller', 'server'].map((end, index) => ({
      what: `the ${end}'s heap after 1,000,000 more calls`,
      value: Number(after[index]) - Number(before[index]),
      unit: 'MB more',
      limit: 1,
    }))
  },

  async 'growth-transfer'(stage) {
    const bounds: Bound[] = []
    for (const scheme of STREAMING) {
      for (const direction of ['upload', 'download'] as const) {
        const ends = [stage.agent(), stage.agent()] as const
        const url = await ends[1]('serve', `asir-streams.${scheme}`)
        const { rate } = await ends[0]('transfer', url, direction, stage.scaled(2 ** 30))
        const peaks = await Promise.all(ends.map(async (end) => (await end('memory')).peak))
        const what = `the higher peak resident memory of the two ends of a 1 GiB ${direction} over ${scheme} (at ${figure(rate / 1e6)} MB/s)`
        bounds.push({ what, value: Math.max(...peaks), unit: 'MB', limit: 150 })
      }
    }
    return bounds
  },

  'workflows-asleep': sleepingWorkflows,

  async 'growth-stream'(stage) {
    const bounds: Bound[] = []
    for (const scheme of STREAMING) {
      const ends = [stage.agent(), stage.agent()] as const
      const url = await ends[1]('serve', `asir-streams.${scheme}`)
      const heapsAfter = async (count: number): Promise<number[]> => {
        await ends[0]('readOn', url, stage.scaled(count))
        return Promise.all(ends.map(async (end) => (await end('memory')).heap))
      }
      const [before, after] = [await heapsAfter(1e5), await heapsAfter(1e6)]
      const value = Math.max(...after.map((heap, end) => heap - Number(before[end])))
      const what = `the heap that grew more, of a stream's two ends over ${scheme}, after 1,000,000 more items`
      bounds.push({ what, value, unit: 'MB more', limit: 1 })
    }
    return bounds
  },

  async 'growth-crowd'(stage) {
    // In this order the server ends first, and so never sees the flood break off in the middle of a frame.
    const [caller, server] = [stage.agent(), stage.agent()]
    const url = await server('serve', 'asir.overTcp')
    const { rate, fewest, flooded } = await caller(
      'crowd',
      url,
      Math.max(2, stage.scaled(1000)),
      stage.scaled(10_000),
    )
    const served = `the other 999 made ${Math.round(rate).toLocaleString('en')} calls/s, and each at least ${fewest} calls`
    return [
      {
        what: `a server's peak resident memory over 10 s with 1,000 connections, one of which never reads (${served})`,
        value: (await server('memory')).peak,
        unit: 'MB',
        limit: 150,
      },
      {
        what: 'what that one connection could write before it was held back',
        value: flooded,
        unit: 'MB',
        limit: 32,
      },
    ]
  },
}

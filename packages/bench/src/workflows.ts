import { resque } from '@asir/resque'
import type { Sample } from './agent/speed-tasks.js'
import type { Bound, Race } from './figures.js'
import { server, sql } from './postgres.js'
import { figure } from './report.js'
import type { Agent, Stage } from './stage.js'

const CHILDREN = 1000
const SLEEPERS = 100_000
const JOBS = 20_000
const IN_FLIGHT = 64

/** With a folder, each write waits for the disk. */
const durableRedis = (stage: Stage): Promise<string> =>
  stage.broker(resque('redis://127.0.0.1:0'), { dir: stage.path('data') })

interface Contest extends Omit<Race, 'entrants'> {
  readonly without?: string
  measure(agent: Agent): Promise<Sample>
}

async function races(
  stage: Stage,
  field: Readonly<Record<string, string>>,
  urlOf: () => Promise<string>,
  contests: readonly Contest[],
): Promise<Race[]> {
  const agents = new Map<string, Agent>()
  for (const [name, contender] of Object.entries(field)) {
    agents.set(name, stage.agent())
    await agents.get(name)?.('startEngine', contender, await urlOf())
  }
  const done: Race[] = []
  for (const { measure, without, ...race } of contests) {
    const taking = [...agents].filter(([name]) => name !== without)
    const medians = await stage.medians(
      taking.map(
        ([, agent]) =>
          () =>
            measure(agent),
      ),
    )
    done.push({ ...race, entrants: taking.map(([name], index) => ({ name, ...(medians[index] as Sample) })) })
  }
  for (const agent of agents.values()) await agent('closeEngine')
  return done
}

export async function workflowsInPostgres(stage: Stage): Promise<Race[]> {
  const field = {
    ASIR: 'asir-workflows.inPostgres',
    DBOS: 'dbos.direct',
    OpenWorkflow: 'openworkflow.polled',
    BullMQ: 'bullmq-flows.inPostgres',
  }
  return races(stage, field, await server(stage), [
    {
      work: 'Three-step workflows in PostgreSQL',
      unit: 'runs/s',
      target: 10,
      measure: (agent) => agent('runWorkflows', stage.scaled(2000)),
    },
    {
      work: '1,000 children in PostgreSQL',
      unit: 'children/s',
      target: 10,
      // It allows a run fewer steps than that.
      without: 'OpenWorkflow',
      measure: (agent) => agent('runChildren', stage.scaled(CHILDREN)),
    },
    {
      work: 'One idle workflow in PostgreSQL, from call to result',
      unit: '1/s',
      target: 1,
      measure: (agent) => agent('runIdly', stage.scaled(11)),
    },
  ])
}

export async function workflowsInRedis(stage: Stage): Promise<Race[]> {
  const url = await durableRedis(stage)
  return races(stage, { ASIR: 'asir-workflows.inRedis', BullMQ: 'bullmq-flows.inRedis' }, async () => url, [
    {
      work: 'Three-step workflows in Redis',
      unit: 'runs/s',
      target: 2,
      measure: (agent) => agent('runWorkflows', stage.scaled(5000)),
    },
    {
      work: '1,000 children in Redis',
      unit: 'children/s',
      target: 2,
      measure: (agent) => agent('runChildren', stage.scaled(CHILDREN)),
    },
  ])
}

export async function sleepingWorkflows(stage: Stage): Promise<Bound[]> {
  const brokers = [
    ['PostgreSQL', 'asir.trackedInPostgres', await server(stage)],
    ['Redis', 'asir.trackedInResque', () => durableRedis(stage)],
  ] as const
  const bounds: Bound[] = []
  for (const [broker, contender, urlOf] of brokers) {
    const [urls, count] = [[await urlOf(), await urlOf()] as const, stage.scaled(JOBS)]
    const kept = await stage.agent()('leaveAsleep', urls[1], stage.scaled(SLEEPERS))
    const [alone, beside] = await stage.medians(
      urls.map((url) => {
        const [producer, worker] = [stage.agent(), stage.agent()]
        return async () => {
          await producer('enqueueJobs', contender, url, count, IN_FLIGHT)
          if (broker === 'PostgreSQL') await sql(url, 'vacuum analyze')
          return worker('drainJobs', contender, url, count, IN_FLIGHT)
        }
      }),
    )
    bounds.push(
      {
        what: `a worker's heap after it has put 100,000 workflows to sleep in ${broker}`,
        value: kept,
        unit: 'MB more',
        limit: 1,
      },
      {
        what: `draining tracked jobs from ${broker} beside those workflows (${figure(beside?.rate ?? 0)} jobs/s)`,
        value: (alone?.rate ?? 0) / (beside?.rate ?? 0),
        unit: '× the time',
        limit: 1.2,
      },
    )
  }
  return bounds
}

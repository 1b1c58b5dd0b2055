import { client, type JobClient, type JobQueue, type JobState, type Middleware, serve } from '@asir/core'
import { jobRules } from '@asir/core/driver'
import { memoryQueue } from '../../memory/memory-queue.js'
import { Probe, probeServices } from '../../probe.js'
import { type Check, needing } from '../check.js'
import { type Ability, DEBOUNCED, type Label, operations } from '../model/operations.js'
import type { Rig } from '../rig.js'
import { jobsOf, queueOf, untilCounts } from '../waits.js'

// Both retry a job behind which others have come, tracked or plain.
const SEEDS = [9, 18]
const SEEDS_OF_ABILITIES = [3, 4, 5]
const ABILITIES: Ability[] = ['debounce', 'promote', 'groupSettings', 'timetable']
const ROUNDS = 5
const OPERATIONS_IN_A_ROUND = 16
const STATES: JobState[] = ['ready', 'delayed', 'running', 'done', 'failed', 'cancelled']

/** All that an operator sees, but for times and the order within a list. */
async function viewOf(queue: JobQueue, abilities: readonly Ability[]): Promise<unknown> {
  const lists = STATES.map(async (state) =>
    (await queue.list({ state }))
      .map(({ id, tracked, state, attempts, crashes, failures, priority, group, message }) => {
        const record = tracked && {
          id: jobRules.debounceKeyOf(id) ?? id,
          state,
          attempts,
          crashes,
          failures: failures.length,
          priority,
          group,
        }
        return JSON.stringify({ state, name: (message?.arguments[0] as Label | undefined)?.name, ...record })
      })
      .sort(),
  )
  const [counts, ...jobs] = await Promise.all([queue.counts(), ...lists])
  const groups = abilities.includes('groupSettings') && [
    await queue.groups(),
    await queue.group('x').counts(),
  ]
  const schedules =
    abilities.includes('timetable') && (await queue.schedules()).map(({ nextRun, ...rest }) => rest)
  return { counts: { ...counts }, jobs: jobs.flat(), groups, schedules }
}

function noting(runs: Label[]): { concurrency: number; use: Middleware; onError(): void } {
  const use: Middleware = (message, next) => {
    runs.push(message.arguments[0] as Label)
    return next(message)
  }
  return { concurrency: 1, use, onError() {} }
}

function orderOf(all: readonly Label[]): unknown {
  const runs = all.filter(({ line }) => line !== DEBOUNCED)
  return {
    priorities: runs.map(({ priority }) => priority),
    lines: runs.toSorted((a, b) => a.line.localeCompare(b.line)).map(({ line, name }) => `${line}: ${name}`),
    debounced: all.flatMap(({ line, name }) => (line === DEBOUNCED ? name : [])).sort(),
  }
}

/** In each round, operations change the jobs while no worker runs, and then one worker runs all that are ready. */
async function compare(rig: Rig, seed: number, abilities: readonly Ability[]): Promise<void> {
  const [link, model] = [rig.connect(await rig.subject.address()), memoryQueue()]
  const next = operations(seed, rig.subject.capabilities.limits === true, abilities)
  const history: string[] = []
  const after = (what: string): string => `${what}, after\n  ${history.join('\n  ')}\n`
  const compareViews = async (): Promise<void> =>
    rig
      .expect(await viewOf(queueOf(link), abilities), after('the counts and lists'))
      .toEqual(await viewOf(model.queue, abilities))

  for (let round = 0; round < ROUNDS; round++) {
    for (let step = 0; step < OPERATIONS_IN_A_ROUND; step++) {
      const { text, apply } = next()
      history.push(text)
      const expected = await apply(client(Probe, model) as unknown as JobClient<typeof Probe>, model.queue)
      rig
        .expect(await apply(jobsOf(link), queueOf(link)), after('the number of jobs changed'))
        .toEqual(expected)
    }
    await compareViews()

    history.push('a worker runs')
    const [runs, expected]: [Label[], Label[]] = [[], []]
    const worker = await serve(model, probeServices, noting(expected))
    await model.drain().finally(worker.close)
    await rig.serve(link.url, noting(runs))
    await rig.poll(
      () => after(`${expected.length} runs`),
      () => runs.length >= expected.length,
    )
    await untilCounts(rig, link, await model.queue.counts())
    await rig.server.close()
    rig.expect(orderOf(runs), after('the order of the runs')).toEqual(orderOf(expected))
    await compareViews()
  }
}

/** A queue is held to `memoryQueue`, which is made of core's rules and nothing more. */
export const modelChecks: Check[] = needing(
  ['queue', 'jobs', 'oneWayChecks'],
  [
    ...SEEDS.map(
      (seed): Check => ({
        title: `agrees with memoryQueue on order, states, counts and lists, for the random operations of seed ${seed}`,
        run: (rig) => compare(rig, seed, []),
      }),
    ),
    ...SEEDS_OF_ABILITIES.map(
      (seed): Check => ({
        title: `agrees with memoryQueue on debouncing, promoting, groups and schedules, for the random operations of seed ${seed}`,
        needs: ['debounce'],
        run: (rig) =>
          compare(
            rig,
            seed,
            ABILITIES.filter((ability) => rig.subject.capabilities[ability]),
          ),
      }),
    ),
  ],
)

import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { changeByRules, defineQueue } from '@asir/core/driver'
import { describe, test, vi } from 'vitest'
import { Broker } from '../src/memory/broker.js'
import { memoryDriver } from '../src/memory/driver.js'
import { verdict } from './verdict.js'

const JOB_STATES = ['delayed', 'ready', 'running', 'done', 'failed', 'cancelled']

const putting = (change) => (sound) => ({
  put: (connection, jobs) =>
    sound.put(
      connection,
      jobs.map((job) => (job.tracking ? { ...job, tracking: { ...job.tracking, ...change } } : job)),
    ),
})

const noting = (change) => (sound) => ({
  settle: (connection, settlements) =>
    sound.settle(
      connection,
      settlements.map((settlement) => ({ ...settlement, notes: { ...settlement.notes, ...change } })),
    ),
})

const limiting = (change) => (sound) => ({
  join: (context) => sound.join({ ...context, limits: change(context.limits) }),
})

/** Each gives the steps that it replaces in memoryQueue's driver, and under `jobs` those for tracked jobs. */
const FAULTS = {
  none: () => ({}),
  'replaces the job of an id that is kept': (sound, broker) => ({
    put(connection, jobs) {
      for (const { tracking } of jobs) {
        const earlier = tracking && broker.find(tracking.id)
        if (earlier?.state === 'done') broker.remove(earlier)
      }
      return sound.put(connection, jobs)
    },
  }),
  'makes a job of an old tick': putting({ tick: undefined }),
  'ignores priorities': putting({ priority: 0 }),
  'ignores groups': putting({ group: undefined }),
  "drops a job's outcome": noting({ outcome: undefined }),
  "drops a job's failures": noting({ failure: undefined }),
  'reads no payload': ({ jobs }) => ({
    jobs: { read: (connection, ids) => jobs.read(connection, ids, false) },
  }),
  'lists from the start after a cursor': ({ jobs }) => ({
    jobs: { list: (connection, state, limit) => jobs.list(connection, state, limit) },
  }),
  'lists no plain jobs': () => ({ jobs: { listPlain: () => [] } }),
  'says that every job has changed': ({ jobs }) => ({
    jobs: { change: async (...given) => (await jobs.change(...given)).map(() => true) },
  }),
  'never says that it is paused': ({ jobs }) => ({
    jobs: { pause: (...given) => jobs.pause(...given) && false },
  }),
  "forgets a schedule's last tick": ({ jobs }) => ({
    jobs: { saveSchedule: (...given) => ({ ...jobs.saveSchedule(...given), since: 2 ** 50 }) },
  }),
  'keeps a schedule that is removed': () => ({ jobs: { removeSchedule: () => true } }),
  'keeps an ended job for ever': putting({ keep: Number.POSITIVE_INFINITY }),
  'keeps no ended job': putting({ keep: 0 }),
  "ignores a queue's rate": limiting(({ groups }) => ({ groups })),
  "ignores a group's rate": limiting(({ groups }) => ({ groups: { ...groups, rate: undefined } })),
  "ignores a group's concurrency": limiting(({ groups }) => ({ groups: { ...groups, concurrency: 64 } })),
  'claims while it is paused': () => {
    let isPaused = false
    return { jobs: { pause: (_, paused) => (isPaused = paused ?? isPaused) } }
  },
  'stores no progress': () => ({ jobs: { report() {} } }),
  'announces no change': () => ({ jobs: { watch: () => 600_000 } }),
  'never wakes a waiting worker': () => ({ wait: (_, { signal }) => once(signal, 'abort') }),
  'writes without checking the guard': ({ jobs }, broker) => ({
    jobs: {
      change: changeByRules({
        read: jobs.read,
        write: (_, writes) =>
          writes.map(({ id, changes }) => broker.update(broker.find(id), changes(broker.clock.now()))),
      }),
    },
  }),
  'settles a job by its id alone': (sound, broker) => ({
    settle(connection, settlements) {
      for (const { job, kind } of settlements) {
        const entry = broker.find(job.tracked.id)
        if (entry !== job.entry) broker.update(entry, { state: kind === 'later' ? 'ready' : kind })
      }
      return sound.settle(connection, settlements)
    },
  }),
}

/** The fault, words from the title of the check, and what that check must say. */
const REJECTIONS = [
  ['replaces the job of an id that is kept', 'one job of an id', 'the runs of one id'],
  ['makes a job of an old tick', "a schedule's tick", 'to deeply equal [ 2, 3 ]'],
  ['ignores priorities', 'by their priority', "to deeply equal [ 'first', 'second'"],
  ['ignores groups', 'groups in turn', "to deeply equal [ 'a1', 'b1'"],
  ["drops a job's outcome", 'result and status', 'decode'],
  ["drops a job's failures", 'failures with its stack', 'to match object'],
  ['reads no payload', 'result and status', 'to match object'],
  ['lists from the start after a cursor', 'finds the next page', "to deeply equal [ 'c' ]"],
  ['lists no plain jobs', 'each state in pages', "expected [ 'a', 'b', 'c' ] to"],
  ['says that every job has changed', 'cancelled while it waited', 'expected [ true, true ]'],
  ['never says that it is paused', 'while it is paused', 'false ] to deeply equal'],
  ["forgets a schedule's last tick", "a schedule's tick", `expected ${2 ** 50} to be`],
  ['keeps a schedule that is removed', "a schedule's tick", 'to deeply equal [ true, [] ]'],
  ['keeps an ended job for ever', 'leaves nothing of jobs', 'in vain for the end of'],
  ['keeps no ended job', 'result and status', 'is not kept'],
  ["ignores a queue's rate", "a queue's rate across", 'to be greater than or equal to 100'],
  ["ignores a group's rate", "each group's rate", /the counts .*ready: 2/],
  ["ignores a group's concurrency", "job's place in its group", "expected [ 'started', 'next'"],
  ['claims while it is paused', 'while it is paused', /the counts .*ready: 2/],
  ['stores no progress', "a job's progress", "in vain for the job's progress"],
  ['announces no change', "a job's progress", "in vain for the job's progress"],
  ['never wakes a waiting worker', 'no delayed or retried job early', 'in vain for the result'],
  ['writes without checking the guard', 'all try at once', 'the jobs that each could cancel'],
  ['settles a job by its id alone', 'the next job of its id', 'the next job of the id'],
]

function subjectWith(fault) {
  const broker = new Broker()
  return {
    capabilities: { twoWay: false, queue: true, jobs: true, limits: true },
    address: randomUUID,
    stored: () => JOB_STATES.flatMap((state) => broker.inState(state, true).map(() => state)),
    create(address, options) {
      const sound = memoryDriver(broker, address)
      const { jobs, ...steps } = FAULTS[fault](sound, broker)
      const driver = { ...sound, ...steps, jobs: { ...sound.jobs, ...jobs } }
      return defineQueue(driver, { ...options, silenceTimeout: Number.POSITIVE_INFINITY })
    },
  }
}

// Some wait in vain, so many run at once.
vi.setConfig({ maxConcurrency: 16, testTimeout: 90_000 })

describe.concurrent('the suite rejects a queue that', () => {
  for (const [fault, words, says] of REJECTIONS)
    test(`${fault}, by "${words}"`, async ({ expect }) => {
      expect(await verdict(subjectWith(fault), words)).toMatch(says)
    })
})

describe('the suite accepts the sound queue', () => {
  for (const words of new Set(REJECTIONS.map((row) => row[1])))
    test(`by "${words}"`, async ({ expect }) => {
      expect(await verdict(subjectWith('none'), words)).toBe('passes')
    })
})

import { randomUUID } from 'node:crypto'
import { defineQueue } from '@asir/core/driver'
import { describe, test, vi } from 'vitest'
import { Broker } from '../src/memory/broker.js'
import { memoryDriver } from '../src/memory/driver.js'
import { verdict } from './verdict.js'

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
]

function subjectWith(fault) {
  const broker = new Broker()
  return {
    capabilities: { twoWay: false, queue: true, jobs: true, limits: true },
    address: randomUUID,
    create(address, options) {
      const sound = memoryDriver(broker, address)
      const { jobs, ...steps } = FAULTS[fault](sound, broker)
      const driver = { ...sound, ...steps, jobs: { ...sound.jobs, ...jobs } }
      return defineQueue(driver, { ...options, silenceTimeout: Number.POSITIVE_INFINITY })
    },
  }
}

vi.setConfig({ testTimeout: 90_000 })

describe('the suite rejects a queue that', () => {
  for (const [fault, words, says] of REJECTIONS)
    test(`${fault}, by "${words}"`, async ({ expect }) => {
      expect(await verdict(subjectWith(fault), words)).toContain(says)
    })
})

describe('the suite accepts the sound queue', () => {
  for (const words of new Set(REJECTIONS.map((row) => row[1])))
    test(`by "${words}"`, async ({ expect }) => {
      expect(await verdict(subjectWith('none'), words)).toBe('passes')
    })
})

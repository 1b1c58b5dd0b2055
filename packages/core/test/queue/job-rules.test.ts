import { expect, test } from 'vitest'
import { jobRules as rules } from '../../src/driver/index.js'

const NOW = 1000
const RUN = { stamp: 's', retries: 0, claim: 'mine' }
const made = { stamp: 's', keep: 100, createdAt: 0 }

const JOBS = {
  delayed: { ...made, state: 'delayed', dueAt: NOW + 1 },
  due: { ...made, state: 'delayed', dueAt: NOW },
  lapsed: { ...made, state: 'ready', claim: 'mine', crashes: 1 },
  held: { ...made, state: 'running', claim: 'mine' },
  'held by another': { ...made, state: 'running', claim: 'theirs', crashes: 1 },
  'retried since': { ...made, state: 'running', claim: 'mine', retries: 1 },
  'of the same id': { ...made, stamp: 'newer', state: 'running', claim: 'mine' },
  done: { ...made, state: 'done', claim: 'mine', endedAt: NOW },
  failed: { ...made, state: 'failed', claim: 'mine', endedAt: NOW },
  cancelled: { ...made, state: 'cancelled', claim: 'mine', endedAt: NOW },
}

const settle =
  (verdict, notes = {}) =>
  (job) =>
    rules.settle(job, RUN, verdict, notes, NOW)
const EVENTS = [
  (job) => rules.claim(job, 'new', NOW),
  rules.lapse,
  settle({ kind: 'done' }),
  settle({ kind: 'failed' }),
  settle({ kind: 'later', wait: 5, failed: true }),
  settle({ kind: 'later', wait: 0, failed: false }),
  (job) => rules.cancel(job, NOW),
  rules.retry,
]

const TABLE = `
                  | claim   lapse succeed fail   backoff release cancel    retry
  delayed         | -       -     done    -      -       -       cancelled -
  due             | running -     done    -      -       -       cancelled -
  lapsed          | running -     done    -      -       -       cancelled -
  held            | -       ready done    failed delayed ready   cancelled -
  held by another | -       ready done    -      -       -       cancelled -
  retried since   | -       ready -       -      -       -       cancelled -
  of the same id  | -       ready -       -      -       -       cancelled -
  done            | -       -     -       -      -       -       -         -
  failed          | -       -     -       -      -       -       -         ready
  cancelled       | -       -     -       -      -       -       -         ready`

const rows = TABLE.split('\n')
  .slice(2)
  .map((row) => row.split('|').map((cell) => cell.trim()))

test.each(rows)('what a job that is %s may do next', (name, states) => {
  const job = Object.freeze(JOBS[name])
  expect(EVENTS.map((event) => event(job)?.state ?? '-')).toEqual(states.split(/ +/))
})

test("a job's counts, times and notes follow its life", () => {
  let job = rules.create('s', 100, 9.5, 0)
  function after(changes) {
    job = { ...job, ...changes }
    return job
  }
  expect([rules.stateOf(job, 9), rules.stateOf(job, 10)]).toEqual(['delayed', 'ready'])
  after(rules.claim(job, 'first', 10))
  after(rules.lapse(job))
  after(rules.claim(job, 'mine', 20))
  expect(
    after(settle({ kind: 'later', wait: 5, failed: true }, { failure: 'one', progress: 1 })(job)),
  ).toMatchObject({ dueAt: NOW + 5, startedAt: 20, crashes: 1, failures: 1 })
  after(rules.claim(job, 'mine', NOW + 5))
  expect(after(settle({ kind: 'failed' }, { failure: 'two', outcome: 'no' })(job))).toMatchObject({
    failures: 2,
    progress: 1,
    outcome: 'no',
    endedAt: NOW,
  })
  expect([rules.freesId(job, NOW + 99), rules.freesId(job, NOW + 100)]).toEqual([false, true])
  const errors = ['one', 'two'].map((failure) => ({ at: NOW, failure }))
  expect(after(rules.retry(job))).toEqual({
    ...made,
    state: 'ready',
    claim: 'mine',
    failures: 0,
    crashes: 0,
    retries: 1,
    errors,
  })
  expect(rules.freesId(after(rules.cancel(job, NOW)), NOW)).toBe(true)
})

test('the oldest errors go once they pass 256 kB', () => {
  const errors = ['a', 'b'].map((letter) => ({ at: 0, failure: letter.repeat(100_000) }))
  const changes = settle({ kind: 'failed' }, { failure: 'c'.repeat(100_000) })({ ...JOBS.held, errors })
  expect(changes.errors.map(({ failure }) => failure[0])).toEqual(['b', 'c'])
})

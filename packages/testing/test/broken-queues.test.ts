import { afterAll, describe, test, vi } from 'vitest'
import { testTransport } from '../src/index.js'
import { startBroker } from './toy/broker.js'
import { bare, full, plain } from './toy/subjects.js'
import { verdict } from './verdict.js'

const broker = await startBroker()
afterAll(broker.close)

// The control: each broken driver differs from this one by its fault alone.
testTransport('the toy queue', { ...full(broker), concurrent: true })

/** The fault, the kind of subject, words from the title of the check, and what that check must say. */
const REJECTIONS = [
  ['resolves before the broker confirms', plain, 'sender is killed', 'the job whose send resolved'],
  [
    'resolves before the broker confirms',
    full,
    'before the broker has confirmed',
    'the job whose send resolved',
  ],
  ['keeps its retries in memory', bare, 'not in the worker', /the counts .*delayed: 1/],
  ['keeps its retries in memory', full, 'retry of a killed worker', 'runs with one attempt left'],
  ['keeps its retries in memory until it closes', bare, 'not in the worker', /the counts .*delayed: 1/],
  ['keeps its retries in memory until it closes', full, 'retry of a killed worker', 'in vain for the retry'],
  ['never renews a lease', bare, 'outlasts its lease', 'runs of the long job'],
  ['never renews a lease', plain, 'leaves a living worker', "the living worker's job"],
  ['renews only its first job', bare, 'outlasts its lease', 'runs of the long job'],
  ['obeys a worker that has lost its claim', full, 'frozen', 'failed by a worker without a claim'],
  ['keeps the counts of a retried job', bare, 'gives a retried one', 'both attempts of the retried job'],
  ['passes a retried job through UTF-8', bare, 'gives a retried one', 'the job after its attempts'],
  ['stores a batch backwards', bare, 'waited for it in order', 'the order of the starts'],
  ['gives its claims newest first', bare, 'waited for it in order', 'the order of the starts'],
  ['claims more than it is asked for', bare, 'counts ready', /the counts .*running: 2/],
  ['counts a failure for every job that is put back', bare, 'RetryLater', 'note 3'],
  ['lists failed jobs beyond the limit', bare, 'sets failed jobs aside', 'the oldest failed job alone'],
  ['lists the newest failed job first', bare, 'sets failed jobs aside', 'the oldest failed job alone'],
  ['says that it has retried an unknown job', bare, 'sets failed jobs aside', 'a job that is not failed'],
  ['only says that it has removed a failed job', bare, 'sets failed jobs aside', 'a job that is not failed'],
  ['forgets who waits for a reply', full, 'whole value model back', 'in vain for the reply'],
  ['leaves no reply in an inbox', full, 'whole value model back', 'in vain for the reply'],
  ['never reconnects a caller', plain, 'a caller whose Node sockets', 'a call after the reset'],
  ['never reconnects a caller', full, 'after each cut', 'a call after a cut'],
  ['never reconnects a caller', full, 'the broker restarts', 'a call after the restart'],
  ['never reconnects a worker', plain, 'a worker whose Node sockets', 'a job after the reset'],
  ['never reconnects a worker', full, 'worker that is cut off', 'after the idle worker was cut off'],
  ['never reconnects a worker', full, 'the broker restarts', 'a call after the restart'],
  ['never reconnects a worker', full, "idle worker's silent", 'a job by a new connection'],
  ['acknowledges at the claim', bare, 'counts ready', /the counts .*running: 2/],
  ['acknowledges at the claim', plain, "a killed worker's job", "the killed worker's job"],
  ['drops the delay', bare, 'counts ready', /the last were { ready: 4/],
  ['drops the backoff', bare, 'not in the worker', /the counts .*delayed: 1/],
  ['forgets the failure count', bare, 'hands a retry', /the counts .*failed: 1/],
  ['counts failures in the worker', bare, 'hands a retry', 'runs with two attempts'],
  ['forgets the crash count', full, 'keeps killing workers', 'expected 10 to be 5'],
  ['never expires a lease', plain, "a killed worker's job", "the killed worker's job"],
  ['ends a claim only with its connection', full, 'frozen', "the frozen worker's job"],
  ['loses failed jobs', bare, 'sets failed jobs aside', /the counts .*failed: 3/],
  ['resends a put after a loss', full, 'confirmation is lost', 'jobs stored for three sends'],
  ['never notices silence', full, "one-way caller's silent", 'onError to hear of the silence'],
  ['never notices silence', full, "two-way caller's silent", 'onError to hear of the silence'],
  ['never notices silence', full, "idle worker's silent", 'onError to hear of the silence'],
  ['never notices silence', full, "busy worker's silent", 'onError to hear of the silence'],
  ['tells no caller of a silence', full, "one-way caller's silent", 'onError to hear of the silence'],
  ['reports a silence, but keeps the connection', full, "one-way caller's silent", 'by a new connection'],
].map(([fault, subject, words, says]) => ({ fault, subject, words, says }))

// They mostly wait, so many can run at once.
vi.setConfig({ maxConcurrency: 16, testTimeout: 90_000 })

async function verdictOn(subject, fault, words, onTestFinished) {
  const own = await startBroker()
  onTestFinished(own.close)
  return verdict(subject(own, fault), words)
}

describe.concurrent('the suite rejects', () => {
  for (const { fault, subject, words, says } of REJECTIONS) {
    test(`a ${subject.name} queue that ${fault}, by "${words}"`, async ({ expect, onTestFinished }) => {
      expect(await verdictOn(subject, fault, words, onTestFinished)).toMatch(says)
    })
  }
})

describe.concurrent('the suite accepts', () => {
  const controls = new Map(
    REJECTIONS.filter(({ subject }) => subject !== full).map((row) => [row.words, row]),
  )
  for (const { subject, words } of controls.values()) {
    test(`a sound ${subject.name} queue, by "${words}"`, async ({ expect, onTestFinished }) => {
      expect(await verdictOn(subject, 'none', words, onTestFinished)).toBe('passes')
    })
  }
})

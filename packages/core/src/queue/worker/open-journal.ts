import { AsirError } from '../../base/asir-error.js'
import { backoff } from '../../base/backoff.js'
import { sleepUnref } from '../../base/timers.js'
import { forwardable } from '../../message/exception.js'
import type { EncapsulatedException } from '../../message/message.js'
import type { BasicJobQueue } from '../../transport/jobs.js'
import type { Ending, OpenJournal } from '../../transport/journal.js'
import type { ChildJob } from '../contract/job-journal.js'
import { type ChildQueue, childQueues } from '../handles/child-queues.js'
import { encodeValue } from '../handles/history.js'
import type { Job, Journals } from './job-types.js'
import { MOST_LETTERS } from './journals.js'

/** The run that opens a journal. */
export interface Opener {
  readonly retriesOnFailure: boolean
  readonly isOver: boolean
  ending: Ending | undefined
  now(): number
  /** The queue has said that the claim no longer holds the job. */
  giveUp(): Error
}

const waitAfter = backoff({ delay: 50, maxDelay: 2000, jitter: 0.3 })

/** A step that has ended must not run again because the broker was away for a moment. */
async function throughOutage<Value>(
  run: Opener,
  step: (isFirst: boolean) => Promise<Value | undefined | false>,
): Promise<Value> {
  for (let failures = 0; ; await sleepUnref(waitAfter(++failures))) {
    if (run.isOver) throw run.giveUp()
    let value: Value | undefined | false
    try {
      value = await step(failures === 0)
    } catch (cause) {
      // At first it shared a step with other jobs, whose fault this may be.
      if (failures > 0 && cause instanceof AsirError && cause.code === 'invalid') throw cause
      continue
    }
    if (value) return value
    throw run.giveUp()
  }
}

export async function openJournal(job: Job, run: Opener, journals: Journals): Promise<OpenJournal> {
  const { queue, open, read } = journals.mailboxes as NonNullable<Journals['mailboxes']>
  const { entries, letters } = await throughOutage(run, () => open(job))
  const own = childQueues.get(queue)?.() as ChildQueue
  const { codec } = own
  let hasCrashes = job.crashes > 0

  function queueOf(other: BasicJobQueue | undefined): ChildQueue {
    const found = other ? childQueues.get(other)?.() : own
    if (found && found.broker === own.broker) return found
    throw new AsirError(
      'invalid',
      `a child of a job in ${own.address} must go to a queue of the same broker, and not to ${found?.address ?? 'this one'}`,
    )
  }

  return {
    entries: () => entries.map((payload) => codec.decodeResult(payload).result),
    bytes: entries.reduce((sum, { length }) => sum + length, 0),
    letters,
    hasAllLetters: letters.length < MOST_LETTERS,
    queue,
    attempt: `${job.tracked?.retries}.${job.failures}`,
    hasAttempts: run.retriesOnFailure,
    hasCrashed: hasCrashes,
    now: () => run.now(),
    encode(entry) {
      const { error } = entry as { error?: EncapsulatedException }
      const payload = encodeValue(codec, error ? { ...entry, error: forwardable(error, true) } : entry)
      return { payload, entry: codec.decodeResult(payload).result as typeof entry }
    },
    decode: (payload, other) => queueOf(other).codec.decodeResult(payload),
    async toChild(message, other) {
      const child = await queueOf(other).toChild(message)
      return other && other !== queue ? child : { ...child, queue: undefined }
    },
    async write({ entries, replaces, takes, children, isProgress }) {
      const clearsCrashes = hasCrashes && isProgress
      const write = { entries, replaces, takes, children: children as ChildJob[] | undefined, clearsCrashes }
      await throughOutage(run, (isFirst) => journals.append(job, write, !isFirst))
      if (clearsCrashes) hasCrashes = false
    },
    async readLetters() {
      const found = await throughOutage(run, () => read(job))
      return { letters: found, isAll: found.length < MOST_LETTERS }
    },
    end(ending) {
      run.ending = ending
    },
  }
}

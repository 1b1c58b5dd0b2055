import type { Payload } from '@asir/core'
import { type JobJournal, type JournalWrite, jobRules, type NewJob } from '@asir/core/driver'
import { type JobFiles, keyOf, type StoredJob, toStored } from './job-files.js'
import { postLetter, unreadLetters } from './letters.js'
import { linesOf, sideFile } from './side-files.js'
import type { TrackedJob } from './tracked-job.js'

type PutJob = (job: NewJob, parent: StoredJob['parent']) => unknown

export function journal<Claimed>(files: JobFiles, putJob: PutJob): JobJournal<undefined, Claimed> {
  function heldBy(claimed: Claimed): StoredJob | undefined {
    const run = claimed as TrackedJob
    const job = run.tracked && files.read(run.key)
    return job && jobRules.holds(job, run) ? job : undefined
  }

  function entriesOf(job: StoredJob): Payload[] {
    const texts = Array.from({ length: job.entries ?? 0 }, (_, at) => job[`entry${at}`] ?? '')
    for (const [line] of job.mailbox ? linesOf<string[]>(files, sideFile(job, 'journal')) : [])
      texts.push(...line)
    return texts.map((text) => Buffer.from(text, 'base64'))
  }

  /** A crash may cut it short. Then children are stored again, to no effect, and letters are read twice. */
  function write({
    job: claimed,
    entries,
    replaces,
    takes = [],
    children = [],
    clearsCrashes,
  }: JournalWrite<Claimed>): boolean {
    const job = heldBy(claimed)
    if (!job) return false
    const [texts, changes]: [string[], Partial<StoredJob>] = [entries.map(toStored), {}]
    for (const child of children) putJob(child, { id: job.id, stamp: job.stamp })
    if (!job.mailbox) {
      for (const [at, text] of texts.entries()) changes[`entry${(job.entries ?? 0) + at}`] = text
      changes.entries = (job.entries ?? 0) + texts.length
    } else if (replaces) files.write(sideFile(job, 'journal'), texts)
    else if (texts.length > 0) files.append(sideFile(job, 'journal'), texts)
    if (takes.length > 0) changes.taken = Number(takes.at(-1))
    if (clearsCrashes) changes.crashes = 0
    if (Object.keys(changes).length > 0) files.update(job, changes)
    return true
  }

  return {
    append: (_, writes) => files.locked(() => writes.map(write)),
    read(_, id) {
      const job = files.read(keyOf(id))
      return job ? entriesOf(job) : []
    },
    mailboxes: {
      broker: files.dir,
      queue: undefined,
      open: (_, jobs, most) =>
        files.locked(() =>
          jobs.map(heldBy).map((job) => {
            if (job && job.mailbox !== 'open') files.update(job, { mailbox: 'open' })
            return job && { entries: entriesOf(job), letters: unreadLetters(files, job, most) }
          }),
        ),
      read: (_, jobs, most) => jobs.map(heldBy).map((job) => (job ? unreadLetters(files, job, most) : [])),
      post: (_, id, event) =>
        files.exists() &&
        files.locked(() =>
          postLetter(
            files,
            files.read(keyOf(id)),
            event === undefined ? { kind: 'cancel' } : { kind: 'event', payload: toStored(event) },
          ),
        ),
    },
  }
}

import { jobRules, type Letter } from '@asir/core/driver'
import { type JobFiles, keyOf, type StoredJob } from './job-files.js'
import { linesOf, sideFile } from './side-files.js'

type StoredLetter = Pick<Letter, 'kind' | 'at' | 'from'> & { readonly payload?: string }

/** A letter's id is the byte at which its line ends. */
export function unreadLetters(files: JobFiles, job: StoredJob, most = Number.POSITIVE_INFINITY): Letter[] {
  const letters: Letter[] = []
  for (const [{ payload, ...letter }, end] of job.letters
    ? linesOf<StoredLetter>(files, sideFile(job, 'letters'), job.taken)
    : []) {
    const decoded = payload === undefined ? undefined : Buffer.from(payload, 'base64')
    if (letters.push({ ...letter, id: String(end), payload: decoded }) >= most) break
  }
  return letters
}

/** Needs the folder's lock. Tells whether the job has taken the letter. */
export function postLetter(
  files: JobFiles,
  job: StoredJob | undefined,
  letter: Omit<StoredLetter, 'at'>,
): boolean {
  if (!job || !jobRules.takesLetter(job, letter.kind)) return false
  // The wake comes first, so that a crash in between leaves no letter unread.
  const wake = jobRules.wake(job, [letter])
  if (wake || !job.letters) files.update(job, { ...wake, letters: true })
  files.append(sideFile(job, 'letters'), { ...letter, at: Date.now() })
  return true
}

/** Call it before the child's own change, so that a crash in between loses no letter. */
export function tellParent(
  files: JobFiles,
  child: StoredJob,
  changes: Partial<StoredJob> | 'removed' | undefined,
): void {
  const kind =
    changes === 'removed'
      ? child.endedAt === undefined && changes
      : changes?.endedAt !== undefined && changes.state
  const parent = kind && child.parent && files.read(keyOf(child.parent.id))
  if (!parent || parent.stamp !== child.parent?.stamp) return
  const payload = changes === 'removed' ? undefined : changes?.outcome
  postLetter(files, parent, { kind: kind as Letter['kind'], from: child.id, payload })
}

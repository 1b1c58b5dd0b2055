import {
  AsirError,
  callName,
  describeError,
  type ErrorListener,
  type Message,
  quote,
  type Timetable,
  type TimetableEntry,
  type TimetableMove,
  type Tracking,
} from '@asir/core'
import { dryRun } from './dry-run.js'
import { dueTicks, jobIdOf } from './due.js'
import { checkSchedule, type Missed, type QueueOwner, type Schedule, ticksOf, wrong } from './schedule.js'

/** An entry's `details`. */
interface Details extends Pick<Tracking, 'priority' | 'group' | 'keep'> {
  readonly call: string
  readonly missed: Missed
  readonly delay?: number
}

const AT_ONCE = 100
const MOST_TICKS_AT_ONCE = 20
// Until then it is out of the others' way. Another scheduler, or a newer one, may be able to run it.
const TRY_AGAIN = 10_000
const MOST_REPORTED = 10_000

/**
 * Stores a schedule in the queue, or replaces the one of that name. Any running `cron` makes its jobs. Once this has
 * resolved, the earlier pattern and call make no more.
 */
export async function setSchedule<Target>(
  transport: QueueOwner,
  name: string,
  schedule: Schedule<Target>,
): Promise<void> {
  const timetable = transport?.queue?.timetable
  if (!timetable)
    throw new AsirError(
      'invalid',
      `${transport?.address ?? 'This transport'} cannot keep schedules; resque, postgres and file can`,
    )
  const checked = checkSchedule(name, schedule)
  const { pattern, timezone, missed, job, ticks } = checked
  if (job.use) throw wrong(name, 'cannot have job.use, since a queue cannot store functions')
  if (job.delay instanceof Date) throw wrong(name, 'needs job.delay in ms, since each tick has its own time')
  const { delay: _, ...call } = await dryRun(checked, transport)
  const { priority, group, keep } = call.tracking as Tracking
  const details: Details = { call: callName(call), missed, priority, group, keep, delay: job.delay }
  const entry = { name, timing: JSON.stringify({ pattern, timezone }), details: JSON.stringify(details) }
  const from = await timetable.set(entry, call)
  // If this fails, a scheduler does it.
  await timetable
    .advance([{ from, since: from.since, dueAt: ticks.after(from.since), jobs: [] }])
    .catch(() => {})
}

function moveOf(entry: TimetableEntry & { call(): Message }, now: number): TimetableMove<Message> {
  const ticks = ticksOf(entry.name, JSON.parse(entry.timing))
  const { missed, priority, group, keep, delay }: Details = JSON.parse(entry.details)
  const jobs: Message[] = []
  let since = Math.max(now, entry.since)
  for (const tick of dueTicks(ticks, missed, entry.since, now)) {
    jobs.push({ ...entry.call(), delay, tracking: { id: jobIdOf(entry.name, tick), priority, group, keep } })
    if (jobs.length < MOST_TICKS_AT_ONCE) continue
    since = tick
    break
  }
  return { from: entry, since, dueAt: ticks.after(since), jobs }
}

/** Gives a step that makes the jobs of the stored schedules that are due, and gives the ms until the next is. */
export function storedScheduler(timetable: Timetable, onError: ErrorListener): () => Promise<number> {
  const reported = new Set<string>()

  function putOff(from: TimetableEntry, cause: unknown, now: number): TimetableMove<Message> {
    const text = `The schedule ${quote(from.name)} cannot make its job, and tries again: ${describeError(cause)}`
    if (reported.size >= MOST_REPORTED) reported.clear()
    if (!reported.has(from.version)) onError(new AsirError('invalid', text, { cause }))
    reported.add(from.version)
    return { from, since: from.since, dueAt: now + TRY_AGAIN, jobs: [] }
  }

  return async () => {
    const { now, entries, next = Number.POSITIVE_INFINITY } = await timetable.due(AT_ONCE)
    if (entries.length === 0) return next - now
    const moves = entries.map((entry) => {
      try {
        return moveOf(entry, now)
      } catch (cause) {
        return putOff(entry, cause, now)
      }
    })
    const refusals = await timetable.advance(moves)
    await timetable.advance(
      entries.flatMap((entry, at) => (refusals[at] ? putOff(entry, refusals[at], now) : [])),
    )
    return 0
  }
}

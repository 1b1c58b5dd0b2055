import * as fs from 'node:fs'
import { deserialize, serialize } from 'node:v8'
import { type JobState, type Payload, type Tracking, uniqueId } from '@asir/core'
import type * as Driver from '@asir/core/driver'
import { changeByRules, jobRules as rules } from '@asir/core/driver'

type Job = Driver.JobFacts<Payload> & Driver.JobRecord & { payload: Payload; until?: number }
type Schedule = Driver.StoredSchedule & { since: number }
type Data = { jobs: Map<string, Job>; schedules: Map<string, Schedule>; serial: number; paused: boolean }
export type Run = Driver.ClaimedJob & Driver.JobClaim

const EMPTY = serialize({ jobs: new Map(), schedules: new Map(), serial: 1e15, paused: false })
const FRESH = { priority: 0, failures: 0, crashes: 0, retries: 0, errors: [] }
const set = (job?: Job, changes?: Partial<Job>) => Boolean(job && changes && Object.assign(job, changes))
const shown = (job: Job, now: number): Job => ({ ...job, state: rules.stateOf(job, now) })

/** Tracked jobs. All are in one file in `new`, and the only name in `head` says which file that is. */
export function folderRecords(dir: string, lease: number) {
  /** Runs a step atomically. Only one process can rename the head, and the others start again. */
  function update<Value>(step: (data: Data, now: number) => Value): Value {
    const [last, next, now] = [fs.readdirSync(`${dir}/head`)[0], uniqueId(), Date.now()]
    try {
      const data: Data = deserialize(last === 'first' ? EMPTY : fs.readFileSync(`${dir}/new/${last}`))
      for (const job of data.jobs.values()) if (rules.expiryOf(job) <= now) data.jobs.delete(job.id)
      const [before, value, after] = [serialize(data), step(data, now), serialize(data)]
      if (before.equals(after)) return value
      fs.writeFileSync(`${dir}/new/${next}`, after, { flush: true })
      fs.renameSync(`${dir}/head/${last}`, `${dir}/head/${next}`)
      fs.rmSync(`${dir}/new/${last}`, { force: true })
      return value
    } catch (error) {
      fs.rmSync(`${dir}/new/${next}`, { force: true })
      if (last && fs.existsSync(`${dir}/head/${last}`)) throw error
      return update(step)
    }
  }
  const all = () => update(({ jobs }, now) => [...jobs.values()].map((job) => shown(job, now)))
  const list = (state: JobState, from = '') => all().filter((job) => job.state === state && job.stamp > from)
  const n = (state: JobState) => list(state).length
  const read = (_: unknown, ids: readonly string[]) => ids.map((id) => all().find((job) => job.id === id))
  const ifHeld = (run: Run, changes: Partial<Job>) =>
    update(({ jobs }) => [...jobs.values()].some((job) => rules.holds(job, run) && set(job, changes)))
  const write = ({ id, changes, ...guard }: Driver.JobWrite) =>
    update(({ jobs }, now) => {
      const job = jobs.get(id)
      return !!job && rules.isAsRead(job, guard, now) && (changes ? set(job, changes(now)) : jobs.delete(id))
    })

  const steps: Omit<Driver.JobSteps<unknown, Run, unknown>, 'listPlain'> = {
    read,
    list: (_, state, limit, after) => list(state, after).slice(0, limit),
    counts: () => ({ ready: n('ready'), delayed: n('delayed'), running: n('running'), failed: n('failed') }),
    change: changeByRules({ read, write: (_, writes) => writes.map(write) }),
    report: (_, reports) => reports.map(([run, progress]) => ifHeld(run, { progress })),
    watch: () => 50,
    pause: (_, paused) => update((data) => Object.assign(data, { paused: paused ?? data.paused }).paused),
    saveSchedule: (_, given, starting) =>
      update(({ schedules }, now) => {
        const known = schedules.get(given.name) ?? { ...given, since: now }
        const since = starting && known.timing !== given.timing ? now : known.since
        if (starting || known.timing === given.timing) schedules.set(given.name, { ...given, since })
        return { now, since }
      }),
    schedules: () => update(({ schedules }) => [...schedules.values()]),
    removeSchedule: (_, name) => update(({ schedules }) => schedules.delete(name)),
  }
  const put = (payload: Payload, delay: number, { id, keep, tick }: Tracking) =>
    update((data, now) => {
      const schedule = tick && data.schedules.get(tick.schedule)
      if (schedule && tick.at <= schedule.since) return
      if (schedule) schedule.since = tick.at
      if (!rules.freesId(data.jobs.get(id), now)) return
      const facts = rules.create(String(++data.serial), keep, delay, now)
      data.jobs.delete(id)
      data.jobs.set(id, { ...FRESH, ...facts, id, payload, cursor: facts.stamp })
    })
  /** Undefined while the queue is paused. */
  const claim = (most: number) =>
    update(({ jobs, paused }, now): Run[] | undefined => {
      for (const job of jobs.values()) if (Number(job.until) < now) set(job, rules.lapse(job))
      if (paused) return undefined
      const due = [...jobs.values()].filter((job) => rules.stateOf(job, now) === 'ready').slice(0, most)
      for (const job of due) set(job, { ...rules.claim(job, uniqueId(), now), until: now + lease })
      return due.map((job) => ({ ...job, claim: String(job.claim), tracked: job, waited: true }))
    })
  const settle = (run: Run, how: Driver.Settlement<unknown>, notes = how.notes ?? {}) =>
    update(({ jobs }, now) => jobs.forEach((job) => void set(job, rules.settle(job, run, how, notes, now))))
  return { steps, put, claim, settle, renew: (run: Run) => ifHeld(run, { until: Date.now() + lease }) }
}

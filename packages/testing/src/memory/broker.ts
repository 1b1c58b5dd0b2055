import { type JobState, onAbort, type Payload, type QueueLimits } from '@asir/core'
import {
  type ClaimedJob,
  type GroupSettings,
  type JobClaim,
  type JobFacts,
  jobRules,
  type Letter,
  type NewJob,
  type Settlement,
} from '@asir/core/driver'
import { Clock } from './clock.js'
import { cursorOf, type Entry } from './entry.js'
import { Line } from './line.js'
import { Repeaters } from './repeaters.js'
import { Schedules } from './schedules.js'

export interface Worker {
  readonly limits: QueueLimits
}

export interface Claim extends ClaimedJob, JobClaim {
  readonly entry: Entry
  readonly worker: Worker
}

const keyOf = ({ tracking }: Pick<Entry, 'tracking'>): string | undefined =>
  tracking && jobRules.debounceKeyOf(tracking.id)

/** The state that the transports of one memory queue share. `jobRules` decides each change of a job. */
export class Broker {
  readonly clock = new Clock(() => this.wake())
  readonly schedules = new Schedules()
  readonly repeaters = new Repeaters(this)
  readonly inboxes = new Map<string, Payload[]>()
  /** They hear the id of each tracked job that changes. */
  readonly watchers = new Set<(ids: readonly string[]) => void>()
  paused = false
  readonly #entries = new Set<Entry>()
  readonly #byId = new Map<string, Entry>()
  readonly #delayed = new Set<Entry>()
  readonly #line = new Line()
  /** For each debounce key, as `jobRules` describes them. */
  readonly #lasts = new Map<string, Entry>()
  readonly #fronts = new Map<string, Entry>()
  readonly #workers = new Set<Worker>()
  readonly #claims = new Set<Claim>()
  readonly #sleepers = new Set<() => void>()
  #serial = 0

  /** Resolves once `isDone` holds, which is asked after each change, or once the signal aborts. */
  until(isDone: () => boolean, signal?: AbortSignal): Promise<void> {
    let forget = (): void => {}
    return new Promise<void>((resolve) => {
      const end = (): void => {
        this.#sleepers.delete(check)
        resolve()
      }
      const check = (): void => void (isDone() && end())
      this.#sleepers.add(check)
      forget = onAbort(signal, end)
      check()
    }).then(() => forget())
  }

  /** It asks twice, because the clock runs on: `drain` may find a job due that a worker, asked before it, did not. */
  wake(): void {
    for (const check of this.#sleepers) check()
    for (const check of this.#sleepers) check()
  }

  find(id: string): Entry | undefined {
    const entry = this.#byId.get(id)
    return entry && this.#isKept(entry) ? entry : undefined
  }

  /** The tracked or the plain jobs of a state, in the order of their cursors. */
  inState(state: JobState, tracked: boolean): Entry[] {
    const now = this.clock.now()
    return [...this.#entries]
      .filter((entry) => (entry.tracking !== undefined) === tracked && jobRules.stateOf(entry, now) === state)
      .filter((entry) => this.#isKept(entry))
      .map((entry) => ({ entry, cursor: cursorOf(entry, now) }))
      .sort((a, b) => (a.cursor < b.cursor ? -1 : 1))
      .map(({ entry }) => entry)
  }

  get groups(): Map<string, GroupSettings> {
    return this.#line.settings
  }

  /** Gives the id of the waiting job that a debounced call has replaced. */
  put(
    { payload, delay, replyTo, tracking }: Omit<NewJob, 'message'>,
    tellParent?: Entry['tellParent'],
  ): string | undefined {
    const { id, tick, debounce, keep = Number.POSITIVE_INFINITY, priority = 0, group = '' } = tracking ?? {}
    const { ticks } = this.schedules
    if (tick && tick.at <= (ticks.get(tick.schedule) ?? 0)) return undefined
    if (tick) ticks.set(tick.schedule, tick.at)
    const [now, earlier] = [this.clock.now(), tracking && this.#byId.get(tracking.id)]
    if (!jobRules.freesId(earlier, now)) return undefined
    if (earlier) this.remove(earlier)
    const key = debounce && keyOf({ tracking })
    const last = key === undefined ? undefined : this.#lasts.get(key)
    if (last && debounce && this.update(last, jobRules.replace(last, debounce, now))) {
      last.payload = payload
      return last.tracking?.id
    }
    const place = ++this.#serial
    const facts = jobRules.create(String(place), keep, delay, now, id)
    const entry = { ...facts, payload, replyTo, tracking, priority, group, place, tellParent }
    this.#entries.add(entry)
    if (tracking) this.#byId.set(tracking.id, entry)
    if (key !== undefined) this.#lasts.set(key, entry)
    this.#index(entry)
    return undefined
  }

  /** Applies what a rule has decided, and tells whether that was a change. */
  update(entry: Entry, changes: Partial<JobFacts<Payload>> | undefined): boolean {
    if (!changes || !this.#entries.has(entry)) return false
    this.#unindex(entry)
    this.#index(Object.assign(entry, changes))
    const { state } = changes
    if (state === 'done' || state === 'failed' || state === 'cancelled')
      entry.tellParent?.({ kind: state, from: entry.tracking?.id, payload: entry.outcome })
    return true
  }

  /** Tells whether the job has taken the letter. */
  post(entry: Entry, letter: Omit<Letter, 'id' | 'at'>): boolean {
    if (!this.#entries.has(entry) || !jobRules.takesLetter(entry, letter.kind)) return false
    entry.letters ??= []
    entry.letters.push({ ...letter, id: String(++this.#serial), at: this.clock.now() })
    this.update(entry, jobRules.wake(entry, [letter]))
    this.wake()
    return true
  }

  remove(entry: Entry): boolean {
    if (!this.#entries.delete(entry)) return false
    if (entry.tracking) this.#byId.delete(entry.tracking.id)
    this.#unindex(entry)
    this.#announce(entry)
    if (entry.endedAt === undefined) entry.tellParent?.({ kind: 'removed', from: entry.tracking?.id })
    return true
  }

  join(limits: QueueLimits): Worker {
    const worker = { limits }
    this.#workers.add(worker)
    this.resetAlarms()
    return worker
  }

  /** A claim lasts as long as its worker, since both are in this process. */
  leave(worker: Worker): void {
    this.#workers.delete(worker)
    for (const claim of this.#claims)
      if (claim.worker === worker && this.#release(claim) && jobRules.holds(claim.entry, claim))
        this.update(claim.entry, jobRules.lapse(claim.entry))
    if (this.#workers.size === 0) this.resetAlarms()
    this.wake()
  }

  /** The job that this worker may start now. If a rate holds it back, the clock wakes it later. */
  next({ limits }: Worker): Entry | undefined {
    if (this.paused) return undefined
    const now = this.#catchUp()
    const entry = this.#line.next(limits, now)
    if (!entry) for (const time of this.#line.openings(limits)) this.#setAlarm(time)
    return entry
  }

  claim(worker: Worker): Claim | undefined {
    const entry = this.next(worker)
    if (!entry) return undefined
    const { payload, replyTo, tracking, stamp, failures = 0, crashes = 0, retries = 0 } = entry
    const [claim, now] = [String(++this.#serial), this.clock.now()]
    const tracked = tracking && { id: tracking.id, stamp, retries }
    const made = {
      entry,
      worker,
      claim,
      stamp,
      retries,
      payload,
      replyTo,
      failures,
      crashes,
      tracked,
      waited: true,
      brokerTime: now,
    }
    this.#claims.add(made)
    this.#line.start(entry.group, worker.limits, now)
    this.update(entry, jobRules.claim(entry, claim, now))
    return made
  }

  settle(settlement: Settlement<Claim>): void {
    const {
      job,
      job: { entry },
      notes = {},
      reply,
    } = settlement
    // One moment for both, so that a job falls due no later than the hold of its group ends.
    const now = this.clock.now()
    this.#release(job)
    if (settlement.kind === 'later' && settlement.holdsGroup && entry.group !== '')
      this.groups.set(entry.group, jobRules.holdGroup(this.groups.get(entry.group), settlement.wait, now))
    if (!this.update(entry, jobRules.settle(entry, job, settlement, notes, now, entry.letters))) return
    this.update(entry, jobRules.wake(entry, entry.letters ?? []))
    if (reply) this.inboxes.get(reply.inbox)?.push(reply.body)
    if (entry.tracking) return
    if (settlement.kind === 'done') this.remove(entry)
    if (settlement.kind === 'failed')
      entry.error = `${settlement.exception.name}: ${settlement.exception.message}`
  }

  /** No job runs, and no worker may start one. */
  get isIdle(): boolean {
    return (
      this.#claims.size === 0 &&
      this.repeaters.areIdle &&
      ![...this.#workers].some((worker) => this.next(worker))
    )
  }

  /** Jobs are ready, and no worker is there to run them. */
  get lacksWorker(): boolean {
    this.#catchUp()
    return this.#workers.size === 0 && !this.paused && !this.#line.isEmpty
  }

  /** The next time at which a job or a schedule falls due, or a rate allows a job, or Infinity. */
  get nextEvent(): number {
    const now = this.#catchUp()
    const openings = [...this.#workers].flatMap(({ limits }) => this.#line.openings(limits))
    const times = [...openings, ...this.repeaters.times, ...[...this.#delayed].map(({ dueAt = 0 }) => dueAt)]
    return times.reduce(
      (first, time) => (time > now ? Math.min(first, time) : first),
      Number.POSITIVE_INFINITY,
    )
  }

  moveTo(time: number): void {
    this.clock.moveTo(time)
    this.resetAlarms()
    this.wake()
  }

  resetAlarms(): void {
    this.clock.clearAlarms()
    for (const { dueAt = 0 } of this.#delayed) this.#setAlarm(dueAt)
    for (const time of this.repeaters.times) this.clock.setAlarm(time)
  }

  #isKept(entry: Entry): boolean {
    return jobRules.expiryOf(entry) > this.clock.now() || !this.remove(entry)
  }

  #release(claim: Claim): boolean {
    if (!this.#claims.delete(claim)) return false
    this.#line.end(claim.entry.group)
    return true
  }

  /** Puts the jobs that have fallen due in line, and gives the time. */
  #catchUp(): number {
    const now = this.clock.now()
    for (const entry of this.#delayed)
      if (
        jobRules.stateOf(entry, now) === 'ready' &&
        this.#takesFront(entry, now) &&
        this.#delayed.delete(entry)
      )
        this.#line.add(entry)
    return now
  }

  /** This is asked after each change, so a job that is behind another needs no time at which to ask again. */
  #takesFront(entry: Entry, now: number): boolean {
    const key = keyOf(entry)
    if (key === undefined) return true
    const front = this.#fronts.get(key)
    const other = front && front !== entry && this.#entries.has(front) ? front : undefined
    const isClaimed = [...this.#claims].some((claim) => claim.entry === front)
    if (jobRules.waitBehind(entry, other, isClaimed, now) > 0) return false
    this.#fronts.set(key, entry)
    return true
  }

  #index(entry: Entry): void {
    if (entry.state === 'ready') this.#line.add(entry)
    if (entry.state === 'delayed') {
      this.#delayed.add(entry)
      this.#setAlarm(entry.dueAt ?? 0)
    }
    this.#announce(entry)
  }

  #unindex(entry: Entry): void {
    const isWaiting = entry.state === 'ready' || entry.state === 'delayed'
    if (isWaiting && !this.#delayed.delete(entry)) this.#line.delete(entry)
  }

  #announce({ tracking }: Entry): void {
    if (tracking) for (const watcher of this.watchers) watcher([tracking.id])
  }

  /** Only for a worker, since a timer would keep the process alive. */
  #setAlarm(time: number): void {
    if (this.#workers.size > 0) this.clock.setAlarm(time)
  }
}

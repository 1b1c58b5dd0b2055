import type { QueueLimits, Rate } from '@asir/core'
import { type GroupSettings, jobRules } from '@asir/core/driver'
import type { Entry } from './entry.js'

/** The ready jobs of a queue, and the order and limits by which they start. */
export class Line {
  /** Of the groups that have any. */
  readonly settings = new Map<string, GroupSettings>()
  /** Each group's jobs, with the next one first. The groups are in the order of their turns. */
  readonly #groups = new Map<string, Entry[]>()
  readonly #running = new Map<string, number>()
  /** The times of the latest starts of each group, and under undefined those of the whole queue. */
  readonly #starts = new Map<string | undefined, number[]>()

  get isEmpty(): boolean {
    return this.#groups.size === 0
  }

  add(entry: Entry): void {
    const jobs = this.#groups.get(entry.group) ?? []
    const before = jobs.findLastIndex(
      (other) => (other.priority - entry.priority || other.place - entry.place) < 0,
    )
    jobs.splice(before + 1, 0, entry)
    this.#groups.set(entry.group, jobs)
  }

  delete(entry: Entry): void {
    const jobs = this.#groups.get(entry.group) ?? []
    if (jobs.includes(entry)) jobs.splice(jobs.indexOf(entry), 1)
    if (jobs.length === 0) this.#groups.delete(entry.group)
  }

  /** The job that may start now: the lowest priority, from the group that has waited longest for its turn. */
  next(limits: QueueLimits, now: number): Entry | undefined {
    let best: Entry | undefined
    for (const [group, [first]] of this.#groups)
      if (first && (!best || first.priority < best.priority) && this.#opensAt(group, limits) <= now)
        best = first
    return best
  }

  /** The times at which a rate or a hold lets a waiting group go on. */
  openings(limits: QueueLimits): number[] {
    return [...this.#groups.keys()].map((group) => this.#opensAt(group, limits)).filter(Number.isFinite)
  }

  /** Counts a start against the limits, and sends the group to the back. */
  start(group: string, { rate, groups }: QueueLimits, now: number): void {
    const jobs = this.#groups.get(group)
    if (jobs && this.#groups.delete(group)) this.#groups.set(group, jobs)
    this.#running.set(group, (this.#running.get(group) ?? 0) + 1)
    this.#spend(undefined, rate, now)
    this.#spend(group, jobRules.limitsOf(this.settings.get(group), groups).rate, now)
  }

  end(group: string): void {
    const left = (this.#running.get(group) ?? 0) - 1
    if (left > 0) this.#running.set(group, left)
    else this.#running.delete(group)
  }

  #spend(key: string | undefined, rate: Rate | undefined, now: number): void {
    if (rate) this.#starts.set(key, [...(this.#starts.get(key) ?? []), now].slice(-rate.max))
  }

  #allowedAt(key: string | undefined, rate: Rate | undefined): number {
    const oldest = rate && this.#starts.get(key)?.at(-rate.max)
    return rate && oldest !== undefined ? oldest + rate.per : 0
  }

  #opensAt(group: string, { rate, groups }: QueueLimits): number {
    const queueOpens = this.#allowedAt(undefined, rate)
    if (group === '') return queueOpens
    const own = this.settings.get(group)
    const { concurrency = Number.POSITIVE_INFINITY, rate: groupRate } = jobRules.limitsOf(own, groups)
    if ((this.#running.get(group) ?? 0) >= concurrency) return Number.POSITIVE_INFINITY
    return Math.max(queueOpens, jobRules.closedUntil(own), this.#allowedAt(group, groupRate))
  }
}

import { type QueueLimits, realTime } from '@asir/core'
import type { ClaimedJob } from '@asir/core/driver'
import { Bell } from '../connection/bell.js'
import type { Connection } from '../connection/connector.js'
import type { Row } from '../connection/link.js'
import { keyOf } from '../names.js'
import { fromStored, optional, type Setup } from './setup.js'

export interface Claim extends ClaimedJob {
  readonly seq: number
  readonly claim: number
  /** Its group's key. */
  readonly lane: string | undefined
  readonly priority: number
  readonly retries: number
}

// A job behind the bookmark, as one whose transaction took long, is found within this many ms.
const THOROUGH_EVERY = 100
// Yet a search of everything may take no more than a tenth of the time.
const THOROUGH_SHARE = 10

function toClaim(row: Row): Claim {
  const [seq, retries] = [Number(row.seq), Number(row.retries)]
  return {
    seq,
    claim: Number(row.claim),
    lane: row.lane === '' ? undefined : String(row.lane),
    priority: Number(row.priority),
    retries,
    payload: fromStored(row.payload),
    failures: Number(row.failures),
    crashes: Number(row.crashes),
    replyTo: row.reply_to ?? undefined,
    waited: true,
    tracked: optional(row.id, (id) => ({ id: String(id), stamp: String(seq), retries })),
  }
}

/** Takes one worker's jobs, and knows when to look for more. */
export class Claimer {
  /** Rings when a job may be ready. */
  readonly bell = new Bell()
  /** When a job falls due or a rate allows more, by `realTime`. */
  dueAt = Number.POSITIVE_INFINITY
  /** The bell's count as the last claim began. */
  rings = 0
  readonly #setup: Setup
  readonly #hold: number
  readonly #limits: readonly (number | undefined)[]
  /** The last job without a group that it took. Until a vacuum, the index before that is long and empty. */
  #bookmark: Claim | undefined
  #thoroughAt = 0
  #odd = 0

  constructor(setup: Setup, hold: number, { rate, groups }: QueueLimits) {
    this.#setup = setup
    this.#hold = hold
    this.#limits = [rate?.max, rate?.per, groups?.concurrency, groups?.rate?.max, groups?.rate?.per]
  }

  /** A job has gone back into the line. */
  forgetBookmark(): void {
    this.#thoroughAt = 0
  }

  async claim(connection: Connection, most: number): Promise<Claim[]> {
    this.rings = this.bell.rings
    const started = realTime.now()
    if (this.#bookmark && started < Math.min(this.#thoroughAt, this.dueAt)) {
      const jobs = await this.#ask(connection, most, this.#bookmark)
      if (jobs.length > 0) return jobs
    }
    this.dueAt = Number.POSITIVE_INFINITY
    this.#thoroughAt = Number.POSITIVE_INFINITY
    const jobs = await this.#ask(connection, most, undefined).finally(() => {
      const next =
        started + Math.max(THOROUGH_EVERY, THOROUGH_SHARE * Math.min(realTime.now() - started, 100))
      this.#thoroughAt = Math.min(this.#thoroughAt, next)
    })
    return jobs
  }

  async #ask(connection: Connection, most: number, bookmark: Claim | undefined): Promise<Claim[]> {
    const { schema, queue, changeChannel } = this.#setup
    const rows = await connection.query(
      `select * from ${schema}.claim($1, $2::bigint, $3::bigint, $4::int, $5::bigint, $6::int,
        $7::bigint, $8::bigint, $9::bigint, $10::bigint, $11::bigint)`,
      [queue, most, this.#hold, bookmark?.priority, bookmark?.seq ?? 0, this.#odd, ...this.#limits],
    )
    const jobs: Claim[] = []
    const keys: string[] = []
    for (const row of rows) {
      if (row.wait !== null) this.dueAt = realTime.now() + Number(row.wait)
      else jobs.push(toClaim(row))
      if (row.id !== null) keys.push(keyOf(String(row.id)))
    }
    this.#bookmark = jobs.findLast((job) => job.lane === undefined) ?? this.#bookmark
    if (jobs.length > 0) this.#odd = 1 - this.#odd
    connection.announceKeys(changeChannel, keys)
    return jobs
  }
}

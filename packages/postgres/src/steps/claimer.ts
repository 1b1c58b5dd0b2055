import { type QueueLimits, realTime } from '@asir/core'
import type { ClaimedJob } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import type { Values } from '../connection/link.js'
import { Wakeup } from '../connection/wakeup.js'
import { keyOf } from '../names.js'
import { CLAIMS_IN_A_MS } from '../schema/common.js'
import { fromStored, type Setup } from './setup.js'

export interface Claim extends ClaimedJob {
  readonly seq: number
  readonly claim: number
  /** Its group's key, or empty. The schema calls this `lane`. */
  readonly groupKey: string
  readonly priority: number
  readonly retries: number
}

/** The last three parameters of a `settle` that waits for a claim to go with. */
interface PendingSettlements {
  readonly connection: Connection
  readonly values: Values
  sent(statement: Promise<unknown>): void
}

// A job behind the bookmark, as one whose transaction took long, is found within this many ms.
const FULL_SCAN_EVERY = 100
// Full scans are also spaced so that they take no more than a tenth of the time.
const FULL_SCAN_SHARE = 10

const NO_PAYLOAD = Buffer.alloc(0)

// Jobs share their claim's number, and one of 16 digits is slow to read.
let lastClaim = { text: '', number: 0 }

function toClaim(text: string): Claim {
  const [seq = '', claim = '', priority, failures, crashes, retries, groupKey, id, replyTo, payload] =
    text.split('\t')
  if (claim !== lastClaim.text) lastClaim = { text: claim, number: Number(claim) }
  return {
    seq: Number(seq),
    claim: lastClaim.number,
    groupKey: groupKey ? JSON.parse(groupKey) : '',
    priority: Number(priority),
    retries: Number(retries),
    payload: payload ? Buffer.from(payload, 'hex') : NO_PAYLOAD,
    failures: Number(failures),
    crashes: Number(crashes),
    replyTo: replyTo ? JSON.parse(replyTo) : undefined,
    waited: true,
    brokerTime: Math.floor(lastClaim.number / CLAIMS_IN_A_MS),
    tracked: id ? { id: JSON.parse(id), stamp: seq, retries: Number(retries) } : undefined,
  }
}

/** What `settle` must know of a claim before it reads the verdicts. */
export interface ClaimNote {
  /** The ms for which its group waits. */
  hold?: number
  /** One of its jobs has a mailbox. */
  heed?: boolean
}

/** The claims that these jobs belong to, each with its jobs among them. */
export function claimsOf(jobs: readonly Claim[], notes?: ReadonlyMap<Claim, ClaimNote>): string {
  const claims = new Map<number | string, { lane: string; claim: number; seqs: number[] } & ClaimNote>()
  for (const job of jobs) {
    const { groupKey, claim, seq } = job
    const key = groupKey === '' ? claim : `${claim} ${groupKey}`
    const known = claims.get(key) ?? { lane: groupKey, claim, seqs: [] }
    if (known.seqs.push(seq) === 1) claims.set(key, known)
    const note = notes?.get(job)
    if (note?.heed) known.heed = true
    if (note?.hold !== undefined && groupKey !== '') known.hold = Math.max(note.hold, known.hold ?? 0)
  }
  return JSON.stringify([...claims.values()])
}

export function keysOf(jobs: readonly Claim[]): string[] {
  const keys: string[] = []
  for (const { tracked } of jobs) if (tracked) keys.push(keyOf(tracked.id))
  return keys
}

/** Takes one worker's jobs, and knows when to look for more. */
export class Claimer {
  /** Woken when a job may be ready. */
  readonly wakeup = new Wakeup()
  /** When a job falls due or a rate allows more, by `realTime`. */
  dueAt = Number.POSITIVE_INFINITY
  /** The count of wake-ups as the last claim began. */
  wakeups = 0
  readonly #setup: Setup
  readonly #hold: number
  readonly #limits: readonly (number | undefined)[]
  /** The last job without a group that it took. Until a vacuum, the index before that is long and empty. */
  #bookmark: Claim | undefined
  #fullScanAt = 0
  #odd = 0
  #pending: PendingSettlements | undefined

  constructor(setup: Setup, hold: number, { rate, groups }: QueueLimits) {
    this.#setup = setup
    this.#hold = hold
    this.#limits = [rate?.max, rate?.per, groups?.concurrency, groups?.rate?.max, groups?.rate?.per]
  }

  /** A job may be ready before the bookmark, so the next claim is a full scan, and comes at once. */
  scanAgain(): void {
    this.#fullScanAt = 0
    this.wakeup.wakeAll()
  }

  /** Core claims right after it settles. Then the two share a statement, and so wait for the disk only once. */
  settle(connection: Connection, values: Values): Promise<unknown> {
    this.#settleAlone()
    queueMicrotask(() => this.#settleAlone())
    return new Promise((sent) => {
      this.#pending = { connection, values, sent }
    })
  }

  #settleAlone(): void {
    const { schema, queue } = this.#setup
    const pending = this.#pending
    this.#pending = undefined
    pending?.sent(
      pending.connection.query(`select ${schema}.settle($1, $2::json, $3::bigint[], $4::json)`, [
        queue,
        ...pending.values,
      ]),
    )
  }

  async claim(connection: Connection, most: number): Promise<Claim[]> {
    this.wakeups = this.wakeup.wakeups
    const started = realTime.now()
    if (this.#bookmark && started < Math.min(this.#fullScanAt, this.dueAt)) {
      const jobs = await this.#ask(connection, most, this.#bookmark)
      // Not at once: another claim may be under way, and the jobs of the two must keep their order.
      if (jobs.length === 0) this.scanAgain()
      return jobs
    }
    this.dueAt = Number.POSITIVE_INFINITY
    this.#fullScanAt = Number.POSITIVE_INFINITY
    return this.#ask(connection, most, undefined).finally(() => {
      const next =
        started + Math.max(FULL_SCAN_EVERY, FULL_SCAN_SHARE * Math.min(realTime.now() - started, 100))
      this.#fullScanAt = Math.min(this.#fullScanAt, next)
    })
  }

  async #ask(connection: Connection, most: number, bookmark: Claim | undefined): Promise<Claim[]> {
    const { schema, queue, changeChannel } = this.#setup
    const pending = this.#pending?.connection === connection ? this.#pending : undefined
    if (pending) this.#pending = undefined
    const statement = connection.query(
      `select * from ${schema}.claim($1, $2::bigint, $3::bigint, $4::int, $5::bigint, $6::int,
        $7::bigint, $8::bigint, $9::bigint, $10::bigint, $11::bigint, $12::json, $13::bigint[], $14::json)`,
      [
        queue,
        most,
        this.#hold,
        bookmark?.priority,
        bookmark?.seq ?? 0,
        this.#odd,
        ...this.#limits,
        ...(pending?.values ?? [null, null, null]),
      ],
    )
    pending?.sent(statement)
    const [{ taken = null, wait = null } = {}] = await statement
    if (wait !== null) this.dueAt = realTime.now() + Number(wait)
    if (!taken) return []
    const jobs = String(taken).slice(0, -1).split('\x1e').map(toClaim)
    this.#bookmark = jobs.findLast((job) => job.groupKey === '') ?? this.#bookmark
    this.#odd = 1 - this.#odd
    connection.notifyKeys(changeChannel, keysOf(jobs))
    return jobs.some((job) => job.payload === NO_PAYLOAD) ? this.#withLargePayloads(connection, jobs) : jobs
  }

  async #withLargePayloads(connection: Connection, jobs: readonly Claim[]): Promise<Claim[]> {
    const rows = await connection.query(
      `select seq, encode(payload, 'base64') as payload from ${this.#setup.schema}.jobs where seq = any($1::bigint[])`,
      [`{${jobs.filter((job) => job.payload === NO_PAYLOAD).map((job) => job.seq)}}`],
    )
    const payloads = new Map(rows.map(({ seq, payload }) => [Number(seq), fromStored(payload)]))
    // One that was removed just now is left out, and its claim lapses.
    return jobs.flatMap((job) => {
      const payload = job.payload === NO_PAYLOAD ? payloads.get(job.seq) : job.payload
      return payload ? { ...job, payload } : []
    })
  }
}

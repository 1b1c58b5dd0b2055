import { realTime } from '@asir/core'
import type { ClaimedJob, Settlement } from '@asir/core/driver'
import { toBuffer } from '@asir/core/node'
import type { RedisConnection } from '../connection.js'
import { asRecord, type Extras, writeFailure } from '../job-format.js'
import type { Setup } from '../setup.js'
import type { Claimer } from './claimer.js'
import type { Registration } from './registration.js'
import type { TrackedClaim } from './tracked-claims.js'

export interface HeldJob extends ClaimedJob {
  /** Its place in the worker's hash. */
  readonly field: string
  readonly queue: string
  readonly text: string
  readonly extras: Extras
  /** By Redis' clock. */
  readonly claimedAt: number
  ended: boolean
}

/** The jobs that one worker holds, here and in Redis. */
export interface HeldJobs {
  claim(connection: RedisConnection, most: number): Promise<(HeldJob | TrackedClaim)[]>
  settle(connection: RedisConnection, settlements: readonly Settlement<HeldJob>[]): Promise<void>
  /**
   * Takes the number of jobs that Redis says the worker holds. If that is too high, the next claim releases the unknown
   * ones. Gives those of `jobs` that it no longer holds.
   */
  audit(connection: RedisConnection, count: number, jobs: readonly HeldJob[]): Promise<HeldJob[]>
  close(): void
}

type Argument = string | number | Buffer

const MOST_CLAIMED = 256
// A job is shown in Resque's worker status only once it has run for this many ms, which saves a command for each short
// job.
const SHOW_AFTER = 50

export function heldJobs({ format }: Setup, self: Registration, claimer: Claimer): HeldJobs {
  /** The claims whose settlement Redis does not have yet, oldest first. */
  const unrecorded = new Set<HeldJob>()
  let nextNumber = 1
  let unsure = false
  let shown: HeldJob | undefined
  let showing: (() => void) | undefined

  function hold(field: string, queue: string, text: string, crashes: number, claimedAt: number): HeldJob {
    const { payload, extras, defect, waited } = format.read(text)
    const failures = Number.isInteger(extras.failures) ? Math.max(0, extras.failures as number) : 0
    const job = {
      field,
      queue,
      text,
      payload,
      extras,
      defect,
      waited,
      replyTo: extras.reply,
      failures,
      crashes,
      claimedAt,
      ended: false,
    }
    unrecorded.add(job)
    return job
  }

  function oldestRunning(): HeldJob | undefined {
    for (const job of unrecorded) if (!job.ended) return job
    return undefined
  }

  /** What Resque shows a busy worker doing: its oldest job. */
  function working(): string {
    shown = oldestRunning()
    if (!shown) return ''
    const { queue, claimedAt, text } = shown
    return JSON.stringify({
      queue,
      run_at: new Date(claimedAt),
      payload: asRecord(text).payload,
      worker: self.name,
    })
  }

  function record(
    { script }: RedisConnection,
    ended: readonly string[],
    others: readonly Argument[][],
  ): Promise<void> {
    // Backwards, so that released jobs are put in front in their old order.
    return script('settle', [
      self.token,
      self.id,
      working(),
      ended.length,
      ...ended,
      ...[...others].reverse().flat(),
    ])
  }

  function show(connection: RedisConnection): void {
    showing = undefined
    if (shown !== oldestRunning()) record(connection, [], []).catch(() => {})
  }

  function outcome(settlement: Settlement<HeldJob>): Argument[] {
    const { job } = settlement
    const { payload, extras, queue } = job
    if (settlement.kind === 'done') return ['done', '', '']
    if (settlement.kind === 'failed') {
      // Whoever retries it gives it all its attempts again.
      const text = job.failures > 0 && !job.defect ? format.write(payload, { reply: extras.reply }) : job.text
      return [
        'failed',
        writeFailure(text, settlement.exception, self.id, queue, settlement.notes?.failure),
        '',
      ]
    }
    const next = { reply: extras.reply, failures: job.failures + Number(settlement.failed) || undefined }
    if (settlement.wait > 0) return ['delay', format.write(payload, next, queue), Math.ceil(settlement.wait)]
    return settlement.failed ? ['again', format.write(payload, next), ''] : ['release', '', '']
  }

  const heldFields = ({ redis, prefix }: RedisConnection): Promise<string[]> =>
    redis.hkeys(`${prefix}held:${self.token}`)

  /** A claim whose answer was lost, or which arrived late, may have taken jobs all the same. */
  async function releaseUnknown(connection: RedisConnection): Promise<void> {
    const known = new Set(Array.from(unrecorded, (job) => job.field))
    const fields = await heldFields(connection)
    const strays = fields.filter((field) => !known.has(field))
    if (strays.length > 0)
      await record(
        connection,
        [],
        strays.map((field) => [field, 'release', '', '', '', '', '']),
      )
  }

  return {
    async claim(connection, most) {
      if (unsure) await releaseUnknown(connection)
      const count = Math.min(most, MOST_CLAIMED)
      let number = nextNumber
      nextNumber += count
      unsure = true
      const { plain, tracked } = await claimer(connection, number, count)
      unsure = false
      const now = self.now()
      if (plain.length > 0) showing ??= realTime.after(SHOW_AFTER, () => show(connection), false)
      const jobs = plain.flatMap(([queue, texts, crashes]) =>
        texts.map((text, index) =>
          hold(`${number++} ${queue}`, queue, text, Number(crashes[index] ?? 0), now),
        ),
      )
      return tracked.length === 0 ? jobs : [...tracked, ...jobs]
    },
    async settle(connection, settlements) {
      const ended: string[] = []
      const others: Argument[][] = []
      const lateBefore = self.now() - self.validFor / 2
      for (const settlement of settlements) {
        const { job, kind, reply } = settlement
        // Its lease may have lapsed, as under a method that blocks. The script then finds the job by its text, wherever
        // it has gone.
        const text = kind === 'done' && job.claimedAt < lateBefore ? job.text : ''
        job.ended = true
        if (kind === 'done' && !reply && job.crashes === 0 && !text) ended.push(job.field)
        else
          others.push([
            job.field,
            ...outcome(settlement),
            reply?.inbox ?? '',
            toBuffer(reply?.body ?? ''),
            text,
          ])
      }
      await record(connection, ended, others)
      for (const { job } of settlements) unrecorded.delete(job)
    },
    async audit(connection, count, jobs) {
      if (count > unrecorded.size) unsure = true
      if (jobs.length === 0 || count === unrecorded.size) return []
      const fields = new Set(await heldFields(connection))
      return jobs.filter((job) => !fields.has(job.field))
    },
    close: () => showing?.(),
  }
}

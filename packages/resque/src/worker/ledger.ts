import {
  type Job,
  oncePerTick,
  parseReplyAddress,
  type Reconnecting,
  type ReplyAddress,
  sleep,
  type Verdict,
} from '@asir/core'
import { toBuffer } from '@asir/core/node'
import type { RedisConnection } from '../connection.js'
import { asRecord, type Extras, writeFailure } from '../job-format.js'
import { dueSecond, type Setup } from '../setup.js'
import type { Presence } from './presence.js'

export interface HeldJob extends Job {
  /** Its place in the worker's hash. */
  readonly field: string
  readonly queue: string
  readonly text: string
  readonly extras: Extras
  readonly replyTo: ReplyAddress | undefined
}

/** The jobs that one worker holds, here and in Redis. */
export interface Ledger {
  claim(most: number): Promise<HeldJob[]>
  /** Resolves once Redis has the verdict. Through an outage it keeps trying, so that the job does not run again. */
  settle(job: HeldJob, verdict: Verdict): Promise<void>
}

type Argument = string | number | Buffer
type Claimed = [queue: string, jobs: string[], crashes: (string | null)[]][]

/** The verdicts of one tick. */
interface Batch {
  readonly fields: string[]
  readonly ended: string[]
  readonly others: Argument[][]
  readonly recorded: Promise<void>
  onRecorded(): void
}

const MOST_CLAIMED = 256
const AFTER_FAILURE = 100

function newBatch(): Batch {
  let onRecorded = (): void => {}
  const recorded = new Promise<void>((resolve) => {
    onRecorded = resolve
  })
  return { fields: [], ended: [], others: [], recorded, onRecorded }
}

export function ledger(
  { server, queues, format }: Setup,
  self: Presence,
  connection: Reconnecting<RedisConnection>,
  stop: AbortSignal,
): Ledger {
  /** The claims whose verdict Redis does not have yet. */
  const unrecorded = new Set<string>()
  const running = new Map<HeldJob, number>()
  const flushSoon = oncePerTick(flush)
  let batch = newBatch()
  let nextNumber = 1
  let unsure = false
  let shown: HeldJob | undefined

  function hold(field: string, queue: string, text: string, crashes: number): HeldJob {
    const { payload, extras, defect } = format.read(text)
    const replyTo = parseReplyAddress(extras.reply)
    const failures = Number.isInteger(extras.failures) ? Math.max(0, extras.failures as number) : 0
    unrecorded.add(field)
    return {
      field,
      queue,
      text,
      payload,
      extras,
      defect,
      replyTo,
      wantsReply: replyTo !== undefined,
      failures,
      crashes,
    }
  }

  /** What Resque shows a busy worker doing: its oldest job. */
  function working(): string {
    const [job, since] = running.entries().next().value ?? []
    shown = job
    if (!job || !since) return ''
    return JSON.stringify({
      queue: job.queue,
      run_at: new Date(since),
      payload: asRecord(job.text).payload,
      worker: self.name,
    })
  }

  async function record({ fields, ended, others, onRecorded }: Batch): Promise<void> {
    // Backwards, so that released jobs are put in front in their old order.
    const rest = [ended.length, ...ended, ...others.reverse().flat()]
    for (; !stop.aborted; await sleep(AFTER_FAILURE, stop)) {
      try {
        const { script } = connection.current ?? (await connection.get())
        await script('settle', [self.token, self.id, working(), ...rest])
        break
      } catch {
        // The heartbeat reports the outage.
      }
    }
    for (const field of fields) unrecorded.delete(field)
    onRecorded()
  }

  function flush(): void {
    if (batch.fields.length === 0 && shown === running.keys().next().value) return
    void record(batch)
    batch = newBatch()
  }

  function outcome(job: HeldJob, verdict: Verdict): Argument[] {
    const { payload, extras, queue } = job
    if (verdict.kind === 'done') return ['done', '', '']
    if (verdict.kind === 'failed') {
      // Whoever retries it gives it all its attempts again.
      const text = job.failures > 0 && !job.defect ? format.write(payload, { reply: extras.reply }) : job.text
      return ['failed', writeFailure(text, verdict.exception, self.id, queue), '']
    }
    const next = { reply: extras.reply, failures: job.failures + Number(verdict.failed) || undefined }
    if (verdict.wait > 0) return ['delay', format.write(payload, next, queue), dueSecond(verdict.wait)]
    return verdict.failed ? ['again', format.write(payload, next), ''] : ['release', '', '']
  }

  /** A claim whose answer was lost may have taken jobs all the same. */
  async function releaseUnknown({ redis, script }: RedisConnection): Promise<void> {
    const known = new Set(unrecorded)
    const strays = (await redis.hkeys(`${server.prefix}held:${self.token}`)).filter(
      (field) => !known.has(field),
    )
    const releases = strays.reverse().flatMap((field) => [field, 'release', '', '', '', ''])
    await script('settle', [self.token, self.id, working(), 0, ...releases])
  }

  return {
    async claim(most) {
      if (batch.fields.length > 0) flush()
      const open = connection.current ?? (await connection.get())
      if (unsure) await releaseUnknown(open)
      const count = Math.min(most, MOST_CLAIMED)
      let number = nextNumber
      nextNumber += count
      unsure = true
      const claimed = await open.script<Claimed>('claim', [
        self.token,
        self.validFor,
        number,
        count,
        ...queues,
      ])
      unsure = false
      const jobs = claimed.flatMap(([queue, texts, crashes]) =>
        texts.map((text, index) => hold(`${number++} ${queue}`, queue, text, Number(crashes[index] ?? 0))),
      )
      const now = Date.now()
      for (const job of jobs) running.set(job, now)
      flushSoon()
      return jobs
    },
    settle(job, verdict) {
      running.delete(job)
      const { fields, ended, others, recorded } = batch
      const reply =
        verdict.kind !== 'later' && verdict.reply !== undefined && job.replyTo?.wrap(verdict.reply)
      if (verdict.kind === 'done' && !reply && job.crashes === 0) ended.push(job.field)
      else
        others.push([
          job.field,
          ...outcome(job, verdict),
          reply ? (job.replyTo?.inbox ?? '') : '',
          toBuffer(reply || ''),
        ])
      if (fields.push(job.field) >= MOST_CLAIMED) flush()
      else flushSoon()
      return recorded
    },
  }
}

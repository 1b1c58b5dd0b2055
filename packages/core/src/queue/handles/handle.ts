import { onAbort } from '../../base/abort.js'
import { AsirError, describeError } from '../../base/asir-error.js'
import { numberOption, quote } from '../../base/options.js'
import { type Payload, toBase64 } from '../../base/payload.js'
import { after, holdProcess } from '../../base/timers.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { toThrown } from '../../message/exception.js'
import { type Step, Stream } from '../../streams/stream.js'
import type { HistoryEntry, JobHandle, JobStatus, WaitOptions } from '../../transport/jobs.js'
import type { JobRecord } from '../contract/job-steps.js'
import { hasEnded } from '../rules/job-facts.js'
import type { Follower } from './follower.js'
import { toHistory } from './history.js'
import type { Read } from './reader.js'
import { toStatus } from './status.js'

/** What all the handles of one transport share. */
export interface HandleSetup {
  readonly codec: MessageCodec
  readonly follower: Follower
  readonly read: Read
  address(): string
  change(change: 'cancel' | 'promote', id: string): Promise<number>
  journal(id: string): Promise<readonly Payload[]>
}

/** Says whether a record has changed in a way that a status shows. */
function versionOf({ state, failures, crashes, startedAt, progress }: JobRecord): string {
  const shown = typeof progress === 'object' ? toBase64(progress) : progress
  return [state, failures, crashes, startedAt, shown].join()
}

export class Handle implements JobHandle {
  readonly id: string
  readonly #setup: HandleSetup
  readonly #check: (() => Promise<void>) | undefined

  /** `check` rejects while the job cannot be followed yet. */
  constructor(setup: HandleSetup, id: string, check?: () => Promise<void>) {
    this.id = id
    this.#check = check
    this.#setup = setup
  }

  async status(): Promise<JobStatus> {
    if (this.#check) await this.#check()
    const record = await this.#setup.read(this.id)
    if (!record) throw this.#gone()
    return toStatus(this.#setup.codec, record)
  }

  async cancel(): Promise<boolean> {
    if (this.#check) await this.#check()
    return (await this.#setup.change('cancel', this.id)) > 0
  }

  async promote(): Promise<boolean> {
    if (this.#check) await this.#check()
    return (await this.#setup.change('promote', this.id)) > 0
  }

  async history(): Promise<HistoryEntry[]> {
    if (this.#check) await this.#check()
    const entries = await this.#setup.journal(this.id)
    if (entries.length === 0 && !(await this.#setup.read(this.id))) throw this.#gone()
    return toHistory(this.#setup.codec, entries)
  }

  async result({ timeout, signal }: WaitOptions = {}): Promise<unknown> {
    const longestWait = numberOption('timeout', timeout, Number.POSITIVE_INFINITY, 0)
    if (this.#check) await this.#check()
    const cleanups = [holdProcess()]
    const { state, outcome, startedAt } = await new Promise<JobRecord>((resolve, reject) => {
      const late = (): void => reject(this.#error('timeout', `had not ended after ${longestWait} ms`))
      if (Number.isFinite(longestWait)) cleanups.push(after(longestWait, late))
      cleanups.push(this.#follow((record) => hasEnded(record.state) && resolve(record), reject, signal))
    }).finally(() => {
      for (const cleanup of cleanups) cleanup()
    })
    if (state === 'cancelled') throw this.#error('aborted', 'was cancelled', startedAt !== undefined)
    const { result, exception } = this.#setup.codec.decodeResult(outcome ?? '')
    if (exception) throw toThrown(exception)
    return result
  }

  watch({ signal }: Pick<WaitOptions, 'signal'> = {}): AsyncIterable<JobStatus> {
    let stop: (() => void) | undefined
    let latest: JobRecord | undefined
    let failure: unknown
    let seen: string | undefined
    let isOver = false
    let wake = (): void => {}
    const onRecord = (record: JobRecord): void => {
      if (versionOf(record) !== seen) latest = record
      seen = versionOf(record)
      if (hasEnded(record.state)) stop?.()
      wake()
    }
    const onFailure = (error: unknown): void => {
      failure ??= error
      stop?.()
      wake()
    }
    const next = async (): Promise<Step> => {
      if (this.#check && !stop) await this.#check()
      if (!isOver) stop ??= this.#follow(onRecord, onFailure, signal)
      const release = holdProcess()
      while (!latest && !failure && !isOver)
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      release()
      if (isOver) return { done: true, value: undefined }
      if (!latest || signal?.aborted) throw failure ?? this.#aborted(signal as AbortSignal)
      const value = toStatus(this.#setup.codec, latest)
      latest = undefined
      isOver = hasEnded(value.state)
      return { done: false, value }
    }
    return new Stream({
      next,
      stop() {
        isOver = true
        stop?.()
        wake()
      },
    }) as AsyncIterable<JobStatus>
  }

  #follow(
    onRecord: (record: JobRecord) => unknown,
    onFailure: (error: unknown) => void,
    signal?: AbortSignal,
  ): () => void {
    let first: JobRecord | undefined
    const stop = this.#setup.follower.follow(this.id, {
      onClosed: onFailure,
      onRecord: (record) => {
        first ??= record
        if (!record || !first) onFailure(this.#gone())
        // A different stamp means that a new job has taken the id. While somebody follows a job, that can happen only
        // if it was cancelled.
        else
          onRecord(
            record.stamp === first.stamp
              ? record
              : { ...first, state: 'cancelled', startedAt: first.startedAt ?? record.createdAt },
          )
      },
    })
    const forget = onAbort(signal, () => onFailure(this.#aborted(signal as AbortSignal)))
    return () => {
      stop()
      forget()
    }
  }

  #aborted(signal: AbortSignal): AsirError {
    return this.#error('aborted', `is no longer awaited: ${describeError(signal.reason)}`)
  }

  #gone(): AsirError {
    return this.#error('not_found', 'is not kept: it was removed, or its keep has passed')
  }

  #error(code: 'timeout' | 'aborted' | 'not_found', text: string, mayHaveRun = true): AsirError {
    return new AsirError(code, `${this.#setup.address()}: the job ${quote(this.id)} ${text}`, { mayHaveRun })
  }
}

import { type FSWatcher, watch } from 'node:fs'
import { mkdir, open } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import {
  AsirError,
  after,
  type ErrorListener,
  errorReporter,
  Fifo,
  type Job,
  type JobSource,
  onAbort,
  oncePerTick,
  wrapError,
} from '@asir/core'
import { type LogFrame, tryLock } from '@asir/core/node'
import { type Checkpoint, type HeldJob, openCheckpoint } from './checkpoint.js'
import { failedLog } from './failed-log.js'
import { follower } from './follower.js'
import type { QueueFiles } from './queue-files.js'

type LogJob = Job & { readonly held: HeldJob }

// Some file systems report no changes.
const POLL = 500
const READ_AHEAD = 64

/** The jobs of a log, for its one consumer. */
export async function logSource(files: QueueFiles, listener?: ErrorListener): Promise<JobSource<LogJob>> {
  for (const path of [files.log, files.checkpoint]) await mkdir(dirname(path), { recursive: true })
  const unlock = (await tryLock(files.checkpoint))?.release
  if (!unlock) {
    const fix = 'stop it, or raise its concurrency'
    throw new AsirError('unavailable', `another consumer is using the checkpoint ${files.checkpoint}; ${fix}`)
  }
  try {
    // With a log to point to, even the first checkpoint can follow a rotation.
    await (await open(files.log, 'r').catch(() => open(files.log, 'a', files.mode))).close()
    return consume(files, await openCheckpoint(files.checkpoint, files.mode), errorReporter(listener), unlock)
  } catch (error) {
    await unlock()
    throw error
  }
}

function watchLog(log: string, onChange: () => void): FSWatcher | undefined {
  try {
    return watch(dirname(log), (_, name) => name === basename(log) && onChange()).on('error', () => {})
  } catch {
    // Out of watches: polling still finds the changes.
    return undefined
  }
}

function consume(
  files: QueueFiles,
  checkpoint: Checkpoint,
  onError: ErrorListener,
  unlock: () => Promise<void>,
): JobSource<LogJob> {
  const log = follower(files, checkpoint.state.place, onError)
  const failed = failedLog(files)
  const ready = new Fifo<HeldJob>()
  const timers = new Map<number, () => void>()
  let lastId = 0
  let changes = 0
  let wake = (): void => {}
  let closed = false

  function notify(): void {
    changes++
    wake()
  }
  const watcher = watchLog(files.log, notify)

  function save(): void {
    try {
      if (!closed) checkpoint.save()
    } catch (cause) {
      onError(wrapError(cause, 'unavailable', `Cannot write ${files.checkpoint}`))
    }
  }
  const saveSoon = oncePerTick(save)

  function schedule(job: HeldJob): void {
    timers.delete(job.id)
    const wait = job.due - Date.now()
    if (wait > 0) {
      timers.set(
        job.id,
        after(wait, () => schedule(job)),
      )
      return
    }
    ready.push(job)
    notify()
  }

  function hold({ payload, offset, error }: LogFrame): void {
    const defect = error && `${files.log} at offset ${offset}: ${error.message}`
    const job = {
      id: ++lastId,
      payload: Buffer.from(payload).toString('base64'),
      failures: 0,
      claims: 0,
      due: 0,
      defect,
    }
    checkpoint.record({ job })
    ready.push(job)
  }

  async function readAhead(most: number): Promise<void> {
    const { frames, place } = await log.read(Math.max(most, READ_AHEAD))
    for (const frame of frames) hold(frame)
    if (place && place !== checkpoint.state.place) checkpoint.record({ place })
  }

  function take(most: number): LogJob[] {
    const taken = ready.values(most)
    for (const job of taken) checkpoint.record({ job: { ...job, claims: job.claims + 1 } })
    checkpoint.save()
    return taken.map(() => {
      const held = ready.shift() as HeldJob
      const defect = held.defect && new AsirError('decode', held.defect)
      return {
        held,
        payload: Buffer.from(held.payload, 'base64'),
        failures: held.failures,
        crashes: held.claims,
        defect,
      }
    })
  }

  for (const job of checkpoint.state.jobs.values()) {
    lastId = Math.max(lastId, job.id)
    schedule(job)
  }

  return {
    url: files.log,
    async claim(most, stop) {
      const seen = changes
      // Synchronous methods would otherwise keep every timer and socket waiting.
      if (ready.size >= most) await new Promise(setImmediate)
      else await readAhead(most)
      const jobs = take(stop.aborted ? 0 : most)
      if (jobs.length > 0 || changes !== seen) return jobs
      const cleanups: (() => void)[] = []
      await new Promise<void>((resolve) => {
        wake = resolve
        cleanups.push(after(POLL, resolve), onAbort(stop, resolve))
      })
      for (const cleanup of cleanups) cleanup()
      return []
    },
    async settle({ held, payload }, verdict) {
      const postpone = (wait: number, failures: number): void => {
        const job = { ...held, failures, due: Date.now() + Math.ceil(wait) }
        checkpoint.record({ job })
        if (!closed) schedule(job)
      }
      try {
        if (verdict.kind === 'failed') await failed.add(payload, verdict.exception)
        if (verdict.kind === 'later') postpone(verdict.wait, held.failures + Number(verdict.failed))
        else checkpoint.record({ done: held.id })
      } catch (error) {
        // It could not be set aside, so it stays in the checkpoint.
        postpone(60_000, held.failures)
        throw error
      } finally {
        // A job that was given back must not count as held if the next one kills this process.
        if (verdict.kind === 'later' && verdict.wait === 0) save()
        else saveSoon()
      }
    },
    async close() {
      save()
      closed = true
      watcher?.close()
      for (const cancel of timers.values()) cancel()
      checkpoint.close()
      await log.close()
      await unlock()
    },
  }
}

import { type FSWatcher, watch } from 'node:fs'
import { mkdir, open } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import {
  AsirError,
  after,
  type EncapsulatedException,
  type ErrorListener,
  Fifo,
  nextTurn,
  onAbort,
  realTime,
  wrapError,
} from '@asir/core'
import type { ClaimedJob, Settlement } from '@asir/core/driver'
import { type LogFrame, tryLock } from '@asir/core/node'
import { follower } from '../rotation/follower.js'
import { type Checkpoint, type HeldJob, openCheckpoint } from './checkpoint.js'
import { failedLog } from './failed-log.js'
import { JOBS, type QueueFiles } from './queue-files.js'

export type LogJob = ClaimedJob & { readonly held: HeldJob }

export interface LogConsumer {
  claim(most: number): Promise<LogJob[]>
  notify(): void
  forgetChanges(): void
  /** Resolves when something may have changed since `forgetChanges`. */
  wait(stop: AbortSignal): Promise<void>
  settle(settlements: readonly Settlement<LogJob>[]): Promise<void>
  close(): Promise<void>
}

// Some file systems report no changes.
const POLL = 500
const READ_AHEAD = 64

/** The jobs of a log, for its one consumer. */
export async function logConsumer(files: QueueFiles, onError: ErrorListener): Promise<LogConsumer> {
  for (const path of [files.log, files.checkpoint]) await mkdir(dirname(path), { recursive: true })
  const unlock = (await tryLock(files.checkpoint))?.release
  if (!unlock) {
    const fix = 'stop it, or raise its concurrency'
    throw new AsirError('unavailable', `another consumer is using the checkpoint ${files.checkpoint}; ${fix}`)
  }
  try {
    // Creates the log if it is missing, so that even the first checkpoint names a file and can follow a rotation.
    await (await open(files.log, 'r').catch(() => open(files.log, 'a', files.mode))).close()
    return consume(files, await openCheckpoint(files.checkpoint, files.mode), onError, unlock)
  } catch (error) {
    await unlock()
    throw error
  }
}

function watchLog(log: string, onChange: () => void): FSWatcher | undefined {
  try {
    return watch(
      dirname(log),
      (_, name) => (name === basename(log) || name === basename(log + JOBS)) && onChange(),
    ).on('error', () => {})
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
): LogConsumer {
  const log = follower(files, checkpoint.state, onError)
  const failed = failedLog(files)
  const ready = new Fifo<HeldJob>()
  const timers = new Map<number, () => void>()
  let lastId = 0
  let changed = false
  let wake = (): void => {}
  let closed = false

  function notify(): void {
    changed = true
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

  /** The checkpoint has the moment for the next consumer. This one counts the wait itself, whatever the clock does. */
  function schedule(job: HeldJob, wait: number): void {
    const fallDue = (): void => {
      timers.delete(job.id)
      ready.push(job)
      notify()
    }
    if (wait > 0) timers.set(job.id, after(wait, fallDue))
    else fallDue()
  }

  function hold({ payload, offset, error }: LogFrame, path: string): void {
    const defect = error && `${path} at offset ${offset}: ${error.message}`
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
    const { frames, place, logs, path } = await log.read(Math.max(most, READ_AHEAD))
    for (const frame of frames) hold(frame, path)
    for (const record of logs) checkpoint.record({ log: record })
    if (place && place !== checkpoint.state.place) checkpoint.record({ place })
    if (!checkpoint.state.tracked) checkpoint.record({ tracked: true })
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
        waited: held.due > 0,
        defect,
      }
    })
  }

  for (const job of checkpoint.state.jobs.values()) {
    lastId = Math.max(lastId, job.id)
    schedule(job, job.due - Date.now())
  }

  function postpone(held: HeldJob, wait: number, failures: number): void {
    const job = { ...held, failures, due: wait > 0 ? Date.now() + Math.ceil(wait) : held.due }
    checkpoint.record({ job })
    if (!closed) schedule(job, wait)
  }

  async function setAside(
    { held, payload }: LogJob,
    exception: EncapsulatedException,
    failure?: string,
  ): Promise<void> {
    try {
      await failed.add(payload, exception, failure)
      checkpoint.record({ done: held.id })
    } catch (cause) {
      // It could not be set aside, so it stays in the checkpoint.
      postpone(held, 60_000, held.failures)
      onError(wrapError(cause, 'unavailable', files.log))
    }
  }

  return {
    notify,
    forgetChanges() {
      changed = false
    },
    async claim(most) {
      // Synchronous methods would otherwise keep every timer and socket waiting.
      if (ready.size >= most) await nextTurn()
      else await readAhead(most)
      return closed ? [] : take(most)
    },
    async wait(stop) {
      if (changed) return
      const cleanups: (() => void)[] = []
      await new Promise<void>((resolve) => {
        wake = resolve
        cleanups.push(realTime.after(POLL, resolve), onAbort(stop, resolve))
      })
      for (const cleanup of cleanups) cleanup()
    },
    async settle(settlements) {
      const failures: Promise<void>[] = []
      for (const settlement of settlements) {
        const { held } = settlement.job
        if (settlement.kind === 'done') checkpoint.record({ done: held.id })
        else if (settlement.kind === 'failed')
          failures.push(setAside(settlement.job, settlement.exception, settlement.notes?.failure))
        else postpone(held, settlement.wait, held.failures + Number(settlement.failed))
      }
      // At once: a job that was given back must not count as held if the next one kills this process.
      save()
      if (failures.length > 0) await Promise.all(failures).then(save)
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

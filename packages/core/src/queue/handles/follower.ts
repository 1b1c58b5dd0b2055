import { AsirError, wrapError } from '../../base/asir-error.js'
import { realTime } from '../../base/real-time.js'
import { oncePerTick } from '../../base/ticks.js'
import { sleepUnref } from '../../base/timers.js'
import type { ConnectionSettings } from '../../connection/connection-options.js'
import { type Connector, openStrictSession } from '../../connection/session.js'
import type { JobRecord, JobSteps } from '../contract/job-steps.js'
import type { Visit } from '../contract/queue-driver.js'
import { connectorFor, type QueueEvents } from '../contract/queue-driver.js'
import { outages } from '../worker/outages.js'

export interface Following {
  /** Gets the record soon, and after each change. It may get the same one twice. */
  onRecord(record: JobRecord | undefined): void
  onClosed?(error: AsirError): void
}

/** Follows any number of records on one connection, through outages. It does not keep the process alive. */
export interface Follower {
  /** Gives a function that stops following. */
  follow(id: string, following: Following): () => void
  close(): void
}

const READ_AT_ONCE = 256
const LINGER = 1000

export function follower<Connection>(
  driver: Connector<Connection, QueueEvents> & { readonly address: string },
  steps: Pick<JobSteps<Connection, never, never>, 'read' | 'watch' | 'keyOf'>,
  withConnection: Visit<Connection>,
  settings: ConnectionSettings,
): Follower {
  const followed = new Map<string, { id: string; all: Set<Following> }>()
  const stale = new Set<string>()
  const ended = new AbortController()
  const faults = outages({
    onError: (cause) => settings.onError(wrapError(cause, 'unavailable', 'Cannot follow jobs')),
    backoff: () => undefined,
    stop: ended.signal,
  })
  const refreshSoon = oncePerTick(() => void refresh())
  const closedError = (): AsirError =>
    new AsirError('closed', `${driver.address} was closed while a job was awaited`, { mayHaveRun: true })
  let listening: AbortController | undefined
  let stopLingering = (): void => {}
  let refreshing = false

  function onChange(keys: Iterable<string>): void {
    for (const key of keys) if (followed.has(key)) stale.add(key)
    if (stale.size > 0) refreshSoon()
  }

  /** One read at a time, so that an older record never comes after a newer one. */
  async function refresh(): Promise<void> {
    if (refreshing) return
    refreshing = true
    const failureCount = faults.watch()
    while (stale.size > 0) {
      const keys: string[] = []
      for (const key of stale)
        if (stale.delete(key) && followed.has(key) && keys.push(key) === READ_AT_ONCE) break
      // Whoever begins to follow during this read waits for the next one, so that it never gets a record from before it
      // began.
      const asked = keys.map((key) => [...(followed.get(key)?.all ?? [])])
      const ids = keys.map((key) => followed.get(key)?.id as string)
      try {
        const records =
          ids.length > 0 ? await withConnection((connection) => steps.read(connection, ids, false)) : []
        failureCount.recovered()
        for (const [index, key] of keys.entries())
          for (const each of asked[index] ?? [])
            if (followed.get(key)?.all.has(each)) each.onRecord(records[index])
      } catch (cause) {
        onChange(keys)
        await failureCount.failed(cause)
      }
    }
    failureCount.recovered()
    refreshing = false
  }

  async function listenOnce(stop: AbortSignal, onListening: () => void): Promise<void> {
    const over = new AbortController()
    const end = (): void => over.abort()
    const options = { ...settings, stop, onSilent: faults.report, onEnd: end }
    const session = await openStrictSession(connectorFor(driver, 'watch'), options)
    stop.addEventListener('abort', end)
    try {
      const anyway = await session.run((connection) => steps.watch(connection, onChange, over.signal))
      onListening()
      // The first pass finds what changed while nothing was listening.
      for (; !over.signal.aborted && !stop.aborted; await sleepUnref(anyway, over.signal))
        onChange(followed.keys())
    } finally {
      stop.removeEventListener('abort', end)
      await session.close()
    }
  }

  async function listen(stop: AbortSignal): Promise<void> {
    const failureCount = faults.watch()
    while (!stop.aborted) {
      await listenOnce(stop, failureCount.recovered).then(
        () => sleepUnref(50, stop),
        (cause) => {
          if (stop.aborted) return undefined
          // A full server refuses only new connections, and reading may go by an old one.
          onChange(followed.keys())
          return failureCount.failed(cause, stop)
        },
      )
    }
    failureCount.recovered()
  }

  function stopListening(): void {
    listening?.abort()
    listening = undefined
  }

  return {
    follow(id, following) {
      if (ended.signal.aborted) throw closedError()
      const key = steps.keyOf?.(id) ?? id
      const entry = followed.get(key) ?? { id, all: new Set() }
      followed.set(key, entry)
      entry.all.add(following)
      stopLingering()
      if (!listening) {
        listening = new AbortController()
        void listen(listening.signal)
      }
      onChange([key])
      return () => {
        if (
          entry.all.delete(following) &&
          entry.all.size === 0 &&
          followed.delete(key) &&
          followed.size === 0
        )
          stopLingering = realTime.after(LINGER, stopListening, false)
      }
    },
    close() {
      ended.abort()
      stopListening()
      const all = [...followed.values()].flatMap((entry) => [...entry.all])
      followed.clear()
      for (const following of all) following.onClosed?.(closedError())
    },
  }
}

import { realTime } from '@asir/core'
import type { Link, Notice } from './link.js'

/**
 * Sends notifications after their commit, since a commit that notifies holds a lock on the whole server while it waits
 * for the disk. One that is lost costs only time, because everybody who listens polls too.
 */
export interface Notifier {
  /** Those of a few ms leave together, and each once. One that is `urgent` does not wait for that. */
  notify(channel: string, payload: string, urgent?: boolean): void
  /** The keys arrive as a JSON list. */
  notifyKeys(channel: string, keys: Iterable<string>): void
  /** Resolves once all have left. */
  flush(): Promise<unknown>
}

const GAP = 5
// A payload must stay under 8,000 bytes.
const LONGEST_PAYLOAD = 7900

function* inPayloads(keys: Iterable<string>): Generator<string> {
  let [items, size]: [string[], number] = [[], 0]
  for (const key of keys) {
    const item = JSON.stringify(key)
    const length = Buffer.byteLength(item) + 1
    if (size + length > LONGEST_PAYLOAD) {
      yield `[${items}]`
      ;[items, size] = [[], 0]
    }
    items.push(item)
    size += length
  }
  if (items.length > 0) yield `[${items}]`
}

export function notifier(link: Pick<Link, 'notify'>): Notifier {
  let notices = new Map<string, Notice>()
  let changes = new Map<string, Set<string>>()
  let sentAt = Number.NEGATIVE_INFINITY
  let sent: Promise<unknown> = Promise.resolve()
  let stopTimer: (() => void) | undefined

  function flush(): Promise<unknown> {
    const all = [...notices.values()]
    for (const [channel, keys] of changes)
      for (const payload of inPayloads(keys)) all.push([channel, payload])
    stopTimer?.()
    ;[notices, changes, stopTimer] = [new Map(), new Map(), undefined]
    if (all.length === 0) return sent
    sentAt = realTime.now()
    sent = link.notify(all).catch(() => {})
    return sent
  }

  function flushSoon(urgent: boolean): void {
    const wait = urgent ? 0 : sentAt + GAP - realTime.now()
    if (wait <= 0) queueMicrotask(flush)
    else stopTimer ??= realTime.after(wait, flush)
  }

  return {
    notify(channel, payload, urgent = false) {
      notices.set(`${channel} ${payload}`, [channel, payload])
      flushSoon(urgent)
    },
    notifyKeys(channel, keys) {
      const known = changes.get(channel) ?? new Set()
      for (const key of keys) known.add(key)
      if (known.size === 0) return
      changes.set(channel, known)
      flushSoon(false)
    },
    flush,
  }
}

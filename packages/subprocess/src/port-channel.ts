import type { MessagePort } from 'node:worker_threads'
import { Fifo, joinPayloads, type Payload, toBytes } from '@asir/core'
import { type Channel, type ChannelEvents, isLaden, type LadenFrame, unladen } from '@asir/core/driver'

type Part = Payload | LadenFrame

/** Null is the end. A number says that so much more was read, and `true` that the thread takes every kind of part. */
type PortMessage = Part | null | number | true

export type PortRole =
  | { readonly isThread: false }
  | {
      readonly isThread: true
      /** The parent wants to hear how much was read. */
      readonly counts: boolean
      /** Both ends take text and `LadenFrame`s, and not only bytes. */
      readonly takesParts: boolean
    }

// A port takes any amount at once, so the parent writes no further ahead of its thread than this.
const UNREAD_LIMIT = 1024 * 1024
const BACKLOG = 1024 * 1024

/** One end of the port between a parent and its thread. */
export function portChannel(port: MessagePort, role: PortRole): Channel {
  const unsent = new Fifo<Part | null | (() => void)>()
  const undelivered = new Fifo<Part | null>()
  let events: ChannelEvents | undefined
  // The parent learns both from its thread's first messages.
  let isCounted = role.isThread ? false : undefined
  let takesParts = role.isThread ? role.takesParts : undefined
  let unsentSize = 0
  let unread = 0
  let uncounted = 0
  let needsDrain = false
  let paused = false
  let isClosing = false
  let endsSeen = 0
  let hasEnded = false
  let isDestroyed = false

  function post(part: Part): void {
    if (takesParts && (typeof part === 'string' || isLaden(part))) {
      unread += part.length
      port.postMessage(part, typeof part === 'string' ? undefined : part.buffers)
      return
    }
    // A copy, since a view would send all the memory behind it.
    const bytes = new Uint8Array(toBytes(isLaden(part) ? unladen(part) : part))
    unread += bytes.length
    port.postMessage(bytes, [bytes.buffer])
  }

  function flush(): void {
    while (unsent.size > 0 && !isDestroyed && (isCounted === false || unread < UNREAD_LIMIT)) {
      const next = unsent.peek() as Part | null | (() => void)
      // Better to wait for a thread that is starting than to turn its bytes into Base64.
      if (takesParts === undefined && typeof next === 'object' && next !== null && isLaden(next)) return
      unsent.shift()
      if (typeof next === 'function') next()
      else if (next === null) port.postMessage(null)
      else {
        unsentSize -= next.length
        post(next)
      }
    }
    if (!needsDrain || unsent.size > 0) return
    needsDrain = false
    events?.drain()
  }

  function onEnd(): void {
    if (++endsSeen === 2) destroy()
  }

  function deliver(): void {
    while (events && !paused && !isDestroyed && undelivered.size > 0) {
      const part = undelivered.shift() as Part | null
      if (part === null) {
        events.end()
        onEnd()
        return
      }
      uncounted += part.length
      if (isLaden(part)) events.laden?.(part)
      else events.data(toBytes(part))
    }
    if (!role.isThread || !role.counts || uncounted < UNREAD_LIMIT / 4) return
    port.postMessage(uncounted)
    uncounted = 0
  }

  function onMessage(message: PortMessage): void {
    isCounted ??= typeof message === 'number'
    if (typeof message === 'number') unread -= message
    else takesParts ??= message === true
    if (typeof message !== 'number' && message !== true && !hasEnded) {
      hasEnded = message === null
      undelivered.push(message)
    }
    flush()
    deliver()
  }

  function destroy(): void {
    if (isDestroyed) return
    isDestroyed = true
    port.close()
    void Promise.resolve().then(() => events?.close())
  }

  port.on('message', onMessage).on('close', () => onMessage(null))
  if (role.isThread && role.counts) port.postMessage(0)
  if (takesParts) port.postMessage(true)

  return {
    read(given) {
      events = given
    },
    write(parts: readonly Part[], written) {
      const isText = parts.every((part) => typeof part === 'string')
      for (const part of isText ? [joinPayloads(parts)] : parts) {
        unsent.push(part)
        unsentSize += part.length
      }
      // Not at once, since core is in the middle of sending.
      if (written) unsent.push(() => void Promise.resolve().then(written))
      flush()
      needsDrain ||= unsentSize >= BACKLOG
      return !needsDrain
    },
    close() {
      if (isClosing) return undefined
      isClosing = true
      return new Promise<void>((resolve) => {
        unsent.push(null)
        unsent.push(() => {
          resolve()
          onEnd()
        })
        flush()
      })
    },
    destroy,
    pause(value) {
      paused = value
      if (!value) void Promise.resolve().then(deliver)
    },
    get closed() {
      return isClosing || isDestroyed
    },
  }
}

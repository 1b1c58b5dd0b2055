import type { Duplex } from 'node:stream'
import { type ResponderOptions, responders } from '../../answering/responder.js'
import { AsirError, wrapError } from '../../base/asir-error.js'
import { LIMITS, numberOption } from '../../base/options.js'
import { after, endsWithin } from '../../base/timers.js'
import { errorReporter } from '../../transport/report.js'
import type { ErrorListener, Handler, ListenOptions, Peer } from '../../transport/transport.js'
import { writeParts } from '../sockets/write-parts.js'

export interface StreamServerOptions extends ResponderOptions {
  /** A frame that has begun must be complete within this many ms, or its connection is cut. Default 60,000. */
  frameTimeout?: number
}

/** Serves any number of byte streams. */
export interface StreamServer {
  /** `name` stands for the stream in errors. Resolves when the stream has closed and its calls have ended. */
  accept(stream: Duplex, name: string, peer?: Peer): Promise<void>
  /** Refuses new calls, answers the running ones, and ends every stream. */
  close(): Promise<void>
}

// Closing a socket that has unread bytes resets it, which can wipe replies that the peer has yet to read.
const LINGER = 500

export function streamServer(
  handler: Handler,
  options: StreamServerOptions & ListenOptions = {},
): StreamServer {
  const respond = responders(handler, options)
  const report = errorReporter(options.onError)
  const grace = numberOption('grace', options.grace, LIMITS.grace, 0)
  const frameTimeout = numberOption('frameTimeout', options.frameTimeout, 60_000)
  const connections = new Set<() => Promise<void>>()
  let closing = false

  async function accept(stream: Duplex, name: string, peer?: Peer): Promise<void> {
    const onError: ErrorListener = (error, message) =>
      report(wrapError(error, 'connection_lost', name), message)
    const gone = new Promise<void>((resolve) => stream.once('close', resolve))
    let deaf = false
    let watchedFrame = -1
    let stopWatching: (() => void) | undefined

    const responder = respond({
      peer,
      onError,
      write: (parts) => !stream.writable || writeParts(stream, parts),
      onFull: (full) => setReading(!full),
    })

    function setReading(reading: boolean): void {
      if (reading || deaf) stream.resume()
      else stream.pause()
      watchFrame()
    }

    function watchFrame(): void {
      const waiting = responder.midFrame && !deaf && !stream.isPaused()
      if (waiting && watchedFrame === responder.frames) return
      stopWatching?.()
      watchedFrame = waiting ? responder.frames : -1
      stopWatching = waiting ? after(frameTimeout, tooSlow) : undefined
    }

    function tooSlow(): void {
      void cut(
        new AsirError('timeout', `a frame was still incomplete after ${frameTimeout} ms (frameTimeout)`),
      )
    }

    async function hangUp(patience: number): Promise<void> {
      deaf = true
      setReading(true)
      const flushed = new Promise((resolve) => stream.end(resolve))
      await endsWithin(patience + LINGER, Promise.race([flushed, gone]))
      await endsWithin(LINGER, gone)
      stream.destroy()
      await gone
    }

    async function cut(cause: unknown): Promise<void> {
      deaf = true
      watchFrame()
      onError(cause)
      await endsWithin(LINGER, responder.answered())
      await hangUp(0)
    }

    async function close(): Promise<void> {
      const started = performance.now()
      // The handler gives up by the end of the grace time, so only a peer that does not read can outlast it.
      await endsWithin(grace + LINGER, responder.close())
      await hangUp(Math.max(0, grace - (performance.now() - started)))
    }

    stream.on('data', (chunk: Uint8Array) => {
      if (deaf) return
      try {
        responder.push(chunk)
        // With every call answered, waiting for the end of the tick would gather nothing more.
        if (responder.owed === 0) responder.flush()
        if (stopWatching || responder.midFrame) watchFrame()
      } catch (cause) {
        void cut(cause)
      }
    })
    stream.on('drain', () => responder.resume())
    stream.on('end', () => responder.endOfInput().then(() => stream.end()))
    // A reset is how callers that crash say goodbye. What it cost is reported below.
    stream.on('error', () => {})

    connections.add(close)
    if (closing) void close()
    await gone
    if (responder.midFrame && !deaf)
      onError(new AsirError('decode', 'the connection ended in the middle of a frame'))
    deaf = true
    watchFrame()
    responder.abandon()
    await responder.answered()
    connections.delete(close)
  }

  return {
    accept,
    async close() {
      closing = true
      await Promise.all([...connections].map((close) => close()))
    },
  }
}

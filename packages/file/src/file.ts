import {
  frame,
  identify,
  type JobOptions,
  messageCodec,
  PendingCalls,
  type Queue,
  queueWorker,
  type ServableTransport,
  type WireOptions,
  wrapError,
} from '@asir/core'
import { logFrame } from '@asir/core/node'
import { type AppendOptions, appender } from './appender.js'
import { toPath } from './paths.js'
import { fileQueue } from './queue/file-queue.js'
import { logSource } from './queue/log-source.js'
import type { QueueFiles } from './queue/queue-files.js'

export interface FileOptions extends WireOptions, AppendOptions, JobOptions {
  /** Where a server keeps its place. Default: the log's path and `.checkpoint`. */
  checkpoint?: string | URL
  /** The log in which a server sets failed messages aside. Default: the log's path and `.failed`. */
  failed?: string | URL
  /** Sends that may wait for the disk; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

export interface FileTransport extends ServableTransport<true> {
  readonly queue: Queue
}

/** Appends messages to a log. Serving it follows the log as a durable queue. */
export function file(path: string | URL, options: FileOptions = {}): FileTransport {
  const log = toPath(path)
  const codec = messageCodec(options)
  const files: QueueFiles = {
    log,
    checkpoint: toPath(options.checkpoint ?? `${log}.checkpoint`),
    failed: toPath(options.failed ?? `${log}.failed`),
    mode: options.mode ?? 0o600,
    codec,
    // The Ruby original reads plain frames only.
    toFrame: codec.sequential ? frame : logFrame,
  }
  const startWorker = queueWorker(codec, options)
  const append = appender(log, options)
  const calls = new PendingCalls({ address: log, oneWay: true, maxBuffered: options.maxBuffered })
  return {
    oneWay: true,
    address: log,
    queue: fileQueue(files, options),
    send: (message, limits) =>
      calls.send(message, limits, async (call) => {
        identify(message)
        await append(files.toFrame(codec.encodeMessage(message, true)), () => {
          call.sent = true
          return !call.settled
        })
        call.resolve()
      }),
    close: () => calls.close(),
    async listen(handler, listenOptions) {
      const source = await logSource(files, listenOptions?.onError).catch((cause) => {
        throw wrapError(cause, 'unavailable', `Cannot serve ${log}`)
      })
      return startWorker(source, handler, listenOptions)
    },
  }
}

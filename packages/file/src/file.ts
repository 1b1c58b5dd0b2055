import {
  checkOptions,
  frame,
  type JobOptions,
  messageCodec,
  OPTION_NAMES,
  type Queue,
  type ServableTransport,
  type WireOptions,
} from '@asir/core'
import { defineQueue, type QueueOptions } from '@asir/core/driver'
import { logFrame } from '@asir/core/node'
import { type AppendOptions, appender } from './appender.js'
import { toPath } from './paths.js'
import { fileQueue } from './queue/file-queue.js'
import { type LogConsumer, type LogJob, logConsumer } from './queue/log-consumer.js'
import type { QueueFiles } from './queue/queue-files.js'

export interface FileOptions extends WireOptions, AppendOptions, JobOptions {
  /** Where a server keeps its place. Default: the log's path and `.checkpoint`. */
  checkpoint?: string | URL
  /** The log in which a server sets failed messages aside. Default: the log's path and `.failed`. */
  failed?: string | URL
  /** A folder that rotated logs are moved to, as by logrotate's `olddir`. The log's own and its subfolders need no naming. */
  rotatedDir?: string | URL
  /** Sends that may wait for the disk; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

export interface FileTransport extends ServableTransport<true> {
  readonly queue: Queue
}

/** Appends messages to a log. Serving it follows the log as a durable queue. */
export function file(path: string | URL, options: FileOptions = {}): FileTransport {
  checkOptions('file', options, {
    ...OPTION_NAMES.wire,
    ...OPTION_NAMES.job,
    mode: 1,
    sync: 1,
    checkpoint: 1,
    failed: 1,
    rotatedDir: 1,
    maxBuffered: 1,
  })
  const log = toPath(path)
  const codec = messageCodec(options)
  const files: QueueFiles = {
    log,
    checkpoint: toPath(options.checkpoint ?? `${log}.checkpoint`),
    failed: toPath(options.failed ?? `${log}.failed`),
    rotatedDir: options.rotatedDir === undefined ? undefined : toPath(options.rotatedDir),
    mode: options.mode ?? 0o600,
    codec,
    // The Ruby original reads plain frames only.
    toFrame: codec.sequential ? frame : logFrame,
  }
  const append = appender(log, options, codec.sequential ? 'listed' : 'stamped')
  // Files need no connection, and a slow disk is not a silent peer.
  return defineQueue<undefined, LogJob, LogConsumer, QueueOptions & { reply: false }>(
    {
      address: log,
      connect: () => undefined,
      disconnect() {},
      put: (_, jobs) =>
        Promise.all(jobs.map(({ payload }) => append(files.toFrame(payload)).catch((refusal) => refusal))),
      join: ({ onError }) => logConsumer(files, onError),
      claim: (_, most, consumer) => consumer.claim(most),
      wait: (_, { signal }, consumer) => consumer.wait(signal),
      settle: (_, settlements, consumer) => consumer.settle(settlements),
      leave: (_, consumer) => consumer.close(),
      ...fileQueue(files, options),
    },
    { ...options, reply: false, silenceTimeout: Number.POSITIVE_INFINITY },
  )
}

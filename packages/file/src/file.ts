import {
  checkOptions,
  frame,
  type JobOptions,
  type JobQueue,
  messageCodec,
  OPTION_NAMES,
  type ServableTransport,
  type WireOptions,
  type WorkerOptions,
} from '@asir/core'
import { defineQueue, type NewJob, type QueueOptions } from '@asir/core/driver'
import { logFrame } from '@asir/core/node'
import { type AppendOptions, appender } from './appender.js'
import { board } from './board.js'
import { jobFiles } from './jobs/job-files.js'
import { jobSteps, putTracked } from './jobs/job-steps.js'
import { toPath } from './paths.js'
import { type Consumer, consumer, type FileJob } from './queue/consumer.js'
import { fileQueue, listPlain } from './queue/file-queue.js'
import { BOARD, JOBS, type QueueFiles } from './queue/queue-files.js'

/** The options of `file`. */
export interface FileOptions extends WireOptions, AppendOptions, JobOptions {
  /** Where a server keeps its place. Default: the log's path and `.checkpoint`. */
  checkpoint?: string | URL
  /** The log in which a server sets failed messages aside. Default: the log's path and `.failed`. */
  failed?: string | URL
  /** A folder that rotated logs are moved to, as by logrotate's `olddir`. The log's own needs no naming, nor does a subfolder whose files keep the log's name. */
  rotatedDir?: string | URL
  /** Sends that may wait for the disk; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

/** What `file` gives: a durable one-way queue in a log. */
export interface FileTransport extends ServableTransport<true, WorkerOptions> {
  readonly queue: JobQueue
}

/** Appends messages to a log. Serving it follows the log as a durable queue. */
export function file(path: string | URL, options: FileOptions = {}): FileTransport {
  // Core refuses `rate` and `groups` by name.
  checkOptions<FileOptions>('file', { ...options, rate: undefined, groups: undefined } as FileOptions, {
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
  const tracked = jobFiles(log + JOBS, files.mode, options.sync === true)
  // Files need no connection, and a slow disk is not a silent peer.
  return defineQueue<undefined, FileJob, Consumer, QueueOptions & { reply: false }>(
    {
      address: log,
      connect: () => undefined,
      disconnect() {},
      put(_, jobs) {
        const own = jobs.filter((job) => job.tracking)
        const stored = own.length > 0 ? putTracked(tracked, own) : undefined
        const storeOne = (job: NewJob): Promise<unknown> =>
          job.tracking && stored
            ? stored.then((ids) => ids[own.indexOf(job)])
            : append(files.toFrame(job.payload))
        return Promise.all(jobs.map((job) => storeOne(job).catch((refusal) => refusal)))
      },
      join: ({ onError }) => consumer(files, tracked, onError),
      claim: (_, most, consumer) => consumer.claim(most),
      wait: (_, { signal }, consumer) => consumer.wait(signal),
      settle: (_, settlements, consumer) => consumer.settle(settlements),
      leave: (_, consumer) => consumer.close(),
      ...fileQueue(files, options),
      board: board(log + BOARD, files.mode),
      jobs: jobSteps(tracked, (_, state, limit) => listPlain(files, state, limit)),
    },
    { ...options, reply: false, silenceTimeout: Number.POSITIVE_INFINITY },
  )
}

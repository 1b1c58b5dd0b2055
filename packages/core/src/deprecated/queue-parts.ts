import * as connections from '../connection/reconnecting.js'
import type * as verdicts from '../queue/contract/verdict.js'
import * as failures from '../queue/handles/failed-job.js'
import * as inboxes from '../queue/producer/inbox.js'
import type * as jobs from '../queue/worker/job-types.js'
import * as workers from '../queue/worker/worker.js'

// Core still uses these itself, so the `@deprecated` tags are here rather than on their declarations.

/** @deprecated Core reconnects for every driver. For anything else, use `keptConnection` from `@asir/core/driver`. */
export const reconnecting: typeof connections.reconnecting = connections.reconnecting
/** @deprecated Use `Connector` from `@asir/core/driver`. */
export type Connection = connections.Connection
/** @deprecated Use `KeptConnection` from `@asir/core/driver`. */
export type Reconnecting<Open extends Connection> = connections.Reconnecting<Open>

/** @deprecated Use `defineQueue` from `@asir/core/driver`. */
export const queueWorker: typeof workers.queueWorker = workers.queueWorker
/** @deprecated Use `defineQueue` from `@asir/core/driver`. */
export type QueueWorker = workers.QueueWorker
/** @deprecated Use `QueueDriver` from `@asir/core/driver`. */
export type JobSource<Claimed extends Job> = workers.JobSource<Claimed>
/** @deprecated Use `ClaimedJob` from `@asir/core/driver`. */
export type Job = jobs.Job
/** @deprecated Use `Settlement` from `@asir/core/driver`. */
export type Verdict = verdicts.Verdict

/** @deprecated `defineQueue` decodes what a driver's `listFailed` gives. */
export const failedJob: typeof failures.failedJob = failures.failedJob

/** @deprecated A `Settlement` from `@asir/core/driver` holds its reply, ready to store. */
export const parseReplyAddress: typeof inboxes.parseReplyAddress = inboxes.parseReplyAddress
/** @deprecated A `Settlement` from `@asir/core/driver` holds its reply, ready to store. */
export type ReplyAddress = inboxes.ReplyAddress
/** @deprecated A driver for `defineQueue` gets the inbox's name. */
export type Inbox = inboxes.Inbox

// Released names that `@asir/core/driver` has replaced. They keep working.

export {
  /** @deprecated Core reconnects for every driver. For anything else, use `keptConnection` from `@asir/core/driver`. */
  type Connection,
  /** @deprecated Use `KeptConnection` from `@asir/core/driver`. */
  type Reconnecting,
  /** @deprecated Use `keptConnection` from `@asir/core/driver`. */
  reconnecting,
} from '../connection/reconnecting.js'
export {
  /** @deprecated `defineQueue` decodes what a driver's `listFailed` gives. */
  failedJob,
} from '../driver/queue/failed-job.js'
export {
  /** @deprecated A driver for `defineQueue` gets the inbox's name. */
  type Inbox,
  /** @deprecated A `Settlement` from `@asir/core/driver` holds its reply, ready to store. */
  parseReplyAddress,
  /** @deprecated A `Settlement` from `@asir/core/driver` holds its reply, ready to store. */
  type ReplyAddress,
} from '../driver/queue/inbox.js'
export type {
  /** @deprecated Use `ClaimedJob` from `@asir/core/driver`. */
  Job,
  /** @deprecated Use `Settlement` from `@asir/core/driver`. */
  Verdict,
} from '../driver/queue/working/job.js'
export {
  /** @deprecated Use `QueueDriver` from `@asir/core/driver`. */
  type JobSource,
  /** @deprecated Use `defineQueue` from `@asir/core/driver`. */
  type QueueWorker,
  /** @deprecated Use `defineQueue` from `@asir/core/driver`. */
  queueWorker,
} from '../driver/queue/working/worker.js'
export {
  type Link,
  type LinkCall,
  type LinkCallerOptions,
  type LinkConnector,
  type LinkEvents,
  linkCaller,
} from './link-caller.js'
export { type Producer, type QueueCallerOptions, queueCaller } from './queue-caller.js'

// Released names that `@asir/core/driver` has replaced. They keep working.

export {
  type Link,
  type LinkCall,
  type LinkCallerOptions,
  type LinkConnector,
  type LinkEvents,
  linkCaller,
} from './link-caller.js'
export { type Producer, type QueueCallerOptions, queueCaller } from './queue-caller.js'
export {
  type Connection,
  failedJob,
  type Inbox,
  type Job,
  type JobSource,
  parseReplyAddress,
  type QueueWorker,
  queueWorker,
  type Reconnecting,
  type ReplyAddress,
  reconnecting,
  type Verdict,
} from './queue-parts.js'

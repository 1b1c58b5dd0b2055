// What transports and coders are built from. Each function and class is used by a package beside core.

export { LazyAbort, onAbort } from './base/abort.js'
export { Activity } from './base/activity.js'
export { type Address, parseAddress, withPort } from './base/address.js'
export { describeError, wrapError } from './base/asir-error.js'
export { backoff } from './base/backoff.js'
export { Fifo } from './base/fifo.js'
export { LIMITS, numberOption, quote } from './base/options.js'
export { isPayload, joinPayloads, toBytes, toText } from './base/payload.js'
export { after, endsWithin, oncePerTick, sleep } from './base/timers.js'
export type { CoderStages } from './coders/coder.js'
export { parseJson } from './coders/json.js'
export { type ValueFormat, valueCoder } from './coders/value-coder.js'
export { capture } from './message/capture.js'
export { remainingDelay } from './message/delay.js'
export { identify, uniqueId } from './message/identity.js'
export { toMessage } from './message/shape.js'
export { type Producer, type QueueCallerOptions, queueCaller } from './queue/caller.js'
export { failedJob } from './queue/failed-job.js'
export { type Inbox, parseReplyAddress, type ReplyAddress } from './queue/inbox.js'
export type { Job, Verdict } from './queue/job.js'
export { type JobSource, type QueueWorker, queueWorker } from './queue/worker.js'
export { type Dispatcher, dispatcher } from './server/dispatcher.js'
export { type PendingCall, PendingCalls, type PendingCallsOptions } from './transport/pending-calls.js'
export { type Connection, type Reconnecting, reconnecting } from './transport/reconnecting.js'
export { errorReporter } from './transport/report.js'
export type { Delivery, Handler, Listener, ListenOptions } from './transport/transport.js'
export type { Tree } from './values/tree.js'
export { type BatchCaller, batchCaller } from './wire/batch-caller.js'
export type { Packed } from './wire/batch-codec.js'
export { frame } from './wire/frame.js'
export { FrameReader, type FrameReaderOptions } from './wire/frame-reader.js'
export {
  type Link,
  type LinkCall,
  type LinkCallerOptions,
  type LinkConnector,
  type LinkEvents,
  linkCaller,
} from './wire/link-caller.js'
export { type MessageCodec, messageCodec } from './wire/message-codec.js'
export { type Responder, type ResponderOptions, type ResponderPort, responders } from './wire/responder.js'

// For programs.

export { LazyAbort, onAbort } from './base/abort.js'
export { Activity } from './base/activity.js'
// For authors of transports and coders.
export { type Address, parseAddress, withPort } from './base/address.js'
export {
  AsirError,
  type AsirErrorCode,
  type AsirErrorOptions,
  describeError,
  type ValidationIssue,
  wrapError,
} from './base/asir-error.js'
export { type BackoffOptions, backoff } from './base/backoff.js'
export { Fifo } from './base/fifo.js'
export { LIMITS, numberOption, quote } from './base/options.js'
export { joinPayloads, type Payload, toBytes, toText } from './base/payload.js'
export { after, endsWithin, oncePerTick, sleep } from './base/timers.js'
export { client } from './client/client.js'
export type { CallOptions, Client } from './client/client-types.js'
export { chain } from './coders/chain.js'
export type { Coder, CoderStages } from './coders/coder.js'
export { json, parseJson } from './coders/json.js'
export { base64, coder, identity, nullCoder } from './coders/simple-coders.js'
export { type ValueCoderOptions, type ValueFormat, valueCoder } from './coders/value-coder.js'
export { type BalanceOptions, balance } from './composites/balance.js'
export {
  type BreakerOptions,
  type BreakerState,
  type BreakerTransport,
  breaker,
} from './composites/breaker.js'
export { type BroadcastOptions, broadcast } from './composites/broadcast.js'
export { type BufferOptions, type BufferTransport, buffer } from './composites/buffer.js'
export { demux } from './composites/demux.js'
export { type FallbackOptions, fallback } from './composites/fallback.js'
export { type RetryOptions, retry } from './composites/retry.js'
export { route } from './composites/route.js'
export { discard } from './in-process/discard.js'
export { type LocalOptions, local } from './in-process/local.js'
export { capture } from './message/capture.js'
export { remainingDelay } from './message/delay.js'
export { encapsulate, toThrown } from './message/exception.js'
export { callName, identify, serviceName, uniqueId } from './message/identity.js'
export type {
  Continuation,
  EncapsulatedException,
  Message,
  Metadata,
  Middleware,
  Result,
} from './message/message.js'
export { toMessage } from './message/shape.js'
export { type DedupeOptions, dedupe } from './middleware/dedupe.js'
export type { DedupeClaim, DedupeStore } from './middleware/dedupe-store.js'
export { type LoggingOptions, logging } from './middleware/logging.js'
export { type ArgumentSchemas, type StandardSchema, validate } from './middleware/validate.js'
export { type Producer, type QueueCallerOptions, queueCaller } from './queue/caller.js'
export { failedJob } from './queue/failed-job.js'
export { type Inbox, parseReplyAddress, type ReplyAddress } from './queue/inbox.js'
export type { Job, JobOptions, Verdict } from './queue/job.js'
export { type JobSource, type QueueWorker, queueWorker } from './queue/worker.js'
export type { ServeOptions } from './server/dispatcher.js'
export { type Dispatcher, dispatcher } from './server/dispatcher.js'
export { type Server, serve } from './server/serve.js'
export { Terminate } from './server/terminate.js'
export { type CurrentCall, currentCall, servedCall } from './service/current-call.js'
export { type Remote, remote, type ServiceOptions, service } from './service/service.js'
export type { Conduit, ConduitOptions, FailedJob, Queue, QueueCounts } from './transport/broker.js'
export { type PendingCall, PendingCalls, type PendingCallsOptions } from './transport/pending-calls.js'
export { type Connection, type Reconnecting, reconnecting } from './transport/reconnecting.js'
export { errorReporter } from './transport/report.js'
export type {
  Delivery,
  ErrorListener,
  Handler,
  Listener,
  ListenOptions,
  Peer,
  QueueTransport,
  SendOptions,
  ServableTransport,
  Transport,
} from './transport/transport.js'
export { type ClassOptions, registerClass } from './values/class-registry.js'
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
export type { WireOptions } from './wire/wire-options.js'

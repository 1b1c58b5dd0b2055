// What a program that calls or serves needs.

export {
  AsirError,
  type AsirErrorCode,
  type AsirErrorOptions,
  type ValidationIssue,
} from './base/asir-error.js'
export type { BackoffOptions } from './base/backoff.js'
export { observeTransports, type TransportEvent } from './base/events.js'
export type { Payload } from './base/payload.js'
export { client, receiverOf } from './client/client.js'
export type {
  Arriving,
  CallOptions,
  Client,
  JobCallOptions,
  JobClient,
  QueueClient,
} from './client/client-types.js'
export { type Clients, clients } from './client/clients.js'
export { type ResumeOptions, type ResumeState, resume } from './client/resume.js'
export { chain } from './coders/chain.js'
export type { Coder } from './coders/coder.js'
export { json } from './coders/json.js'
export { base64, coder, identity, nullCoder } from './coders/simple-coders.js'
export type { ValueCoderOptions } from './coders/value-coder.js'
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
export type { WireOptions } from './encoding/wire-options.js'
export { discard } from './in-process/discard.js'
export { type LocalOptions, local } from './in-process/local.js'
export { service } from './in-process/service.js'
export { encapsulate, toThrown } from './message/exception.js'
export { callName, serviceName } from './message/identity.js'
export { Permanent, RetryLater } from './message/job-errors.js'
export type { DebounceOptions, Terms, Tracking, TrackingOptions } from './message/job-terms.js'
export type {
  CallSite,
  Continuation,
  EncapsulatedException,
  Message,
  Metadata,
  Middleware,
  Result,
} from './message/message.js'
export type { ErrorOf, Method, ProgressOf } from './message/method-types.js'
export { StatusError } from './message/status-error.js'
export { type Batch, type BatchedResult, type BatchOptions, batched } from './methods/batched.js'
export type { MethodBuilder, MethodCall, Sides } from './methods/builder-types.js'
export { method } from './methods/method.js'
export { checkOnly } from './middleware/check-only.js'
export { type DedupeOptions, dedupe } from './middleware/dedupe.js'
export type { DedupeClaim, DedupeStore } from './middleware/dedupe-store.js'
export { type GuardCheck, guard } from './middleware/guard.js'
export { type LoggingOptions, logging } from './middleware/logging.js'
export { type ArgumentSchemas, validate } from './middleware/validate.js'
export type { FlowOptions } from './multiplexing/stream-options.js'
export type { QueueLimits } from './queue/contract/job-steps.js'
export type { JobOptions } from './queue/worker/job.js'
export type { ServeOptions } from './server/dispatcher.js'
export { type Health, type RunningServer, type Server, serve } from './server/serve.js'
export { Terminate } from './server/terminate.js'
export { type CallContext, type CurrentCall, currentCall, servedCall } from './service/current-call.js'
export { declarationOf } from './service/declaration.js'
export { type Exposing, type Remote, remote, type ServiceOptions, type Unexposed } from './service/service.js'
export { methodsOf, type Services } from './service/services.js'
export { type StreamEnd, streamEnd } from './streams/stream-end.js'
export type { UploadProgress } from './streams/upload-progress.js'
export type {
  Conduit,
  ConduitOptions,
  FailedJob,
  JobFailure,
  Queue,
  QueueCounts,
} from './transport/broker.js'
export type { GroupLimits, GroupStatus, JobGroup, Rate } from './transport/groups.js'
export type {
  BasicJobQueue,
  CurrentJob,
  HandleOf,
  HistoryEntry,
  JobHandle,
  JobQueue,
  JobSelection,
  JobState,
  JobStatus,
  ListOptions,
  ScheduleNote,
  ScheduleStatus,
  WaitOptions,
} from './transport/jobs.js'
export type { QueueActivity, QueueOverview, Throughput, WorkerStatus } from './transport/overview.js'
export type { MethodDeclaration, MethodLimits, ServedMethod } from './transport/served-method.js'
export type { Timetable, TimetableEntry, TimetableMove } from './transport/timetable.js'
export type {
  ErrorListener,
  JobTransport,
  Peer,
  QueueTransport,
  SendOptions,
  ServableTransport,
  Transport,
  WorkerOptions,
} from './transport/transport.js'
export type { Arrived } from './values/arrived.js'
export { type ClassOptions, registerClass, registerClasses } from './values/class-registry.js'
export { travelsAsJson } from './values/json-notice.js'
export type { StandardSchema } from './values/standard-schema.js'

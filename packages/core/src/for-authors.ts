// Helpers for transports and coders, beside `driver/index.ts`. The guide to extending names each of them.

export {
  type Responder,
  type ResponderOptions,
  type ResponderPort,
  responders,
} from './answering/responder.js'
export { LazyAbort, onAbort } from './base/abort.js'
export { Activity } from './base/activity.js'
export { type Address, parseAddress, withPort } from './base/address.js'
export { describeError, wrapError } from './base/asir-error.js'
export { backoff } from './base/backoff.js'
export { Fifo } from './base/fifo.js'
export { checkOptions, type OptionNames } from './base/option-names.js'
export { LIMITS, numberOption, printable, quote } from './base/options.js'
export { isPayload, joinPayloads, toBytes, toText } from './base/payload.js'
export { type RealTime, realTime } from './base/real-time.js'
export { after, endsWithin, oncePerTick, sleep } from './base/timers.js'
export { type BatchCaller, batchCaller } from './calling/batch-caller.js'
export { type PendingCall, PendingCalls, type PendingCallsOptions } from './calling/pending-calls.js'
export type { CoderStages } from './coders/coder.js'
export { parseJson } from './coders/json.js'
export { type ValueFormat, valueCoder } from './coders/value-coder.js'
export type { Packed } from './encoding/batch-codec.js'
export { type MessageCodec, messageCodec } from './encoding/message-codec.js'
export { frame } from './framing/frame.js'
export { FrameReader, type FrameReaderOptions } from './framing/frame-reader.js'
export { capture } from './message/capture.js'
export { remainingDelay } from './message/delay.js'
export { identify, uniqueId } from './message/identity.js'
export { rejection } from './message/rejection.js'
export { toMessage } from './message/shape.js'
export { covering } from './middleware/scope.js'
export { OPTION_NAMES } from './option-lists.js'
export { type Dispatcher, dispatcher } from './server/dispatcher.js'
export { errorReporter } from './transport/report.js'
export type { Delivery, Handler, Listener, ListenOptions } from './transport/transport.js'
export type { Tree } from './values/tree.js'

import { LIMITS, numberOption } from '../base/options.js'
import { batchCodec } from '../encoding/batch-codec.js'
import { messageCodec } from '../encoding/message-codec.js'
import type { Cargo } from '../encoding/transferred-bytes.js'
import { CALL, RESULT } from '../encoding/tuples.js'
import { resolveWire, type WireOptions } from '../encoding/wire-options.js'
import { type FlowOptions, flowSettings } from '../multiplexing/stream-options.js'
import { errorReporter } from '../transport/report.js'
import type { Handler, ListenOptions } from '../transport/transport.js'
import { FramedResponder } from './framed-responder.js'
import { HeldCalls } from './held-calls.js'
import { type LoneCalls, loneCalls } from './lone-calls.js'
import type { Responder, ResponderPort } from './responder.js'
import type { Setup } from './responder-setup.js'

/** The coders and limits of a server's half of the wire. */
export interface ResponderOptions extends WireOptions, FlowOptions {
  /** Calls running for one connection; more wait until one ends. Default 1,024. */
  maxCalls?: number
  /** Delayed calls waiting for one connection; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

/** What a responder needs beside the user's options. */
interface Serving extends Pick<ListenOptions, 'reserve' | 'yields' | 'defersUpload' | 'onError'> {
  /** Callers count a one-way call as delivered once they have written it. */
  trustWrites?: boolean
  cargo?: Cargo
  /**
   * For a medium with no other backpressure. While this is true, a one-way call is acknowledged only when it has ended.
   */
  isCrowded?(): boolean
}

/**
 * Returns a function that makes the responder for each connection or request. Its `run` takes a call that came without
 * frames, under the same limits.
 */
export function responders(
  handler: Handler,
  options: ResponderOptions & Serving = {},
): ((port: ResponderPort) => Responder) & LoneCalls {
  const wire = resolveWire(options)
  const writing = { cargo: options.cargo, maxPayload: wire.maxPayload }
  const setup: Setup = {
    handler,
    reserve: options.reserve,
    yields: options.yields,
    defersUpload: options.defersUpload,
    streamSettings: flowSettings(options),
    isCrowded: options.isCrowded,
    held: new HeldCalls(),
    trustWrites: options.trustWrites === true,
    calls: batchCodec(wire.coder, CALL),
    results: batchCodec(wire.resultCoder, RESULT, writing),
    tabledResults: batchCodec(wire.resultCoder, RESULT, { ...writing, tables: true }),
    resultCoder: wire.resultCoder,
    records: messageCodec(options),
    maxCalls: numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls),
    maxBuffered: numberOption('maxBuffered', options.maxBuffered, LIMITS.maxBuffered),
  }
  const respond = (port: ResponderPort): Responder => new FramedResponder(setup, port)
  return Object.assign(respond, loneCalls(setup, errorReporter(options.onError)))
}

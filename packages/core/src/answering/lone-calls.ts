import { AsirError } from '../base/asir-error.js'
import { remainingDelay } from '../message/delay.js'
import type { Message, Result } from '../message/message.js'
import type { ErrorListener, Peer } from '../transport/transport.js'
import { footprint } from '../values/footprint.js'
import { Admission } from './admission.js'
import { DeferredUpload } from './deferred-upload.js'
import { IncomingCall } from './incoming-call.js'
import type { Setup } from './responder-setup.js'

/** A request that holds one call and no frames, such as plain JSON. */
export interface LoneRequest {
  readonly peer?: Peer
  readonly context?: object
  /** The bytes of its body. */
  readonly size: number
  /** Its answer can be a stream. */
  readonly streams?: boolean
  /** Reads the call's arguments, once its method's first checks have passed. Set it only if `defersUpload` says so. */
  readArguments?(): Promise<unknown[]>
  /** A one-way call that is not delayed is acknowledged only when it has ended. */
  readonly acknowledgesAtEnd?: boolean
  /** Tells a one-way call's sender that it was taken, or else why not. */
  acknowledge(refusal?: unknown): void
  /** Core asks for this only if the call's signal is read. */
  watch(onGone: () => void): void
}

export interface LoneCalls {
  /** Resolves when the call has ended. Rejects if it is refused, unless `acknowledge` is told of that. */
  run(message: Message, request: LoneRequest): Promise<Result>
}

class LoneCall extends IncomingCall {
  #unwatched: LoneRequest | undefined

  constructor(id: number, message: Message, request: LoneRequest) {
    super(id, message, request.peer, request.size)
    this.context = request.context
    this.delayed = remainingDelay(message) > 0
    this.streams = request.streams === true
    this.acknowledgesAtEnd = request.acknowledgesAtEnd === true && !this.delayed
    this.#unwatched = message.oneWay ? undefined : request
    if (!request.readArguments) return
    this.upload = new DeferredUpload(0, request.readArguments, (args, arrived) => {
      message.arguments = arrived
      // As for any other call: it refuses what would fill the heap, or notes that a schema could.
      footprint(message, request.size)
      args.splice(0, args.length, ...arrived)
    })
  }

  override get signal(): AbortSignal {
    this.#unwatched?.watch(() => this.abort(new AsirError('connection_lost', 'The caller disconnected')))
    this.#unwatched = undefined
    return super.signal
  }
}

export function loneCalls(setup: Setup, onError: ErrorListener): LoneCalls {
  // `maxCalls` is for one connection, and each of these calls has its own.
  const admission = new Admission({ ...setup, maxCalls: Number.POSITIVE_INFINITY, onError, onBacklog() {} })
  let count = 0
  return {
    run: (message, request) =>
      new Promise((resolve, reject) => {
        const incoming = new LoneCall(++count, message, request)
        admission.reserve(incoming)
        incoming.settle = { resolve, reject }
        if (message.oneWay && (incoming.awaitsMiddleware || incoming.acknowledgesAtEnd))
          incoming.acknowledge = (refusal) => request.acknowledge(refusal)
        else if (message.oneWay) request.acknowledge()
        admission.admit(incoming)
      }),
  }
}

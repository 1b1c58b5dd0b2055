import { client } from '../client/client.js'
import type { CallOptions } from '../client/client-types.js'
import type { Message } from '../message/message.js'
import type { RunningCall } from '../server/running-call.js'
import { asAmbient, type CallContext, context } from '../service/current-call.js'
import { lookup } from '../service/service.js'
import type { CurrentJob } from '../transport/jobs.js'
import type { Peer, Transport } from '../transport/transport.js'
import type { MethodCall } from './builder-types.js'

/**
 * One method's view of its call. It has a context of its own, so that what its checks add reaches neither the call's
 * continuation nor, through a shared class instance, the other calls of its request.
 */
export class DeclaredCall implements MethodCall {
  readonly message: Message
  /** What the schemas have given so far. */
  input: unknown
  readonly args: unknown[]
  readonly #served: RunningCall
  #context: CallContext | undefined

  constructor(served: RunningCall, args: unknown[]) {
    this.message = served.message
    this.args = args
    this.#served = served
  }

  get context(): CallContext {
    return this.#context ?? this.#served.context
  }

  set context(given: CallContext) {
    this.#context = given
  }

  get signal(): AbortSignal {
    return this.#served.signal
  }

  get deadline(): number | undefined {
    return this.#served.deadline
  }

  get peer(): Peer {
    return this.#served.peer
  }

  get queued(): boolean {
    return this.#served.queued
  }

  get job(): CurrentJob {
    return this.#served.job
  }

  get finished(): boolean {
    return this.#served.finished
  }

  get limitId(): string | undefined {
    return this.#served.limitId
  }

  /** The call as its server has it. */
  get served(): RunningCall {
    return this.#served
  }

  get client(): typeof client {
    const make = (target: object, transport?: Transport, defaults?: CallOptions): object => {
      const way = transport ?? (target && lookup.serviceOf?.(target)?.inProcess(this.context))
      return this.#calling(client(target, way as Transport, defaults))
    }
    return make as typeof client
  }

  narrow(transport: Transport): Pick<Transport, 'send'> | undefined {
    return this.#served.narrow(transport)
  }

  readUpload(): Promise<void> | undefined {
    return this.#served.upload?.read(this.args)
  }

  /** Runs work with this as its `currentCall()`. */
  enter<Value>(work: () => Value): Value {
    const outer = context.running
    context.running = this
    try {
      return asAmbient(this, work)
    } finally {
      context.running = outer
    }
  }

  /** A client whose calls are made inside this one, whatever has been awaited since. */
  #calling(made: object): object {
    return new Proxy(made, {
      get: (_, name) => {
        const member: unknown = Reflect.get(made, name)
        if (typeof member !== 'function' || name in Object.prototype) return member
        if (name === '$with' || name === '$job') return (options: unknown) => this.#calling(member(options))
        return (...args: unknown[]) => this.enter(() => member(...args))
      },
    })
  }
}

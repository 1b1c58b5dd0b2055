import type { Continuation, Metadata, Middleware, Result } from '../message/message.js'

export interface CallOptions {
  /** The method starts no sooner than this many ms after the call, or than this moment. */
  delay?: number | Date
  /** Resolve, with nothing, once the message is handed over. */
  oneWay?: boolean
  /** In ms, counted after any delay, for the whole call with its retries. Default 30,000 for a remote call. */
  timeout?: number
  signal?: AbortSignal
  /** Travels with the message. `$with` adds to the defaults' metadata. */
  metadata?: Metadata
  /** Middleware, outermost first. `$with` adds to the defaults' middleware. */
  use?: Middleware | readonly Middleware[]
  /** Runs in the caller when a Result comes back, also one with an exception. */
  onResult?: (result: Result) => unknown
  /** A served method that the worker calls with the Result. */
  continueWith?: Continuation
}

/** `true` gives void, `false` the value, and `boolean` either. */
type Answer<Value, OneWay extends boolean> = [OneWay] extends [true]
  ? // biome-ignore lint/suspicious/noConfusingVoidType: it ends up in a Promise
    void
  : [OneWay] extends [false]
    ? Value
    : Value | undefined

type Either<A extends boolean, B extends boolean> = A extends true ? true : B

/** What the options say about `oneWay`, or `Otherwise` when they are silent. */
export type OneWayIn<Options, Otherwise extends boolean> = 'oneWay' extends keyof Options
  ? Extract<Options['oneWay'], boolean> | (undefined extends Options['oneWay'] ? Otherwise : never)
  : Otherwise

/** Makes a misspelt option an error, which a type parameter alone would let through. */
export type OnlyCallOptions<Options> = Options & Record<Exclude<keyof Options, keyof CallOptions>, never>

type Uncallable = `_${string}` | `$${string}` | 'then' | 'toJSON' | keyof typeof Object.prototype

type Methods<Service, OneWay extends boolean> = {
  readonly [Name in keyof Service as Name extends Uncallable | symbol
    ? never
    : Service[Name] extends (...args: never[]) => unknown
      ? Name
      : never]: Service[Name] extends (...args: infer Arguments) => infer Value
    ? (...args: Arguments) => Promise<Answer<Awaited<Value>, OneWay>>
    : never
}

/** A service's methods, each returning a promise that follows the transport and the `oneWay` option. */
export type Client<
  Service,
  TransportOneWay extends boolean = false,
  CallOneWay extends boolean = false,
> = Methods<Service, Either<TransportOneWay, CallOneWay>> & {
  /** The same client with more options. */
  $with<const Options extends CallOptions>(
    options: OnlyCallOptions<Options>,
  ): Client<Service, TransportOneWay, OneWayIn<Options, CallOneWay>>
}

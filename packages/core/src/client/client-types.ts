import type { Terms, TrackingOptions } from '../message/job-terms.js'
import type { Continuation, Metadata, Middleware, Result } from '../message/message.js'
import type { Method as MadeMethod, MethodTypes, ProgressOf, TypesOf } from '../message/method-types.js'
import type { Unexposed } from '../service/service.js'
import type { UploadProgress } from '../streams/upload-progress.js'
import type { JobHandle } from '../transport/jobs.js'
import type { Arrived } from '../values/arrived.js'

/** How a call is made. Pass them to `$with`, or as the third argument of `client`. */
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
  /** Runs as the Blobs, Files and streams in the arguments are sent. */
  onUploadProgress?: (progress: UploadProgress) => void
  /** A served method that the worker calls with the Result. */
  continueWith?: Continuation
}

/** Any async iterable arrives as a plain one, unless it is handed over `Direct`. */
type Streamed<Value, Direct> = Direct extends true
  ? Value
  : 0 extends 1 & Value
    ? Value
    : Value extends { toJSON(): unknown }
      ? Value
      : Value extends AsyncIterable<infer Item>
        ? AsyncIterable<Item>
        : Value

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

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

type Signature = [self: unknown, args: readonly unknown[], value: unknown]

/** The last nine signatures, without their type parameters. A method with fewer repeats its first. */
type LastSignatures<Method> = Method extends {
  (this: infer T1, ...args: infer A1): infer V1
  (this: infer T2, ...args: infer A2): infer V2
  (this: infer T3, ...args: infer A3): infer V3
  (this: infer T4, ...args: infer A4): infer V4
  (this: infer T5, ...args: infer A5): infer V5
  (this: infer T6, ...args: infer A6): infer V6
  (this: infer T7, ...args: infer A7): infer V7
  (this: infer T8, ...args: infer A8): infer V8
  (this: infer T9, ...args: infer A9): infer V9
}
  ? [
      [T1, A1, V1],
      [T2, A2, V2],
      [T3, A3, V3],
      [T4, A4, V4],
      [T5, A5, V5],
      [T6, A6, V6],
      [T7, A7, V7],
      [T8, A8, V8],
      [T9, A9, V9],
    ]
  : never

type WithoutRepeats<List> = List extends [infer First, infer Second, ...infer Rest]
  ? Same<First, Second> extends true
    ? WithoutRepeats<[Second, ...Rest]>
    : List
  : List

type Signatures<Method> = Extract<WithoutRepeats<LastSignatures<Method>>, Signature[]>

/** True if a client answers this signature just as the service does: no `this`, and no more than a Promise. */
type IsFaithful<Each> = Each extends [infer Self, unknown, infer Value]
  ? unknown extends Self
    ? Same<Value, Promise<Awaited<Value>>>
    : false
  : never

/** Nine signatures may hide a tenth, and a function's own properties are not on a client. */
type KeepsItsType<Method, List extends Signature[]> = List['length'] extends 9
  ? false
  : [IsFaithful<List[number]>, keyof Method] extends [true, never]
    ? true
    : false

type Overloads<List, OneWay extends boolean, Direct> = List extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? ((...args: First[1]) => Promise<Answer<Streamed<Awaited<First[2]>, Direct>, OneWay>>) &
      Overloads<Rest, OneWay, Direct>
  : unknown

/** TypeScript cannot change a generic signature's result, so only a method that needs no change stays generic. */
type Unusual<Method, OneWay extends boolean, Direct> = [
  OneWay,
  KeepsItsType<Method, Signatures<Method>>,
] extends [false, true]
  ? Method
  : Overloads<Signatures<Method>, OneWay, Direct>

/** An untyped member, or a union of functions, has no list of signatures. */
type IsLoose<Method, Whole = Method> = unknown extends Method
  ? true
  : Method extends unknown
    ? Same<Method, Whole> extends true
      ? false
      : true
    : never

export type IsUnexposed<Member> = unknown extends Member ? false : [Member] extends [Unexposed] ? true : false

/** A plain method keeps its place here, because a released program may give its client a type that has it. */
type NameOf<Member, Name> =
  TypesOf<Member> extends undefined
    ? [Member] extends [(...args: never[]) => unknown]
      ? Name
      : never
    : IsUnexposed<Member> extends true
      ? never
      : Name

type PlainMethod<Member, OneWay extends boolean, Direct> = [Member] extends [
  (...args: infer Arguments) => infer Value,
]
  ? true extends Same<Member, (...args: Arguments) => Value> | IsLoose<Member>
    ? (...args: Arguments) => Promise<Answer<Streamed<Awaited<Value>, Direct>, OneWay>>
    : Unusual<Member, OneWay, Direct>
  : never

type ClientMethod<Member, Types, OneWay extends boolean, Direct> =
  Types extends MethodTypes<infer Arguments, infer Value, infer Errors, infer Progress>
    ? MadeMethod<Arguments, Answer<Streamed<Value, Direct>, OneWay>, Errors, Progress>
    : PlainMethod<Member, OneWay, Direct>

type Methods<Service, OneWay extends boolean, Direct> = {
  readonly [Name in keyof Service as Name extends Uncallable | symbol
    ? never
    : NameOf<Service[Name], Name>]: ClientMethod<Service[Name], TypesOf<Service[Name]>, OneWay, Direct>
}

type ArrivingOverloads<List, Registered> = List extends [infer First extends Signature, ...infer Rest]
  ? ((...args: First[1]) => Promise<Arrived<Awaited<First[2]>, Registered>>) &
      ArrivingOverloads<Rest, Registered>
  : unknown

/** A service whose results are typed as they arrive: `remote<Arriving<typeof Shop, Decimal>>('Shop')`. */
export type Arriving<Service, Registered = never> = {
  [Name in keyof Service]: Service[Name] extends (...args: never[]) => unknown
    ? TypesOf<Service[Name]> extends MethodTypes<infer Arguments, infer Value, infer Errors, infer Progress>
      ? MadeMethod<Arguments, Arrived<Value, Registered>, Errors, Arrived<Progress, Registered>>
      : ArrivingOverloads<Signatures<Service[Name]>, Registered>
    : Service[Name]
}

/** A service's methods, each returning a promise that follows the transport and the `oneWay` option. */
export type Client<
  Service,
  TransportOneWay extends boolean = false,
  CallOneWay extends boolean = false,
  Direct extends boolean = false,
> = Methods<Service, Either<TransportOneWay, CallOneWay>, Direct> & {
  /** The same client with more options. */
  $with<const Options extends CallOptions>(
    options: OnlyCallOptions<Options>,
  ): Client<Service, TransportOneWay, OneWayIn<Options, CallOneWay>, Direct>
}

export interface QueueCallOptions extends CallOptions, Terms {}

export type OnlyQueueOptions<Options> = Options &
  Record<Exclude<keyof Options, keyof QueueCallOptions>, never>

/** The options of `$job`. Its `timeout` and `signal` bound the sending, and not the job. */
export interface JobCallOptions extends Omit<QueueCallOptions, 'oneWay' | 'onResult'>, TrackingOptions {}

/** A client of a queue, whose options include `attempts`, `backoff` and `runTimeout`. */
export type QueueClient<
  Service,
  TransportOneWay extends boolean = true,
  CallOneWay extends boolean = false,
> = Methods<Service, Either<TransportOneWay, CallOneWay>, false> & {
  /** The same client with more options. */
  $with<const Options extends QueueCallOptions>(
    options: OnlyQueueOptions<Options>,
  ): QueueClient<Service, TransportOneWay, OneWayIn<Options, CallOneWay>>
}

type JobMethods<Service> = {
  readonly [Name in keyof Methods<Service, false, false>]: Methods<Service, false, false>[Name] extends (
    ...args: infer Arguments
  ) => infer Value
    ? (
        ...args: Arguments
      ) => Promise<JobHandle<Awaited<Value>, ProgressOf<Methods<Service, false, false>[Name]>>>
    : never
}

/** A client of a queue that keeps records of jobs. */
export type JobClient<
  Service,
  TransportOneWay extends boolean = true,
  CallOneWay extends boolean = false,
> = Methods<Service, Either<TransportOneWay, CallOneWay>, false> & {
  /** The same client with more options. */
  $with<const Options extends QueueCallOptions>(
    options: OnlyQueueOptions<Options>,
  ): JobClient<Service, TransportOneWay, OneWayIn<Options, CallOneWay>>
  /** The same methods, each of which resolves with a handle once the queue has the job. */
  $job(options?: JobCallOptions): JobMethods<Service>
}

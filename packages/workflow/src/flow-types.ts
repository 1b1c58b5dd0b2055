import type {
  BackoffOptions,
  BasicJobQueue,
  CallOptions,
  Client,
  JobCallOptions,
  Remote,
  Transport,
} from '@asir/core'
import type { EventType } from './event.js'

/** How one step is run. */
export interface StepOptions {
  /** Runs of a step that throws, the first included. Default 1. */
  attempts?: number
  /** The waits between them. Default: 1 s, doubling to 10 minutes. */
  backoff?: BackoffOptions
  /** An attempt that takes longer than this many ms is aborted, and fails. Default: none, but 30,000 for a remote call. */
  timeout?: number
}

/** The options of a call that is a step. */
export interface StepCallOptions extends StepOptions, Pick<CallOptions, 'metadata' | 'use'> {}

/** The options of a call that is a child. Its `id` defaults to one that is made from its parent's. */
export type ChildOptions = Omit<
  JobCallOptions,
  'debounce' | 'tick' | 'signal' | 'timeout' | 'onUploadProgress'
>

/** The second argument of `flow.undo`. */
export interface UndoOptions {
  /** In the history. Default: that of the step which ended last. */
  name?: string
  /** Default 10. A step that has used up `attempts` of its own ends them. */
  attempts?: number
  /** Default: 1 s, doubling to 10 minutes. */
  backoff?: BackoffOptions
  /** An attempt fails once it has awaited something other than `flow` for this many ms. Default 60,000. */
  timeout?: number
}

/** What a step's function is given. */
export interface Step {
  /** The same at each attempt and after a crash, and different for every other step of every run. */
  readonly key: string
  /** Aborts at the step's timeout, and when the run is cancelled or loses its job. */
  readonly signal: AbortSignal
  /** From 1. */
  readonly attempt: number
}

/** A service's methods, each call of which is a step. */
export type StepClient<Service, OneWay extends boolean = false> = Omit<Client<Service, OneWay>, '$with'> & {
  $with(options: StepCallOptions): StepClient<Service, OneWay>
}

/** A service's methods, each call of which is a job, and gives that job's result. */
export type ChildClient<Service> = Omit<Client<Service>, '$with'> & {
  $with(options: ChildOptions): ChildClient<Service>
  /** The same as `$with`. */
  $job(options?: ChildOptions): ChildClient<Service>
}

type ServiceOf<Target> = Target extends Remote<infer Service> ? Service : Target

/** All that a workflow does beyond computing goes through this, so that it is recorded and is not repeated. */
export interface Flow {
  /** Its job's id. */
  readonly id: string
  /** Runs a function, and records what it gives or throws. */
  step<Value>(
    name: string,
    work: (step: Step) => Value | PromiseLike<Value>,
    options?: StepOptions,
  ): Promise<Value>
  /** Without a transport, the calls run in this process with the run's context. */
  client<Target extends object, OneWay extends boolean = false>(
    target: Target,
    transport?: Transport<OneWay>,
    defaults?: StepCallOptions,
  ): StepClient<ServiceOf<Target>, OneWay>
  /** Its jobs go to the run's own queue, or to another of the same broker. */
  child<Target extends object>(
    target: Target,
    transport?: { readonly queue: BasicJobQueue },
    defaults?: ChildOptions,
  ): ChildClient<ServiceOf<Target>>
  /** For so many ms, or until a moment. */
  sleep(time: number | Date): Promise<void>
  /** Gives the oldest event of this type that no other wait has taken. */
  wait<Value>(type: EventType<Value>, options?: { timeout?: undefined }): Promise<Value>
  /** Gives undefined after the timeout, which is in ms or a moment. */
  wait<Value>(type: EventType<Value>, options: { timeout?: number | Date }): Promise<Value | undefined>
  /** If the run fails for good or is cancelled, these functions run one by one, the latest first. */
  undo(work: () => unknown, options?: UndoOptions): void
  /** The time, in ms since 1970, as a step. */
  now(): Promise<number>
  /** A random UUID, as a step. */
  uuid(): Promise<string>
  /** A random number from 0 up to 1, as a step. */
  random(): Promise<number>
  /** Gives what `latest` was when the run first came here, or 0 if it had passed here before this line was written. */
  version(name: string, latest?: number): Promise<number>
  /** Starts the run afresh with these arguments and an empty journal. It keeps its id and its unread events. */
  restart(...args: unknown[]): Promise<never>
}

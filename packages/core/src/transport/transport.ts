import type { EncapsulatedException, Message, Result } from '../message/message.js'
import type { Conduit, ConduitOptions, Queue } from './broker.js'
import type { CurrentJob, JobQueue } from './jobs.js'
import type { OpenJournal } from './journal.js'
import type { ServedMethod } from './served-method.js'

/** The limits of one call, as a transport gets them. */
export interface SendOptions {
  /** In ms, counted after the message's delay. A remote transport defaults to 30,000. */
  timeout?: number
  signal?: AbortSignal
}

/**
 * Delivers messages. `OneWay` is `true` when it never brings a Result back, `false` when it always does, and `boolean`
 * for a composite of both kinds.
 */
export interface Transport<OneWay extends boolean = boolean> {
  /** Undefined for a composite of one-way and two-way parts. */
  readonly oneWay?: OneWay
  /** Names it in errors, so it holds no password. */
  readonly address?: string
  /** It hands the caller's own objects to the method instead of copies. */
  readonly passesReferences?: boolean

  /**
   * Captures the message's values before it returns. Resolves with the Result, or with undefined once a one-way
   * message is handed over. Rejects only when delivery fails: what the service throws is in the Result.
   * When the link breaks, every waiting call rejects promptly, and the next send connects again.
   */
  send(message: Message, options?: SendOptions): Promise<Result | undefined>

  /**
   * Sends what is pending, then rejects the calls that still await a Result, and all later ones, with `closed`.
   * It leaves a server on the same transport running.
   */
  close(): Promise<void>

  /**
   * For a composite: whether this message may go to a queue or a one-way part, and so inherits no deadline or abort.
   */
  defers?(message: Message): boolean

  /** Resolves once messages can arrive. Absent on a transport that only sends. */
  listen?(handler: Handler, options?: ListenOptions): Promise<Listener>

  /** The names of its own options that `serve` takes too, and passes on to `listen`. */
  readonly serveOptions?: readonly string[]

  /** Present where messages wait for a worker. */
  readonly queue?: Queue

  /** Starts the broker that this transport talks to. */
  startConduit?(options?: ConduitOptions): Promise<Conduit>
}

/** A transport with both ends. `Own` holds the options that its `serveOptions` names. */
export interface ServableTransport<OneWay extends boolean = boolean, Own = unknown>
  extends Transport<OneWay> {
  listen(handler: Handler, options?: ListenOptions & Partial<Own>): Promise<Listener>
}

/** What `serve` takes for a queue's worker, beside the options of every server. */
export interface WorkerOptions {
  /** A job of a method that is not served here waits this many ms for a newer worker, and then fails. Default 0. */
  awaitMethods?: number
}

/** A transport through a broker's queue. */
export interface QueueTransport<OneWay extends boolean = boolean> extends ServableTransport<OneWay> {
  readonly queue: Queue
  listen(handler: Handler, options?: ListenOptions & WorkerOptions): Promise<Listener>
  startConduit(options?: ConduitOptions): Promise<Conduit>
}

/** A transport through a broker that keeps records of jobs, so that its clients have `$job`. */
export interface JobTransport<OneWay extends boolean = boolean> extends QueueTransport<OneWay> {
  readonly queue: JobQueue
}

/**
 * Runs a message: waits for its delay and a free slot, then calls the middleware and the method. What they throw
 * is in the Result. It rejects only when it gives up on the call, with an AsirError for the caller. It always
 * settles by the end of the grace time, and answers without a promise when it can.
 */
export type Handler = (message: Message, delivery?: Delivery) => Result | Promise<Result>

/** What a transport knows about one incoming message. */
export interface Delivery {
  /** Aborts when the caller stops waiting. It is read only when needed, so it may be a getter. */
  readonly signal?: AbortSignal
  /** When the caller stops waiting, in ms since 1970 on this machine's clock. */
  readonly deadline?: number
  /** The same moment by `performance.now()`, which keeps the deadline right if the wall clock is stepped. */
  readonly expires?: number
  readonly peer?: Peer
  /** The request's context. Each call gets a copy. */
  readonly context?: object
  /**
   * For a one-way message whose acknowledgement waits, because `reserve` gave true. The handler calls it once the
   * middleware has let the call through. If the handler ends first, an exception in its Result is a refusal.
   */
  readonly onAdmitted?: () => void
  /** The transport can carry a Result that is a stream, which then lives until its reader or `signal` ends it. */
  readonly streams?: boolean
  /**
   * Set by a queue. True when the message runs again after a throw, so its continuation is not called for that failure.
   */
  readonly retriesOnFailure?: boolean
  /** Where the field is present, the handler sets it for a call that must wait. Call it to keep that call from starting. */
  onRevoked?: (reason: Error) => void
  readonly job?: Omit<CurrentJob, 'log'> & Partial<Pick<CurrentJob, 'log'>>
  /** Rejects when the call must end, whether or not its method does. */
  readonly interrupted?: Promise<never>
  /**
   * Decides whether the job runs again, from what the method threw before `forwardable` hid any of it. It overrides
   * `retriesOnFailure`. `isUnknown` says that its method or continuation is not served here.
   */
  judge?(exception: EncapsulatedException, isUnknown?: boolean): RetryDecision
  /** Set by a queue with mailboxes, for a tracked job. */
  readonly openJournal?: (() => Promise<OpenJournal>) | undefined
  /** Set by a queue, whose worker then takes another job. The call goes on once the function given has resolved. */
  lendSlot?(): () => Promise<void> | undefined
  /** Waits for another run of the same message. The time limit of this one starts afresh afterwards. */
  untimed?<Value>(wait: Promise<Value>): Promise<Value>
  /** Set by a queue, which then calls the continuation itself, once it knows how the job ends. */
  takeContinuation?(call: Message): void
}

/**
 * After a throw, a job runs `again` or has had its `last` run. `excused` means that it was cancelled or threw
 * `RetryLater`, which is no failure and is not reported.
 */
export type RetryDecision = 'again' | 'last' | 'excused'

/** Who is calling, as the transport sees it. A message cannot forge this. */
export interface Peer {
  readonly address?: string
  /** An HTTP request's headers, with lower-case names. */
  readonly headers?: Readonly<Record<string, string | undefined>>
  /** The client's TLS certificate, when it was verified. */
  readonly certificate?: {
    readonly subject: Readonly<Record<string, unknown>>
    readonly fingerprint256: string
  }
}

/** Hears of faults that no caller would hear of. */
export type ErrorListener = (error: unknown, message?: Message) => void

/** What `serve` tells a transport's `listen`, beside the handler. */
export interface ListenOptions {
  onError?: ErrorListener
  /** The handler enforces it. A queue also claims no more jobs than this. */
  concurrency?: number
  /** How long `close` may wait for a peer, in ms. */
  grace?: number
  /**
   * Call it before acknowledging a one-way message. It throws if the handler has no room. Otherwise the handler will
   * not refuse that message, and must be given it. With `force`, for a message that was acknowledged on its way here,
   * it never throws, and the transport must slow its sender down instead. It gives true when middleware may still
   * refuse the message; see `Delivery.onAdmitted`.
   */
  reserve?: Reserve
  /** Tells whether a message's method is an async generator. Absent when no method is. */
  yields?: (message: Message) => boolean
  /**
   * For a call that announces Blobs of so many bytes. True if its method may refuse it before they are read. With
   * `whole`, its other arguments would come as late, so it is false where middleware must see those.
   */
  defersUpload?: (message: Pick<Message, 'receiver' | 'selector'>, bytes: number, whole?: boolean) => boolean
  /** Lists the methods that callers can reach. */
  methods?: () => ServedMethod[]
  /** Gives what a caller may learn of an error that came before any call, and reports it as a method's would be. */
  screen?: (thrown: unknown) => EncapsulatedException
}

export type Reserve = (message: Message, force?: boolean) => unknown

/** A transport's running server end, which `listen` gives. */
export interface Listener {
  /** With the real port, where port 0 was asked for. */
  readonly url: string
  /** Takes no more messages, waits for the handler to finish those it has, and delivers their Results. */
  close(): Promise<void>
  /** Why it cannot take work now, such as a broker that is down. Undefined while it can. */
  trouble?(): string | undefined
  /** Resolves if the source of messages ends for good, as when a child's parent goes. The server then closes. */
  readonly ended?: Promise<void>
}

/** A transport's one-way-ness, as a type. */
export type OneWayOf<Part> = Part extends Transport<infer OneWay> ? OneWay : never

/** Marks a transport that hands back the very object that a method returned. */
export interface ByReference {
  readonly passesReferences: true
}

import type { ErrorRecord } from '../values/error-record.js'
import type { Terms, Tracking } from './job-terms.js'

/** Data that travels beside a call's arguments or its result. A caller can write anything here, so do not trust it. */
export type Metadata = Record<string, unknown>

/** Names a served method. */
export interface Continuation {
  service: string
  method: string
}

/** One method call, as plain data. */
export interface Message {
  /** A service's name, or an instance of a service class. */
  receiver: string | object
  selector: string
  arguments: unknown[]
  /** Made when a transport or middleware needs it, and then the same across retries. */
  identifier?: string
  timestamp?: Date
  /** The method does not start before this moment. A number is ms from now, and becomes a Date on the way. */
  delay?: Date | number
  /** Nobody waits for the Result. */
  oneWay?: boolean
  metadata?: Metadata
  /** The worker calls this method with the Result. */
  continueWith?: Continuation
  /** For a queue: how its worker is to run it. */
  terms?: Terms & { readonly producer?: Terms }
  /** For a queue: it is to keep a record that a handle can follow. */
  tracking?: Tracking
}

/** What a method threw, as plain data. */
export interface EncapsulatedException extends ErrorRecord {
  /** Present when what was thrown is not an Error. */
  value?: unknown
}

/** How a call ended: with `exception` if the method threw, else with `result`. */
export interface Result {
  identifier?: string
  result?: unknown
  exception?: EncapsulatedException
  metadata?: Metadata
}

/** Where middleware runs. */
export interface CallSite {
  /** The client's transport, or the one that `serve` was given. */
  readonly transport?: { readonly address?: string; readonly queue?: object }
  /** On a server: whether the message names a method that can be called here. */
  serves?(message: Message): boolean
}

/** Wraps a call, on either end. `next()` passes the same message on. A one-way call has no Result in the caller. */
export type Middleware = (
  message: Message,
  next: (message?: Message) => Promise<Result | undefined>,
  site?: CallSite,
) => Promise<Result | undefined>

import type { Message } from '../message/message.js'

/** How many jobs a queue holds in each state. */
export interface QueueCounts {
  ready: number
  delayed: number
  running: number
  failed: number
}

/** A job that a queue has set aside, until somebody retries or removes it. */
export interface FailedJob {
  /** For `retryFailed` and `removeFailed`. */
  id: string
  /** Absent when the job cannot be decoded. */
  message?: Message
  error?: string
  /** The error as the method threw it, with its stack, where the queue has kept that. */
  failure?: JobFailure
  failedAt?: Date
}

/** What an operator can see and do on a queue. */
export interface Queue {
  /** The name that an option gave it, where the transport's address does not hold that. */
  readonly name?: string
  counts(): Promise<QueueCounts>
  /** Oldest first. */
  listFailed(options?: { limit?: number }): Promise<FailedJob[]>
  /** Makes a failed job ready again. False when there is none with that id. */
  retryFailed(id: string): Promise<boolean>
  removeFailed(id: string): Promise<boolean>
}

/** How `startConduit` runs a broker. */
export interface ConduitOptions {
  /** Keep the broker's data in this folder. Without it, jobs end with the broker. */
  dir?: string
  /** More arguments for the broker's command line. */
  args?: readonly string[]
}

/** A running broker. */
export interface Conduit {
  readonly pid: number
  /** Resolves when the broker's process has ended, for any reason. */
  readonly exited: Promise<void>
  stop(): Promise<void>
}

/** One run that threw or timed out. */
export interface JobFailure {
  readonly name: string
  readonly message: string
  readonly stack?: string
  /** The message of its cause. */
  readonly cause?: string
  /** Its `code`, such as a system's or a database's. */
  readonly code?: string
  /** The first few errors behind it: its cause, that one's cause, and those that an AggregateError holds. */
  readonly causes?: readonly Pick<JobFailure, 'name' | 'message' | 'stack' | 'code'>[]
  readonly at?: Date
}

import type { MessageCodec, Payload } from '@asir/core'

/** The files of a queue, and how messages are kept in them. */
export interface QueueFiles {
  readonly log: string
  readonly checkpoint: string
  readonly failed: string
  readonly rotatedDir: string | undefined
  readonly mode: number
  readonly codec: MessageCodec
  toFrame(payload: Payload): Payload
}

/** Follows the log's path in that of the folder for its tracked jobs. */
export const JOBS = '.jobs'

/** The same for the folder of its workers' notes. */
export const BOARD = '.board'

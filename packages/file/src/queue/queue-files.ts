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

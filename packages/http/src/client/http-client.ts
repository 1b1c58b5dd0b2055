import type { Readable } from 'node:stream'
import type { Payload } from '@asir/core'

export type Headers = Readonly<Record<string, string>>

/** Hears how one request goes. After `onEnd` it hears nothing. */
export interface PostEvents {
  /** The request is about to leave. Until now, a failure means that it certainly did not. */
  onSending(): void
  onHead(status: number, contentType: string, resume: () => void): void
  /** False stops the reading until `resume`. */
  onChunk(chunk: Uint8Array): boolean
  onEnd(failure?: unknown): void
}

/** A runtime's HTTP client, with the connections that it keeps. */
export interface HttpClient {
  /** Returns a function that aborts the request. */
  post(headers: Headers, body: Payload | Readable, events: PostEvents): () => void
  close(): unknown
  /** Its server has moved, so a new one is needed. */
  readonly closed?: boolean
}

import type { Payload } from '../../base/payload.js'
import type { ConnectionOptions } from '../../connection/connection-options.js'
import type { WireOptions } from '../../encoding/wire-options.js'
import type { Message, Result } from '../../message/message.js'
import type { FlowOptions } from '../../multiplexing/stream-options.js'
import type { ReadBody } from './reply-frames.js'

/**
 * A request holds one call, several, or one with its Blobs. `steering` is a control request, with credits and stops for
 * another request's streams.
 */
type RequestKind = 'alone' | 'shared' | 'upload' | 'steering'

/** A medium whose runtime owns the connections, as a browser does. */
export interface FetchDriver<Headers> {
  readonly address: string
  /** False once the server has shown that it sends no heartbeats during a long call. */
  readonly beats?: boolean
  /** Calls share a request only when these are the same as JSON. */
  headers(message: Message): Headers | Promise<Headers>
  /** Gives a reader of the reply's frames, or the payload of a refusal. Rejects if the reply is neither. */
  post(
    body: Payload | Blob,
    headers: Headers,
    kind: RequestKind,
    signal?: AbortSignal,
    /** Set when the caller asks: tell it the share of the body that has left, from 0 to 1. */
    onUploaded?: (share: number) => void,
  ): Promise<ReadBody | Uint8Array>
}

/** The options of a transport that `fetchCaller` makes. */
export interface FetchOptions
  extends WireOptions,
    Omit<ConnectionOptions, 'connectTimeout'>,
    Pick<FlowOptions, 'maxBlobBytes'> {
  /** Calls on their way at once; the rest wait here, unsent. Default 1,024. */
  maxCalls?: number
  /** Calls that may be waiting in all; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

export interface FetchRequest {
  readonly calls: FetchCall[]
  readonly stop: AbortController
  failed?: boolean
  silent?: boolean
  /** Set once a Result has attachments. The response is not read while what it returns is pending. */
  onFrame?(kind: string, ids?: number[], payload?: Uint8Array): unknown
}

export interface FetchCall {
  readonly message: Message
  readonly signal?: AbortSignal
  payload: Payload
  /** The frames of its Blobs. */
  upload?: Blob
  onUploaded?(share: number): void
  headers?: unknown
  /** Set once it has left. */
  request?: FetchRequest
  resolve(result?: Result): void
  reject(error: unknown): void
}

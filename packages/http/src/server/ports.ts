import type { Payload, Peer } from '@asir/core'

export type ResponseHeaders = Record<string, string>

/** A request, from any server. */
export interface Incoming {
  readonly method: string
  /** Its path and query. Under a framework's mounts it is given as each of them sees it, innermost first. */
  urls(): readonly string[]
  /** Another request cannot reach this one, as on a serverless platform. */
  readonly isolated?: boolean
  readonly peer: Peer & Required<Pick<Peer, 'headers'>>
  /** The request and response as the `context` option gets them. */
  native(): readonly [request: unknown, response: unknown]
  /** Rejects with `too_large` past `limit` bytes. */
  body(limit: number): Promise<Payload>
  /** The body as it arrives, of any length. Undefined if a framework has read it already. */
  upload(): Upload | undefined
}

export interface Upload {
  /** Resolves at the body's end, and rejects if that never comes. */
  read(onChunk: (chunk: Uint8Array) => void): Promise<void>
  pause(paused: boolean): void
  /** The response has ended, and the rest is of no use. */
  discard(): void
}

/** Its response. Once the caller has gone, writing does nothing. */
export interface Outgoing {
  /** Its head has been written, perhaps by the user's own code. */
  readonly begun: boolean
  /** The user's own code has set this header. */
  has(name: string): boolean
  /** The whole response at once. With `mayWait`, it may leave together with those of the other requests that are ready. */
  send(status: number, headers: ResponseHeaders, body?: Payload, mayWait?: boolean): void
  /** Or in parts: `begin`, `write` and `end`. */
  begin(status: number, headers: ResponseHeaders): void
  /** False when the caller is not keeping up, until `onDrain`. */
  write(part: Payload): boolean
  end(): void
  /** Ends it so that its reader sees a failure. */
  cut(): void
  watch(events: { onGone(): void; onDrain?(): void }): void
}

/** A request with its response, and the CORS headers that this needs. */
export interface ServerExchange {
  readonly request: Incoming
  readonly response: Outgoing
  readonly cors: ResponseHeaders
  context?: object
  /** Set if it is for the routes of `rest`, whose errors have a form of their own. */
  readonly rest?: RestRequest
}

/** A request under the path of `rest`. */
export interface RestRequest {
  /** Answers one that calls no method, such as a 404, and tells whether it has. */
  answersAlone(exchange: ServerExchange): boolean
  answer(exchange: ServerExchange): Promise<void>
}

export const withType = (cors: ResponseHeaders, type: string): ResponseHeaders => ({
  'content-type': type,
  ...cors,
})

/** ASIR adds to these headers. Any other that it writes takes the place of the user's. */
export const isList = (name: string): boolean => name === 'vary' || name === 'cache-control'

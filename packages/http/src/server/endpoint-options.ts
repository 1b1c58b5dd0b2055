import type { CallContext, OptionNames, ResponderOptions, ServeOptions, Services } from '@asir/core'
import type { Origins } from '@asir/core/driver'

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only refuses returns nothing
type Made = Partial<CallContext> | Error | Response | void

/** Makes `currentCall().context`. What it throws refuses the whole request. */
export type MakeContext<Request, Response> = (request: Request, response: Response) => Made | Promise<Made>

/** What a server does with each request, before its calls. */
export interface RequestOptions<Request, Response> {
  /** Runs once for each request, before its body is read. */
  context?: MakeContext<Request, Response>
  /** The Host headers that are served, such as `example.com`, `*.example.com` or `localhost:3000`. Default: all. */
  hosts?: readonly string[]
  /** The other origins whose pages may call, or `'*'`. Default: none. */
  origins?: Origins
  /** Also serves each method that has a `route`, under this path, such as `/v1`. */
  rest?: string
  /** Services whose methods set headers or cookies. A response does not begin until their calls have ended. */
  setsHeaders?: Services
  /**
   * Keeps a plain JSON call alive through a proxy: after this many ms it is answered 200, and sent a space each second
   * until its body is ready. A failure after that has no status of its own. Default: never.
   */
  plainKeepAlive?: number
}

export interface EndpointOptions<Request = never, Response = never>
  extends ResponderOptions,
    RequestOptions<Request, Response> {}

/** The options of `nodeHandler` and `fetchHandler`, which include those of `serve`. */
export interface HandlerOptions<Request = unknown, Response = unknown>
  extends EndpointOptions<Request, Response>,
    ServeOptions {}

export const REQUEST_OPTIONS: OptionNames<RequestOptions<never, never>> = {
  context: 1,
  hosts: 1,
  origins: 1,
  rest: 1,
  setsHeaders: 1,
  plainKeepAlive: 1,
}

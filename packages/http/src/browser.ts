import type { Transport } from '@asir/core'
import { type CallerOptions, httpCaller } from './client/caller.js'
import { fetchPoster } from './client/fetch-poster.js'

export type { HandlerOptions } from './server/endpoint.js'
export { type FetchHandler, fetchHandler } from './server/fetch-handler.js'

export interface HttpOptions extends CallerOptions {
  /** `include` sends cookies to another origin. */
  credentials?: 'omit' | 'same-origin' | 'include'
}

/** Two-way calls over `fetch`. The URL may be relative to the page. */
export function http(url: string, options: HttpOptions = {}): Transport<false> {
  const address = url.replace(/\?.*/s, '')
  return {
    oneWay: false,
    address,
    ...httpCaller(
      () => address,
      () => fetchPoster(url, options.credentials),
      options,
    ),
  }
}

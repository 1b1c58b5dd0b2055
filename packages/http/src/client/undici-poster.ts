import type { ConnectionOptions } from 'node:tls'
import { type Dispatcher, Pool } from 'undici'
import type { Poster } from './poster.js'

/**
 * Keeps connections alive, and opens another whenever all are busy. Nothing can be asked of an idle one, so it is
 * dropped after `longestIdle` ms, before it could have gone silent unnoticed.
 */
export function undiciPoster(target: () => URL, connect: ConnectionOptions, longestIdle: number): Poster {
  const url = target()
  const path = url.pathname + url.search
  const keepAliveMaxTimeout = Math.min(longestIdle, 600_000)
  const pool = new Pool(url.origin, {
    connect,
    keepAliveMaxTimeout,
    keepAliveTimeout: Math.min(keepAliveMaxTimeout, 4000),
    // Each call has its own timeout, which may be long.
    headersTimeout: 0,
    bodyTimeout: 0,
  } as Pool.Options)
  const user = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`
  const credentials =
    user === ':' ? undefined : { authorization: `Basic ${Buffer.from(user).toString('base64')}` }

  return {
    get closed() {
      return url !== target()
    },
    post(headers, body, events) {
      let request: Dispatcher.DispatchController | undefined
      let aborted = false
      pool.dispatch(
        { path, method: 'POST', headers: credentials ? { ...credentials, ...headers } : headers, body },
        {
          onRequestStart(controller) {
            request = controller
            if (aborted) controller.abort(new Error('aborted'))
            else events.onSending()
          },
          onResponseStart(_, status, responseHeaders) {
            if (status >= 200) events.onHead(status, String(responseHeaders['content-type'] ?? ''))
          },
          onResponseData: (_, chunk) => events.onChunk(chunk),
          onResponseEnd: () => events.onEnd(),
          onResponseError: (_, error) => events.onEnd(error),
        },
      )
      return () => {
        aborted = true
        request?.abort(new Error('aborted'))
      }
    },
    close: () => pool.destroy(),
  }
}

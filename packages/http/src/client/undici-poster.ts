import type { ConnectionOptions } from 'node:tls'
import { type Dispatcher, Pool } from 'undici'
import type { Poster } from './poster.js'

/** Keeps connections alive, and opens another whenever all are busy. */
export function undiciPoster(target: () => URL, connect: ConnectionOptions): Poster {
  let opened: { url: URL; pool: Pool; path: string; credentials?: { authorization: string } } | undefined

  function open(url: URL): NonNullable<typeof opened> {
    void opened?.pool.close()
    // Each call has its own timeout, which may be long.
    const pool = new Pool(url.origin, { connect, headersTimeout: 0, bodyTimeout: 0 } as Pool.Options)
    const user = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`
    const credentials =
      user === ':' ? undefined : { authorization: `Basic ${Buffer.from(user).toString('base64')}` }
    return { url, pool, path: url.pathname + url.search, credentials }
  }

  return {
    post(headers, body, events) {
      if (opened?.url !== target()) opened = open(target())
      const { pool, path, credentials } = opened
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
    close: async () => opened?.pool.destroy(),
  }
}

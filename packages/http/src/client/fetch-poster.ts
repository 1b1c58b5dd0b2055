import type { Poster } from './poster.js'

/** `fetch` does not tell whether a failed request left, so every failure here may have run. */
export function fetchPoster(url: string, credentials: RequestInit['credentials']): Poster {
  return {
    post(headers, body, events) {
      const controller = new AbortController()
      async function exchange(): Promise<void> {
        events.onSending()
        const response = await fetch(url, {
          method: 'POST',
          headers,
          body,
          credentials,
          signal: controller.signal,
        })
        events.onHead(response.status, response.headers.get('content-type') ?? '')
        const reader = response.body?.getReader()
        for (let read = await reader?.read(); read && !read.done; read = await reader?.read())
          events.onChunk(read.value)
      }
      exchange().then(
        () => events.onEnd(),
        (failure) => events.onEnd(failure),
      )
      return () => controller.abort()
    },
    close: async () => {},
  }
}

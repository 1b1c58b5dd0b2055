import type { FetchDriver } from '@asir/core/driver'
import { BEATING, FRAMES, REFUSAL, STATUSES } from '../content-types.js'
import type { CallerOptions } from './caller.js'
import { foreignResponse } from './foreign-response.js'
import { requestHeaders } from './headers.js'
import type { Headers } from './poster.js'

export interface PageOptions extends CallerOptions {
  /** `include` sends cookies to another origin. */
  credentials?: 'omit' | 'same-origin' | 'include'
}

/** `fetch` does not tell whether a failed request left, so every failure here may have run. */
export function pageDriver(url: string, { headers, credentials }: PageOptions): FetchDriver<Headers> {
  const checked = (given: Parameters<typeof requestHeaders>[0]): Headers =>
    requestHeaders(given, FRAMES + STATUSES)
  const fixed = checked(typeof headers === 'function' ? undefined : headers)
  const driver: FetchDriver<Headers> & { beats: boolean } = {
    beats: true,
    address: url.replace(/\?.*/s, ''),
    headers: async (message) => (typeof headers === 'function' ? checked(await headers(message)) : fixed),
    async post(body, sent, signal) {
      const response = await fetch(url, { method: 'POST', headers: sent, body, credentials, signal })
      const type = response.headers.get('content-type') ?? ''
      const reader = type.startsWith(FRAMES) && response.body?.getReader()
      if (reader) {
        driver.beats = type.includes(BEATING)
        return async () => (await reader.read()).value
      }
      const bytes = new Uint8Array(await response.arrayBuffer())
      if (type.startsWith(REFUSAL)) return bytes
      throw foreignResponse(response.status, bytes)
    },
  }
  return driver
}

import type { FetchDriver } from '@asir/core/driver'
import { BEATING, FRAMES, REFUSAL, STATUSES, STREAMS } from '../content-types.js'
import type { CallerOptions } from './caller.js'
import { foreignResponse } from './foreign-response.js'
import { uploadRequest } from './upload-request.js'

export interface PageOptions extends Omit<CallerOptions, 'maxStreams' | 'shareAbortable'> {
  /** `include` sends cookies to another origin. */
  credentials?: 'omit' | 'same-origin' | 'include'
}

/** `fetch` does not tell whether a failed request left, so every failure here may have run. */
export function pageDriver(
  url: string,
  { headers, credentials }: PageOptions,
): FetchDriver<[string, string][]> {
  const driver: FetchDriver<[string, string][]> & { beats: boolean } = {
    beats: true,
    address: url.replace(/\?.*/s, ''),
    async headers(message) {
      const given = (await (typeof headers === 'function' ? headers(message) : headers)) ?? {}
      const entries = Symbol.iterator in given ? [...given] : Object.entries(given)
      // The runtime refuses a name or a value that could start another header.
      return [...new Headers(entries.filter((entry) => entry[1] != null) as [string, string][])]
    },
    async post(body, given, kind, signal, onUploaded) {
      const sent = new Headers(given)
      sent.set('content-type', `${FRAMES}${STATUSES}${STREAMS}; ${kind}=1`)
      const posting = { method: 'POST', headers: sent, body, credentials, signal }
      const response = await (onUploaded ? uploadRequest(url, posting, onUploaded) : fetch(url, posting))
      const type = response.headers.get('content-type') ?? ''
      const reader = type.startsWith(FRAMES) && response.body?.getReader()
      if (reader) {
        driver.beats = type.includes(BEATING)
        return async () => (await reader.read()).value
      }
      const bytes = new Uint8Array(await new Response(response.body).arrayBuffer())
      if (type.startsWith(REFUSAL)) return bytes
      throw foreignResponse(response.status, bytes)
    },
  }
  return driver
}

import { checkOptions, OPTION_NAMES, type Transport } from '@asir/core'
import { fetchCaller } from '@asir/core/driver'
import { type PageOptions, pageDriver } from './client/page-driver.js'

export * from './server/index.js'

export interface HttpOptions extends PageOptions {}

/** Two-way calls over `fetch`. The URL may be relative to the page. */
export function http(url: string, options: HttpOptions = {}): Transport<false> {
  try {
    // Written so that a bundler drops the check from a production build. Without a bundler there is no `process`.
    if (process.env.NODE_ENV !== 'production')
      checkOptions('http', options, { ...OPTION_NAMES.request, headers: 1, credentials: 1, maxBlobBytes: 1 })
  } catch (refusal) {
    if (!(refusal instanceof ReferenceError)) throw refusal
  }
  const driver = pageDriver(url, options)
  return { oneWay: false, address: driver.address, ...fetchCaller(driver, options) }
}

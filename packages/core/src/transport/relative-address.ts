import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { ServableTransport } from './transport.js'

/**
 * For a URL such as `/api`, a transport that refuses only when it is used, and otherwise undefined. A page's modules
 * are loaded on the server too, as when a framework renders them there.
 */
export function relativeAddress(url: string): ServableTransport<false> | undefined {
  if (typeof url !== 'string' || !/^\.{0,2}\//.test(url)) return undefined
  const address = url.replace(/\?.*/s, '')
  const refuse = (): Promise<never> =>
    Promise.reject(
      new AsirError(
        'invalid',
        `The address ${quote(address)} is relative, which works only in a page; on a server, give a whole URL`,
      ),
    )
  return { oneWay: false, address, send: refuse, listen: refuse, async close() {} }
}

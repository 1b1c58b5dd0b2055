import { type Address, AsirError, parseAddress } from '@asir/core'
import { LONGEST_SOCKET_PATH } from '@asir/core/node'

export type Endpoint = { kind: 'unix'; path: string; label: string } | ({ kind: 'tcp' | 'tls' } & Address)

export function parseEndpoint(url: string): Endpoint {
  if (typeof url === 'string' && url.startsWith('unix://')) {
    // Taken as it stands, not as a URL, so that any file name works.
    const path = url.slice('unix://'.length)
    if (path === '' || Buffer.byteLength(path) > LONGEST_SOCKET_PATH) {
      throw new AsirError(
        'invalid',
        `${url}: a Unix socket needs a path of 1 to ${LONGEST_SOCKET_PATH} bytes`,
      )
    }
    return { kind: 'unix', path, label: url }
  }
  const address = parseAddress(url, { tcp: undefined, tls: undefined })
  return { kind: address.scheme as 'tcp' | 'tls', ...address }
}

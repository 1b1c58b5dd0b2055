import { checkOptions, encapsulate, OPTION_NAMES, parseAddress, type ServableTransport } from '@asir/core'
import { defineStream, relativeAddress } from '@asir/core/driver'
import { unusedTls } from '@asir/core/node'
import { connect } from './connect.js'
import { listen } from './listen.js'
import { type Disconnecting, logins } from './logins.js'
import { UPGRADE_OPTIONS, upgrades } from './upgrades.js'
import type { WsOptions, WsServerOptions } from './ws-options.js'

/** What `ws` gives. Its `disconnect` reaches the connections of the server that it was given to. */
export interface WsTransport extends ServableTransport<false, WsServerOptions>, Disconnecting {}

/** Two-way calls and streams over `ws://` or `wss://`, many at once on one connection. */
export function ws(url: string, options: WsOptions = {}): WsTransport {
  checkOptions('ws', options, { ...OPTION_NAMES.stream, ...UPGRADE_OPTIONS, headers: 1, tls: 1 })
  const connected = logins()
  const { disconnect } = connected
  const relative = relativeAddress(url)
  if (relative) return { ...relative, disconnect }
  const given = parseAddress(url, { ws: 80, wss: 443 })
  if (options.tls && given.scheme !== 'wss') throw unusedTls(given.label, 'a wss://')
  // After serving on port 0, the same value calls the port that it got.
  let address = given
  const transport = defineStream(
    {
      get address() {
        return address.label
      },
      connect: (signal) => connect(address, signal, options),
      async listen(accept, context) {
        const { screen = encapsulate, ...served } = context.options ?? {}
        const server = await listen(
          given,
          upgrades(
            { accept, screen, logins: connected, onError: context.onError },
            { ...options, ...served },
          ),
          context,
          options.tls,
        )
        address = server.address
        return server
      },
    },
    options,
  )
  return Object.assign(transport, {
    disconnect,
    serveOptions: [...Object.keys(UPGRADE_OPTIONS), 'maxConnections'],
  })
}

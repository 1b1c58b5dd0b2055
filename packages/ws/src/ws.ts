import { checkOptions, encapsulate, OPTION_NAMES, parseAddress, type ServableTransport } from '@asir/core'
import { defineStream } from '@asir/core/driver'
import { unusedTls } from '@asir/core/node'
import { connect } from './connect.js'
import { listen } from './listen.js'
import { UPGRADE_OPTIONS, upgrades } from './upgrades.js'
import type { WsOptions, WsServerOptions } from './ws-options.js'

/** Two-way calls and streams over `ws://` or `wss://`, many at once on one connection. */
export function ws(url: string, options: WsOptions = {}): ServableTransport<false, WsServerOptions> {
  checkOptions('ws', options, { ...OPTION_NAMES.stream, ...UPGRADE_OPTIONS, headers: 1, tls: 1 })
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
          upgrades(accept, screen, { ...options, ...served }),
          context,
          options.tls,
        )
        address = server.address
        return server
      },
    },
    options,
  )
  return Object.assign(transport, { serveOptions: [...Object.keys(UPGRADE_OPTIONS), 'maxConnections'] })
}

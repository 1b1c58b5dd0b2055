import type { BrokerProgram } from '@asir/core/node'
import { connect } from './connection.js'
import type { Server } from './server.js'

/** Every byte escaped, so that no text can end its line of the configuration. */
const literal = (text: string): string => `"${Buffer.from(text).toString('hex').replace(/../g, '\\x$&')}"`

/** A redis-server that lets in the user and password of `server`. For TLS, its certificate comes in `args`. */
export function redisProgram(server: Server): BrokerProgram {
  const { username = 'default', password, tls } = server.settings
  return {
    command: 'redis-server',
    install: 'apt-get install redis-server, or brew install redis',
    configure({ host, port }, dir) {
      const lines = [`bind ${literal(host)}`, 'save ""']
      lines.push(...(tls ? ['port 0', `tls-port ${port}`] : [`port ${port}`]))
      // With `everysec`, Redis may answer two seconds before it writes.
      if (dir) lines.push(`dir ${literal(dir)}`, 'appendonly yes', 'appendfsync always')
      if (password && username === 'default') lines.push(`requirepass ${literal(password)}`)
      else if (password)
        lines.push(
          'user default off',
          `user ${literal(username)} on ${literal(`>${password}`)} ~* allchannels +@all`,
        )
      return { args: ['-'], input: `${lines.join('\n')}\n` }
    },
    async ping(address) {
      const signal = AbortSignal.timeout(Math.min(Math.ceil(server.connectTimeout), 2 ** 31 - 1))
      await connect(server.settings, address, { signal }, async () => undefined)
    },
  }
}

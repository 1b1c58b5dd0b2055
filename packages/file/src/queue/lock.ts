import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { realpath } from 'node:fs/promises'
import net from 'node:net'
import { basename, dirname, join } from 'node:path'
import { AsirError } from '@asir/core'
import { LONGEST_SOCKET_PATH, listenOnPath } from '@asir/core/node'
import { errorCode } from '../paths.js'

async function socketNames(checkpoint: string): Promise<string[]> {
  const path = join(await realpath(dirname(checkpoint)), basename(checkpoint))
  const name = `asir-${createHash('sha256').update(path).digest('hex').slice(0, 32)}`
  if (process.platform === 'win32') return [`\\\\.\\pipe\\${name}`]
  const beside =
    Buffer.byteLength(`${path}.lock`) <= LONGEST_SOCKET_PATH ? `${path}.lock` : `/tmp/${name}.lock`
  // The abstract name settles a race for a stale file. The file is what other containers can see.
  return process.platform === 'linux' ? [`\0${name}`.padEnd(LONGEST_SOCKET_PATH + 1, '-'), beside] : [beside]
}

/** Locks by listening on a socket, which the kernel frees however the process ends. Gives the way to unlock. */
export async function lock(checkpoint: string): Promise<() => Promise<void>> {
  const servers: net.Server[] = []
  const unlock = async (): Promise<void> => {
    for (const server of servers.reverse()) await once(server.close(), 'close')
  }
  try {
    for (const path of await socketNames(checkpoint)) {
      const server = net.createServer((socket) => socket.destroy())
      await listenOnPath(server, { path, exclusive: true })
      servers.push(server)
    }
    return unlock
  } catch (error) {
    await unlock()
    if (errorCode(error) !== 'EADDRINUSE') throw error
    throw new AsirError(
      'unavailable',
      `another consumer is using the checkpoint ${checkpoint}; stop it, or raise its concurrency`,
    )
  }
}

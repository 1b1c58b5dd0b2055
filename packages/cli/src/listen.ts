import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { describeError } from '@asir/core'

/** Gives the server's URL, with the real port. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    throw new Error(`cannot listen on ${host}:${port}: ${describeError(cause)}`, { cause })
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`
}

import { once } from 'node:events'
import { type AddressInfo, connect, type Server, type Socket } from 'node:net'

export async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

export function hostAndPort(url: string): { host: string; port: number } {
  return { host: '127.0.0.1', port: Number(/:(\d+)/.exec(url)?.[1]) }
}

export async function dial(url: string): Promise<Socket> {
  const socket = connect({ ...hostAndPort(url), noDelay: true })
  await once(socket, 'connect')
  return socket
}

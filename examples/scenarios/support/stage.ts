// Lets one short file show both ends. `serveElsewhere` runs the same file again in a second process, where it
// serves and never returns. Both processes get the same port and the same scratch folder.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Middleware, type ServeOptions, serve, type Transport } from '@asir/core'
import { Email, Letter } from './email.js'

const isServer = process.env.STAGE_DIR !== undefined

async function findFreePort(): Promise<number> {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const found = (probe.address() as AddressInfo).port
  await once(probe.close(), 'close')
  return found
}

export const port = Number(process.env.STAGE_PORT ?? (await findFreePort()))
const dir = process.env.STAGE_DIR ?? mkdtempSync(join(tmpdir(), 'asir-example-'))
if (!isServer) process.on('exit', () => rmSync(dir, { recursive: true }))

export const scratch = (name: string): string => join(dir, name)

export interface OtherProcess {
  /** Waits until it has served or refused this many messages, and then ends it and its broker. */
  stopAfter(messages: number): Promise<void>
}

async function beServer(transport: Transport, options: ServeOptions): Promise<never> {
  const count: Middleware = (message, next) => next(message).finally(() => process.send?.('served'))
  const onError = (error: unknown): void => {
    console.log(`the server heard: ${(error as Error).message}`)
    process.send?.('refused')
  }
  const server = await serve(transport, [Email, Letter], { use: count, onError, ...options })
  process.send?.('ready')
  await once(process, 'disconnect')
  await server.close()
  process.exit()
}

/** Starts the transport's broker, if it has one, and serves Email and Letter in another process. */
export async function serveElsewhere(
  transport: Transport,
  options: ServeOptions = {},
): Promise<OtherProcess> {
  if (isServer) return beServer(transport, options)
  const broker = await transport.startConduit?.()
  const child = fork(process.argv[1] as string, {
    env: { ...process.env, STAGE_PORT: String(port), STAGE_DIR: dir },
  })
  let heard = -1
  child.on('message', () => heard++)
  await once(child, 'message')
  return {
    async stopAfter(messages) {
      while (heard < messages) await once(child, 'message')
      child.disconnect()
      await once(child, 'exit')
      await broker?.stop()
    },
  }
}

/** For an example whose server starts late: in the second process, this serves at once. */
export async function serveLater(transport: Transport): Promise<() => Promise<OtherProcess>> {
  if (isServer) await beServer(transport, {})
  return () => serveElsewhere(transport)
}

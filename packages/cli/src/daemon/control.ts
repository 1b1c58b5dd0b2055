// A supervisor is known by the lock that it holds, never by the number in its pid file, which may be another's by now.
import { once } from 'node:events'
import { chmodSync, closeSync, constants, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { connect, type Socket } from 'node:net'
import { dirname } from 'node:path'
import { createInterface } from 'node:readline'
import { lockSocket, tryLock } from '@asir/core/node'
import { type Instance, openPrivately } from './instance.js'

export interface Status {
  readonly pid: number
  readonly state: 'starting' | 'running' | 'stopping'
  readonly startedAt: string
  readonly url?: string
  /** Where it answers probes. */
  readonly healthUrl?: string
  /** Of the worker processes, or of the broker. */
  readonly pids: readonly number[]
  readonly restarts: number
  readonly grace: number
}

export interface Control {
  readonly status: Status
  /** Resolves when the supervisor has ended. */
  readonly ended: Promise<unknown>
  stop(): void
  close(): void
}

const ANSWER_TIME = 10_000

/** Takes the instance's lock, writes its pid file, and answers the command. Gives the way to undo that. */
export async function lockInstance(
  instance: Instance,
  status: () => Status,
  stop: () => void,
): Promise<() => void> {
  const { pidFile } = instance
  mkdirSync(dirname(pidFile), { recursive: true, mode: 0o755 })
  const socketPath = await lockSocket(pidFile)
  const lock = await tryLock(pidFile, (socket) => {
    socket.on('error', () => {}).on('data', stop)
    socket.write(`${JSON.stringify(status())}\n`)
  })
  if (!lock)
    throw new Error(`${instance.title} is already running; stop it first, or give this one another id`)
  chmodSync(socketPath, 0o600)
  const descriptor = openPrivately(pidFile, constants.O_TRUNC, 0o644)
  writeFileSync(descriptor, `${process.pid}\n`)
  closeSync(descriptor)
  // The lock itself lasts until the process ends.
  return () => {
    for (const path of [pidFile, socketPath]) rmSync(path, { force: true })
  }
}

async function reach({ pidFile }: Instance): Promise<Socket | undefined> {
  try {
    const socket = connect(await lockSocket(pidFile))
    await once(socket, 'connect')
    return socket.on('error', () => {})
  } catch (error) {
    if (['ENOENT', 'ECONNREFUSED'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw error
  }
}

/** Undefined when the instance is not running. */
export async function control(instance: Instance): Promise<Control | undefined> {
  const socket = await reach(instance)
  if (!socket) return undefined
  const ended = new Promise<undefined>((resolve) => socket.once('close', () => resolve(undefined)))
  const lines = createInterface({ input: socket }).on('error', () => {})
  const answered = once(lines, 'line', { signal: AbortSignal.timeout(ANSWER_TIME) }).catch(() => {
    if (socket.destroyed) return undefined
    throw new Error(`${instance.title} does not answer; its pid is in ${instance.pidFile}`)
  })
  const [line] = (await Promise.race([answered, ended])) ?? []
  if (line === undefined) return undefined
  return {
    status: JSON.parse(line),
    ended,
    stop: () => void socket.write('stop\n'),
    close: () => void socket.destroy(),
  }
}

export async function statusOf(instance: Instance): Promise<Status | undefined> {
  const supervisor = await control(instance)
  supervisor?.close()
  return supervisor?.status
}

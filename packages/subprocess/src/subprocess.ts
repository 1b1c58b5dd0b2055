import { spawn } from 'node:child_process'
import type { Socket } from 'node:net'
import type { Transport } from '@asir/core'
import { inheritedFlags } from './flags.js'
import { CALLS_FD, LINK, overSockets, REPLIES_FD } from './link.js'
import { type PoolOptions, pool, toModulePath, type Worker } from './pool.js'

export interface SubprocessOptions extends PoolOptions {
  /** Added to this process's environment. */
  env?: Record<string, string | undefined>
  /** Node's flags. Default: this process's, so that its loader applies. */
  execArgv?: readonly string[]
}

/** Runs calls in child processes, whose module calls `serve(parent(), […])`. */
export function subprocess(module: string | URL, options: SubprocessOptions = {}): Transport<false> {
  const path = toModulePath(module)

  function start(): Worker {
    const child = spawn(process.execPath, [...(options.execArgv ?? inheritedFlags('process')), path], {
      env: { ...process.env, ...options.env, [LINK]: '1' },
      stdio: ['ignore', 'inherit', 'inherit', 'pipe', 'pipe'],
    })
    const ended = new Promise<string | undefined>((resolve) => {
      child.on('error', (error) => resolve(`could not start (${error.message})`))
      child.on('exit', (code, signal) =>
        resolve(signal ? `was killed by ${signal}` : code ? `exited with code ${code}` : undefined),
      )
    })
    child.unref()
    const [replies, calls] = [REPLIES_FD, CALLS_FD].map((fd) => (child.stdio[fd] as Socket).unref()) as [
      Socket,
      Socket,
    ]
    return { stream: overSockets(replies, calls, 'stall'), ended, kill: () => child.kill('SIGKILL') }
  }

  return pool(`subprocess(${path})`, start, options)
}

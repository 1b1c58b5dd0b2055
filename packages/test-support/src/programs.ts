import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { collector } from './resources.js'

export interface Ended {
  code: number | null
  stdout: string
  stderr: string
}

export interface Program {
  readonly process: ChildProcess
  /** The first whole line of output that matches. Rejects if the program ends without one. */
  line(pattern?: RegExp): Promise<string>
  readonly ended: Promise<Ended>
  kill(signal?: NodeJS.Signals): Promise<Ended>
}

/** Starts a program that is killed when the test ends. */
export function start(command: string, args: readonly string[], options: SpawnOptions = {}): Program {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } })
  const output = { stdout: '', stderr: '' }
  const chunks = collector<string>()
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.setEncoding('utf8').on('data', (text: string) => {
      output[name] += text
      chunks.add(text)
    })
  }
  const ended = once(child, 'close').then(([code]): Ended => ({ code, ...output }))
  onTestFinished(async () => {
    if (child.kill('SIGKILL')) await once(child, 'exit')
  })
  return {
    process: child,
    ended,
    async line(pattern = /./) {
      const lines = (): string[] =>
        [output.stdout, output.stderr].flatMap((text) => text.split('\n').slice(0, -1))
      const find = (): string | undefined => lines().find((line) => pattern.test(line))
      await Promise.race([chunks.until(find), ended])
      const line = find()
      if (line === undefined)
        throw new Error(`${command} ended without ${pattern}:\n${output.stdout}${output.stderr}`)
      return line
    },
    kill(signal = 'SIGKILL') {
      child.kill(signal)
      return ended
    },
  }
}

export function run(command: string, args: readonly string[], options?: SpawnOptions): Promise<Ended> {
  return start(command, args, options).ended
}

/** Starts ES module code, which imports packages as the current folder sees them. */
export function startCode(code: string, options?: SpawnOptions & { flags?: string[] }): Program {
  return start(process.execPath, [...(options?.flags ?? []), '--input-type=module', '--eval', code], options)
}

export function runCode(code: string, options?: SpawnOptions & { flags?: string[] }): Promise<Ended> {
  return startCode(code, options).ended
}

import { type ChildProcess, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import {
  type Client,
  client,
  type JobOptions,
  type ServeOptions,
  type Server,
  serve,
  type Transport,
  type WireOptions,
} from '@asir/core'
import { Probe, probeServices } from '../probe.js'
import type { Capabilities, TransportSubject } from './subject.js'

export interface Link {
  probe: Client<typeof Probe, boolean>
  transport: Transport
  url: string
}

export interface Child {
  process: ChildProcess
  /** Its first line of output. */
  line: Promise<string>
  exitCode: Promise<unknown>
}

export interface Check {
  title: string
  needs?: readonly (keyof Capabilities | 'listens' | 'source')[]
  run(rig: Rig): Promise<void>
}

/** One test's servers, callers and child processes. */
export class Rig {
  /** For this test's notes in the probe's journal. */
  readonly key: string = randomUUID()
  readonly errors: unknown[] = []
  readonly subject: TransportSubject
  readonly #cleanups: (() => unknown)[] = []
  #lastLink: Link | undefined
  #lastServer: Server | undefined

  constructor(subject: TransportSubject) {
    this.subject = subject
  }

  get server(): Server {
    return this.#lastServer as Server
  }

  async serve(
    address: string,
    options: ServeOptions = {},
    wire: WireOptions & JobOptions = {},
  ): Promise<Server> {
    const transport = this.subject.create(address, wire)
    const onError = (error: unknown): unknown => Probe.note(`${this.key}:errors`, this.errors.push(error))
    const server = await serve(transport, probeServices, { concurrency: 64, grace: 100, onError, ...options })
    this.#cleanups.push(() => server.close().then(() => transport.close()))
    this.#lastServer = server
    return server
  }

  connect(url: string, wire: WireOptions = {}): Link {
    const transport = this.subject.create(url, wire)
    this.#cleanups.push(() => transport.close())
    this.#lastLink = { probe: client(Probe, transport), transport, url }
    return this.#lastLink
  }

  /** A server and a caller of it. */
  async open(options: ServeOptions = {}, wire: WireOptions & JobOptions = {}): Promise<Link> {
    const address = await this.subject.address()
    if (this.subject.capabilities.builtInServer) return this.connect(address, wire)
    return this.connect((await this.serve(address, options, wire)).url, wire)
  }

  /** The probe that the server runs, wherever that is. */
  get #journal(): Pick<Link['probe'], 'note' | 'notes'> | typeof Probe {
    return this.subject.capabilities.builtInServer && this.#lastLink ? this.#lastLink.probe : Probe
  }

  async notes(count = 1, key = this.key): Promise<unknown[]> {
    return (await this.#journal.notes(key, count)) ?? []
  }

  /** Lets `hold` end. */
  async release(): Promise<void> {
    await this.#journal.note(`${this.key}:go`, true)
  }

  async serverError(): Promise<unknown> {
    await Probe.notes(`${this.key}:errors`)
    return this.errors[0]
  }

  /** Runs `body` in a child process that has `transport`, `probe`, `serve` and `probeServices`. */
  spawn(address: string, body: string): Child {
    const code = [
      "import { client, serve } from '@asir/core'",
      "import { Probe, probeServices } from '@asir/testing/probe'",
      this.subject.source?.(address),
      'const probe = client(Probe, transport)',
      body,
    ].join(';\n')
    const child = spawn(process.execPath, ['--input-type=module', '--eval', code], {
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const exitCode = once(child, 'close').then(([status]) => status)
    const output = once(child.stdout, 'data').then(([chunk]) => String(chunk).split('\n')[0] ?? '')
    this.#cleanups.push(() => child.kill('SIGKILL') && exitCode)
    return { process: child, exitCode, line: Promise.race([output, exitCode.then(() => '')]) }
  }

  async close(): Promise<void> {
    Probe.note(`${this.key}:go`, true)
    for (const cleanup of this.#cleanups.reverse()) await cleanup()
  }
}

/** What a promise rejects with. Handling starts at once, so the test may await other things first. */
export function rejection(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    (value) => ({ resolvedWith: value }),
    (error: unknown) => error,
  )
}

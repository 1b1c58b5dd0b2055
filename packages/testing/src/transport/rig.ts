import { randomUUID } from 'node:crypto'
import {
  type Client,
  client,
  endsWithin,
  type ServeOptions,
  type RunningServer as Server,
  serve,
  sleep,
  type Transport,
} from '@asir/core'
import { type ExpectStatic, expect as globalExpect } from 'vitest'
import { type FaultProxy, faultProxy } from '../fault-proxy.js'
import { Probe, probeServices } from '../probe.js'
import { type Child, startChild } from './child.js'
import { childCode } from './child-code.js'
import type { SourceOptions, SubjectOptions, TransportSubject } from './subject.js'
import { DYING_LEASE } from './times.js'

export interface Link {
  probe: Client<typeof Probe, boolean>
  transport: Transport
  url: string
}

/** One test's servers, callers, proxies and child processes. */
export class Rig {
  /** For this test's notes in the probe's journal. */
  readonly key: string = randomUUID()
  /** What its servers have reported. */
  readonly errors: unknown[] = []
  readonly subject: TransportSubject
  /** This test's own, so that vitest counts its assertions apart from those of the tests beside it. */
  readonly expect: ExpectStatic
  readonly #waitTimeout: number
  readonly #children: Child[] = []
  readonly #proxies: FaultProxy[] = []
  readonly #cleanups: (() => Promise<unknown>)[] = []
  readonly #ended = new AbortController()
  #firstLink: Link | undefined
  #lastServer: Server | undefined

  /** `waitTimeout` is the longest wait for one event, in ms. */
  constructor(subject: TransportSubject, waitTimeout: number, expect: ExpectStatic = globalExpect) {
    this.subject = subject
    this.expect = expect
    this.#waitTimeout = waitTimeout
  }

  get server(): Server {
    return this.#lastServer as Server
  }

  async serve(address: string, options: ServeOptions = {}, wire: SubjectOptions = {}): Promise<Server> {
    const transport = this.#create(address, wire)
    const onError = (error: unknown): unknown => this.errors.push(error)
    const server = await serve(transport, probeServices, { concurrency: 64, grace: 100, onError, ...options })
    this.#cleanups.push(() => server.close())
    await this.#closeIfEnded()
    this.#lastServer = server
    return server
  }

  connect(url: string, wire: SubjectOptions = {}): Link {
    const transport = this.#create(url, wire)
    const link = { probe: client(Probe, transport), transport, url }
    this.#firstLink ??= link
    return link
  }

  /** A server and a caller of it. */
  async open(options: ServeOptions = {}, wire: SubjectOptions = {}): Promise<Link> {
    const address = await this.subject.address()
    if (this.subject.capabilities.builtInServer) return this.connect(address, wire)
    return this.connect((await this.serve(address, options, wire)).url, wire)
  }

  async proxy(url: string): Promise<FaultProxy> {
    const proxy = await faultProxy(url)
    this.#proxies.push(proxy)
    await this.#closeIfEnded()
    return proxy
  }

  /** Runs `body` in a child process: see `childCode`. */
  spawn(address: string, body: string, options: SourceOptions = { lease: DYING_LEASE }): Child {
    this.#ended.signal.throwIfAborted()
    const child = startChild(childCode(this.subject.source?.(address, options) ?? '', body))
    this.#children.push(child)
    return child
  }

  /** The probe that the server runs, wherever that is. */
  get #journal(): Pick<Link['probe'], 'note' | 'notes'> | typeof Probe {
    return this.subject.capabilities.builtInServer && this.#firstLink ? this.#firstLink.probe : Probe
  }

  async notes(count = 1, key = this.key, what = `note ${count} from the server`): Promise<unknown[]> {
    return (await this.waitFor(what, this.#journal.notes(key, count))) ?? []
  }

  /** Lets `hold` end. */
  async release(): Promise<void> {
    await this.#journal.note(`${this.key}:go`, true)
  }

  async serverError(): Promise<unknown> {
    await this.poll("the server's onError", () => this.errors.length > 0)
    return this.errors[0]
  }

  /** The event's outcome, or a failure that says what never came. */
  async waitFor<Value>(what: string, event: Promise<Value>): Promise<Value> {
    if (await endsWithin(this.#waitTimeout, event)) return event
    throw this.#gaveUp(what)
  }

  /** For what announces nothing, and can only be watched. */
  async poll(what: string | (() => string), isDone: () => unknown, interval = 20): Promise<void> {
    const { signal } = this.#ended
    for (
      const deadline = performance.now() + this.#waitTimeout;
      !(await isDone());
      await sleep(interval, signal)
    ) {
      signal.throwIfAborted()
      if (performance.now() > deadline) throw this.#gaveUp(typeof what === 'string' ? what : what())
    }
  }

  /** Children go first, since a broken transport may never close. One failure stops none of the rest. */
  async close(): Promise<void> {
    this.#ended.abort(new Error('the test has ended'))
    Probe.note(`${this.key}:go`, true)
    await Promise.allSettled(this.#children.splice(0).map((child) => child.kill()))
    const proxies = this.#proxies.splice(0)
    for (const proxy of proxies) proxy.resume()
    const failures: unknown[] = []
    for (const cleanup of this.#cleanups.splice(0).reverse()) {
      await this.waitFor('a server or a transport to close', Promise.resolve().then(cleanup)).catch((error) =>
        failures.push(error),
      )
    }
    await Promise.all(proxies.map((proxy) => proxy.close()))
    if (failures.length > 0) throw failures[0]
  }

  #create(address: string, options: SubjectOptions): Transport {
    this.#ended.signal.throwIfAborted()
    const transport = this.subject.create(address, options)
    this.#cleanups.push(() => transport.close())
    return transport
  }

  /** A check runs on after its test has timed out, and what it starts then would stay. */
  async #closeIfEnded(): Promise<void> {
    if (this.#ended.signal.aborted) await this.close()
    this.#ended.signal.throwIfAborted()
  }

  #gaveUp(what: string): Error {
    return new Error(`Waited ${this.#waitTimeout} ms in vain for ${what}`)
  }
}

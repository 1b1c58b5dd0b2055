import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { currentCall, Permanent, type Result, RetryLater, registerClass, service } from '@asir/core'

/** The registered error that the conformance suite's services throw. */
export class ProbeError extends RangeError {
  override name = 'ProbeError'
  status = 402
}
registerClass(ProbeError, { name: 'asir.ProbeError' })

/** The service class whose instances the conformance suite sends. */
export class Tally {
  readonly items: number[]

  constructor(items: number[]) {
    this.items = items
  }

  static describe(): string {
    return 'static'
  }

  total(key: string): number {
    return Probe.note(
      key,
      this.items.reduce((sum, item) => sum + item, 0),
    )
  }
}
service('asir.Tally', Tally)

const journal = new Map<string, unknown[]>()
const watchers = new Set<() => void>()

/** The service that `testTransport` calls. It writes what happens to it in a journal, under keys from the test. */
export const Probe = service('asir.Probe', {
  echo: (value: unknown): unknown => value,
  note<Value>(key: string, value: Value): Value {
    journal
      .set(key, journal.get(key) ?? [])
      .get(key)
      ?.push(value)
    for (const watcher of watchers) watcher()
    return value
  },
  /** Resolves with the notes under `key` once there are `count`. */
  notes(key: string, count = 1): Promise<unknown[]> {
    return new Promise((resolve) => {
      const watcher = (): void => {
        const notes = journal.get(key) ?? []
        if (notes.length < count) return
        watchers.delete(watcher)
        resolve([...notes])
      }
      watchers.add(watcher)
      watcher()
    })
  },
  noteTime: (key: string): number => Probe.note(key, Date.now()),
  noteMetadata: (key: string): unknown => Probe.note(key, currentCall().message.metadata?.probe),
  noteResult: (result: Result): unknown => Probe.note(String(result.result), 'continued'),
  /** Notes its start, and ends once something is noted under `<key>:go`. */
  async hold(key: string): Promise<string> {
    Probe.note(key, 'started')
    await Probe.notes(`${key}:go`)
    return Probe.note(key, 'ended')
  },
  /** Notes its start, and then the code of its signal's reason. */
  untilAborted(key: string): Promise<unknown> {
    const { signal } = currentCall()
    Probe.note(key, 'started')
    return new Promise((resolve) =>
      signal.addEventListener('abort', () => resolve(Probe.note(key, signal.reason.code))),
    )
  },
  raise(thrown: unknown): never {
    throw thrown
  },
  /** Notes the time, and throws until there are more than `failures` notes. */
  flaky(key: string, failures: number): string {
    Probe.note(key, Date.now())
    if ((journal.get(key)?.length ?? 0) <= failures) throw new RangeError('not yet')
    return 'at last'
  },
  /** Notes its attempt, and then does what `plan` says for this run: a number asks for another after so many ms. */
  follow(key: string, plan: readonly (number | { group: number } | 'throw' | 'give up' | 'hang')[]): unknown {
    const { job, signal } = currentCall()
    const step = plan[journal.get(key)?.length ?? 0]
    Probe.note(key, job.attempt)
    if (typeof step === 'number') throw new RetryLater(step)
    if (typeof step === 'object') throw new RetryLater(step.group, { group: true })
    if (step === 'throw') throw new ProbeError('payment required', { cause: new TypeError('no card') })
    if (step === 'give up') throw new Permanent('no such customer')
    if (step !== 'hang') return job.id
    return new Promise(() =>
      signal.addEventListener('abort', () => Probe.note(`${key}:aborted`, signal.reason.code)),
    )
  },
  /** Reports each value as its progress, and goes on once there is one more note under `<key>:go`. */
  async advance(key: string, values: readonly unknown[]): Promise<number> {
    const { job } = currentCall()
    for (const [index, value] of values.entries()) {
      await job.progress(value)
      await Probe.notes(`${key}:go`, index + 1)
    }
    return values.length
  },
  /** Logs each value without waiting, and then throws if this is one of its first `failures` attempts. */
  log(values: readonly unknown[], failures = 0): void {
    const { job } = currentCall()
    for (const value of values) void job.log(value)
    if (job.attempt <= failures) throw new RangeError('not yet')
  },
  /** Notes `label`, and ends once something is noted under `<key>:go` or `<key>:<label>`. */
  async holdAs(key: string, label: string): Promise<void> {
    Probe.note(key, label)
    await Promise.race([Probe.notes(`${key}:go`), Probe.notes(`${key}:${label}`)])
  },
  raiseSubclass(): never {
    throw new ProbeError('payment required', { cause: new TypeError('no card') })
  },
  returnFunction: (): unknown => () => {},
  returnBytes: (size: number): Uint8Array => new Uint8Array(size).map((_, index) => index * 7919),
  /** Notes `finally`, and under `<key>:made` nothing but the latest count. Each item is its index, or `size` bytes. */
  async *count(key: string, count: number, size = 0): AsyncGenerator<number | Uint8Array> {
    try {
      for (let index = 0; index < count; index++) {
        journal.set(`${key}:made`, [index + 1])
        yield size > 0 ? new Uint8Array(size) : index
      }
    } finally {
      Probe.note(key, 'finally')
    }
  },
  /** Gives one item, waits for its signal, and notes in its `finally` whether that aborted. */
  async *quiet(key: string): AsyncGenerator<string> {
    const { signal } = currentCall()
    try {
      yield 'first'
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve))
    } finally {
      Probe.note(key, signal.aborted)
    }
  },
  async *relay(items: Iterable<unknown> | AsyncIterable<unknown>, thrown?: unknown): AsyncGenerator<unknown> {
    yield* items
    if (thrown) throw thrown
  },
  /** The bytes of this process's heap that are still in use. */
  heap(): number {
    setFlagsFromString('--expose-gc')
    runInNewContext('gc')()
    return process.memoryUsage().heapUsed
  },
  /** Ends the process or thread that it runs in. */
  exit: (): never => process.exit(3),
  _hidden: (): string => 'hidden',
  get secret(): () => string {
    return () => 'secret'
  },
})

/** What a transport with `builtInServer` must serve. */
export const probeServices: readonly object[] = [Probe, Tally]

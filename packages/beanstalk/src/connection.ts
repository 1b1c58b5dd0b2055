import '@asir/core/bundled'
import { type Address, AsirError, onAbort, oncePerTick } from '@asir/core'
import type { ConnectionEvents } from '@asir/core/driver'
import Client from 'fivebeans/lib/client.js'

export interface JobStats {
  tube: string
  state: 'ready' | 'delayed' | 'reserved' | 'buried'
  pri: number
  /** The seconds for which it was last put or released. */
  delay: number
  ttr: number
  reserves: number
  releases: number
  buries: number
}

export type TubeStats = Record<`current-jobs-${JobStats['state']}` | 'current-watching', number>

export type Found = [id: string, body: Buffer]

/** fivebeans' methods, with what each takes and gives. */
interface Commands {
  use: [[tube: string], []]
  watch: [[tube: string], []]
  ignore: [[tube: string], []]
  put: [[priority: number, delay: number, ttr: number, body: Buffer], [id: string]]
  reserve: [[], Found]
  reserve_with_timeout: [[seconds: number], Found]
  reserve_job: [[id: string], Found]
  destroy: [[id: string], []]
  release: [[id: string, priority: number, delay: number], []]
  bury: [[id: string, priority: number], []]
  kick_job: [[id: string], []]
  touch: [[id: string], []]
  peek: [[id: string], Found]
  peek_ready: [[], Found]
  peek_buried: [[], Found]
  stats_job: [[id: string], [JobStats]]
  stats_tube: [[tube: string], [TubeStats]]
  list_tubes: [[], [string[]]]
}

type Callback = (word: string | null, ...values: unknown[]) => void
type Methods = Record<keyof Commands, (...args: unknown[]) => void>

/** beanstalkd answered with a word such as `NOT_FOUND`. */
export class Refusal extends AsirError {
  readonly word: string

  constructor(word: string) {
    super('unavailable', `beanstalkd answered ${word}`)
    this.word = word
  }
}

/** For `catch`: turns these answers into undefined. */
export function ignoring(...words: string[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Refusal && words.includes(error.word)) return undefined
    throw error
  }
}

export interface Beanstalkd {
  /** Commands run in order, and those of one tick share a write. All reject when the connection is lost. */
  run<Name extends keyof Commands>(name: Name, ...args: Commands[Name][0]): Promise<Commands[Name][1]>
  /** `run` for the answers that are no exception, and so should not cost a stack trace. */
  attempt<Name extends keyof Commands>(
    name: Name,
    ...args: Commands[Name][0]
  ): Promise<Commands[Name][1] | string>
  close(): void
}

export interface ConnectOptions extends Partial<ConnectionEvents> {
  use?: string
  /** The only tube to reserve from. */
  watch?: string
  /** Keep the process alive while this is open. */
  ref?: boolean
}

const unquote = (text: string): string => text.replace(/^"|"$/g, '')

function readStats(text: string): Record<string, string | number> {
  const stats: Record<string, string | number> = {}
  for (const [, key = '', value = ''] of text.matchAll(/^([\w-]+): (.*)$/gm))
    stats[key] = key === 'tube' || key === 'state' ? unquote(value) : Number(value)
  return stats
}

// beanstalkd's reports only look like YAML: it leaves names bare, so YAML would read the tube 010 as the number 8.
const UNPARSED = { RESPONSES_REQUIRING_BODY: { OK: 'passthrough' } }
const REPORTS: Partial<Record<keyof Commands, (text: string) => unknown>> = {
  stats_job: readStats,
  stats_tube: readStats,
  list_tubes: (text) => Array.from(text.matchAll(/^- (.*)$/gm), ([, name = '']) => unquote(name)),
}

const KEEP_ALIVE = 15_000
// So that beanstalkd can start while this end goes on.
const COMMANDS_A_WRITE = 16

/** A fivebeans client, made safe: it is never reused, and no command is left without an answer. */
export async function connect({ host, port }: Address, options: ConnectOptions): Promise<Beanstalkd> {
  const client = new Client(host, port)
  client.connect()
  const { stream } = client
  stream.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE)
  if (!options.ref) stream.unref()
  if (options.heard) stream.on('data', options.heard)
  const waiting = new Set<(cause: Error) => void>()
  const uncorkSoon = oncePerTick(() => stream.uncork())
  let failure: Error | undefined
  let written = 0

  function end(cause: Error): void {
    failure ??= cause
    stream.destroy()
    for (const reject of waiting) reject(failure)
    waiting.clear()
    options.lost?.(failure)
  }

  client.on('error', end)
  stream.on('end', () => end(new Error('beanstalkd closed the connection')))
  client.tryHandlingResponse = () => {
    try {
      Client.prototype.tryHandlingResponse.call(client)
    } catch (cause) {
      end(cause as Error)
    }
  }
  const methods = Object.assign(client as unknown as Methods, {
    // fivebeans is older than this command, whose answer is that of `reserve`.
    reserve_job(id: string, callback: Callback): void {
      const write = (): unknown => stream.write(`reserve-job ${id}\r\n`)
      methods.reserve.call({ handlers: client.handlers, stream: { write } }, callback)
    },
  })

  const attempt: Beanstalkd['attempt'] = (name, ...args) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure)
      if (stream.writableCorked === 0) stream.cork()
      uncorkSoon()
      waiting.add(reject)
      const report = REPORTS[name]
      const callback: Callback = (word, ...values) => {
        waiting.delete(reject)
        resolve(word ?? ((report ? [report(String(values[0]))] : values) as never))
      }
      ;(methods as Methods)[name](...args, callback)
      if (report) Object.assign(client.handlers.at(-1)?.[0] as object, UNPARSED)
      if (++written % COMMANDS_A_WRITE === 0) stream.uncork()
    })

  const run: Beanstalkd['run'] = async (name, ...args) => {
    const answer = await attempt(name, ...args)
    if (typeof answer === 'string') throw new Refusal(answer.slice(0, 80))
    return answer
  }

  const { use = 'default', watch = 'default', signal } = options
  const cancel = onAbort(signal, () => end(signal?.reason))
  try {
    const watching = watch === 'default' ? [] : [run('watch', watch), run('ignore', 'default')]
    await Promise.all([run('use', use), ...watching])
  } catch (cause) {
    end(cause as Error)
    throw cause
  } finally {
    cancel()
  }
  return { run, attempt, close: () => end(new Error('the connection was closed')) }
}

import { AsirError, type EncapsulatedException, type Payload, parseJson, quote, wrapError } from '@asir/core'
import { toBuffer } from '@asir/core/node'

/** A job's second argument. Other tools keep a job's arguments, and nothing else, when they move it. */
export interface Extras {
  encoding?: 'base64'
  reply?: string
  failures?: number
}

export interface StoredJob {
  readonly payload: Payload
  readonly extras: Extras
  /** It came by way of the delayed jobs, so Redis has held it for its delay. */
  readonly waited?: boolean
  /** Why it is no job of ours. */
  readonly defect?: AsirError
}

export interface JobFormat {
  /** `queue` is for a delayed job, which must say where it belongs. */
  write(payload: Payload, extras: Extras, queue?: string): string
  read(text: string): StoredJob
}

export interface FailedEntry {
  failed_at?: unknown
  payload?: unknown
  exception?: unknown
  error?: unknown
  queue?: unknown
  /** The job's own text, where parsing would change it. */
  asir_job?: unknown
  /** The error as the method threw it, with its cause. */
  asir_failure?: unknown
  backtrace?: unknown
}

const NO_EXTRAS: Extras = Object.freeze({})
const DEEPEST = 1000

/** Undefined for what is not a JSON object. */
export function parseObject<Shape extends object = Record<string, unknown>>(text: string): Shape | undefined {
  try {
    const value = parseJson(text, DEEPEST)
    return typeof value === 'object' && value !== null ? (value as Shape) : undefined
  } catch {
    return undefined
  }
}

/** Most jobs hold nothing but one string, which is quicker to parse alone. Undefined for anything else. */
function parseText(text: string): string | undefined {
  try {
    return text[0] === '"' ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

export function jobFormat(jobClass: string, forRuby: boolean): JobFormat {
  const start = `{"class":${JSON.stringify(jobClass)},"args":[`
  const foreign = (cause: string): StoredJob => ({
    payload: '',
    extras: NO_EXTRAS,
    defect: new AsirError('decode', cause),
  })
  return {
    write(payload, { reply, failures }, queue) {
      const isText = typeof payload === 'string'
      const text = isText ? payload : toBuffer(payload).toString('base64')
      const extras =
        !isText || reply || failures
          ? { encoding: isText ? undefined : 'base64', reply, failures }
          : undefined
      const second = extras ? `,${JSON.stringify(extras)}` : ''
      return `${start}${JSON.stringify(text)}${second}]${queue === undefined ? '' : `,"queue":${JSON.stringify(queue)}`}}`
    },
    read(text) {
      const payload =
        text.startsWith(start) && text.endsWith('"]}') ? parseText(text.slice(start.length, -2)) : undefined
      if (payload !== undefined) return { payload, extras: NO_EXTRAS }
      const job = parseObject(text)
      if (!job || !Array.isArray(job.args)) return foreign(`${quote(text)} is not a Resque job`)
      if (job.class !== jobClass)
        return foreign(`a job of the class ${quote(job.class)} is in a queue that serves ${jobClass}`)
      const [first, second] = job.args
      // asir_resque puts a description, or the caller's `resque_metadata`, before the payload.
      if (forRuby && typeof second === 'string') return { payload: second, extras: NO_EXTRAS }
      const extras: Extras = typeof second === 'object' && second !== null ? second : NO_EXTRAS
      // Other clients name the queue in every job, but before the arguments.
      const waited = job.queue !== undefined && text.startsWith(start)
      if (typeof first === 'string')
        return {
          payload: extras.encoding === 'base64' ? Buffer.from(first, 'base64') : first,
          extras,
          waited,
        }
      try {
        // Other clients can enqueue a message as plain JSON.
        return { payload: JSON.stringify(first ?? null), extras }
      } catch (cause) {
        return { payload: '', extras, defect: wrapError(cause, 'decode', 'cannot read the job') }
      }
    },
  }
}

/** A job as Resque's own records show it, and its text if that says more. */
export function asRecord(text: string): { payload: object; asir_job?: string } {
  const payload = parseObject(text)
  try {
    if (payload) return JSON.stringify(payload) === text ? { payload } : { payload, asir_job: text }
  } catch {
    // Too deep to write again.
  }
  return { payload: { class: 'Unreadable', args: [text] }, asir_job: text }
}

/** An entry of the failed list. */
export function writeFailure(
  text: string,
  exception: EncapsulatedException,
  worker: string,
  queue: string,
  failure: string | undefined,
): string {
  const frames = exception.stack?.split('\n').filter((line) => /^\s+at /.test(line)) ?? []
  return JSON.stringify({
    failed_at: new Date(),
    ...asRecord(text),
    exception: exception.name,
    error: exception.message.slice(0, 10_000),
    backtrace: frames.map((line) => line.trim()),
    worker,
    queue,
    asir_failure: failure,
  })
}

export function jobOfFailure(entry: FailedEntry): string {
  return typeof entry.asir_job === 'string' ? entry.asir_job : JSON.stringify(entry.payload ?? null)
}

/** An entry that Resque or an older worker wrote has only its frames. */
export function failureOf({
  asir_failure: own,
  exception: name,
  error: message,
  backtrace,
}: FailedEntry): string | undefined {
  if (typeof own === 'string') return own
  if (!Array.isArray(backtrace) || backtrace.length === 0) return undefined
  return JSON.stringify({ name, message, stack: [`${name}: ${message}`, ...backtrace].join('\n    ') })
}

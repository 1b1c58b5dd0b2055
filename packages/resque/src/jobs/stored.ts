import type { Payload, Tracking } from '@asir/core'
import type { JobRecord, JobWrite, NewJob } from '@asir/core/driver'
import { toBuffer } from '@asir/core/node'

const USUAL = 2 ** 31
// A time must fit in twelve hexadecimal digits.
const LONGEST_DELAY = 2 ** 47

/** A payload as text, after a letter that says whether it is Base64. Nothing gives an empty text. */
export function toStored(payload: Payload | undefined): string {
  if (payload === undefined) return ''
  return typeof payload === 'string' ? `t${payload}` : `b${toBuffer(payload).toString('base64')}`
}

export function fromStored(text: string): Payload {
  return text[0] === 'b' ? Buffer.from(text.slice(1), 'base64') : text.slice(1)
}

const priorityText = (priority: number): string => (priority + USUAL).toString(16).padStart(8, '0')

/** `order` is the one that the job was made with. Earlier releases change it on a retry, and keep that one as `first`. */
export const stampOf = (created: string, order: string): string => created + order.slice(-12)

export const baseOf = (prefix: string, queue: string): string => `${prefix}jobs:${queue},`

/** The payload is last, so that it can be left out. */
export const FIELDS = [
  'state',
  'order',
  'first',
  'place',
  'created',
  'started',
  'ended',
  'failures',
  'crashes',
  'retries',
  'errors',
  'progress',
  'outcome',
  'mailbox',
  'payload',
] as const

/** `values` are those of `FIELDS`. A cursor is the queue's number, a space, and the job's member in its list. */
export function toRecord(
  id: string,
  values: readonly (string | null)[],
  now: number,
  queue: number,
): JobRecord | undefined {
  const [
    stored,
    order,
    first,
    place,
    created,
    started,
    ended,
    failures,
    crashes,
    retries,
    errors,
    progress,
    outcome,
    mailbox,
    payload,
  ] = values
  if (!stored || !order) return undefined
  const dueAt = stored === 'delayed' ? Number.parseInt(String(place).slice(0, 12), 16) : undefined
  const member = stored === 'ready' ? `o${order}${id}` : stored === 'running' ? `r${id}` : `p${place}`
  return {
    id,
    stamp: stampOf(String(created), first ?? order),
    state: dueAt !== undefined && dueAt <= now ? 'ready' : (stored as JobRecord['state']),
    cursor: `${queue} ${member}`,
    priority: Number.parseInt(order.slice(-20, -12), 16) - USUAL,
    group: order.slice(4, -20) || undefined,
    failures: Number(failures),
    crashes: Number(crashes),
    retries: Number(retries),
    errors: (errors ?? '')
      .split('\n')
      .filter(Boolean)
      .map((line) => ({ at: Number.parseInt(line, 10), failure: line.slice(line.indexOf(' ') + 1) })),
    createdAt: Number(created),
    hasMailbox: Boolean(mailbox),
    dueAt,
    startedAt: started ? Number(started) : undefined,
    endedAt: ended ? Number(ended) : undefined,
    progress: progress ? fromStored(progress) : undefined,
    outcome: outcome ? fromStored(outcome) : undefined,
    payload: payload ? fromStored(payload) : undefined,
  }
}

/** A guarded write in the names of a job's hash, for `writeJobs`. Its times are ms after the script's own. */
export function toWrite({ id, stamp, retries, states, withoutMailbox, changes }: JobWrite): string {
  const { state, dueAt, ...fields } = changes?.(0) ?? {}
  const set: Record<string, string> = {}
  const times: Record<string, number> = {}
  // A lapsed claim may still end its job, but not after an operator's retry.
  const unset = 'retries' in fields ? ['claim', 'lapsed'] : []
  for (const [field, value] of Object.entries(fields)) {
    const name = field.replace(/At$/, '')
    if (value === undefined) unset.push(name)
    else if (name === field) set[name] = String(value)
    else times[name] = value
  }
  const guard = { id, stamp, retries, states: states.join(), withoutMailbox }
  return JSON.stringify({ ...guard, remove: !changes, state, wait: dueAt, set, times, unset })
}

/** Tracked jobs as the arguments of `putRuns`. */
export function toRuns(jobs: readonly NewJob[]): (string | number)[] {
  const args: (string | number)[] = []
  let shared: (string | number)[] = []
  let countAt = 0
  for (const { payload, delay, tracking } of jobs) {
    const { id, group = '', priority, keep, tick, debounce } = tracking as Tracking
    const wait = Math.ceil(Math.min(delay, LONGEST_DELAY))
    const own = [group, priority, keep, wait, tick?.schedule ?? '', tick?.at ?? '', debounce?.maxWait ?? '']
    if (own.some((value, index) => value !== shared[index])) {
      shared = own
      countAt = args.push(group, priorityText(priority), ...own.slice(2), 0) - 1
    }
    args[countAt] = Number(args[countAt]) + 1
    args.push(id, toStored(payload))
  }
  return args
}

/** Redis gives keys and values in one list. */
export const inPairs = <Value>(list: readonly (string | Value)[]): [string, Value][] =>
  list.flatMap((key, at): [string, Value][] => (at % 2 === 0 ? [[key as string, list[at + 1] as Value]] : []))

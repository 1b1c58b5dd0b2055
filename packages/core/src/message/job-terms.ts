import { AsirError, describeError } from '../base/asir-error.js'
import { BACKOFF_OPTIONS, type BackoffOptions, backoff } from '../base/backoff.js'
import { checkOptions } from '../base/option-names.js'
import { numberOption, quote } from '../base/options.js'
import { isFields } from '../values/fields.js'

/** How a job is run. A call's value wins, then the one that its worker set, then that of its producer's transport. */
export interface Terms {
  /** Runs of a job whose method throws, the first included. Then it is set aside. Default 1. */
  attempts?: number
  /** The waits between those runs. Default: 1 s, doubling to 10 minutes. */
  backoff?: BackoffOptions
  /** A run that takes longer than this many ms is aborted, gives its slot up, and counts as a failure. Default: none. */
  runTimeout?: number
}

/** Makes one job of a burst of calls. */
export interface DebounceOptions {
  /** A call replaces the waiting job that has this key and the same method. */
  key: string | number
  /** The job starts once no call has come for this many ms. */
  wait: number
  /** It starts no later than this many ms after the first call. Default: no limit. */
  maxWait?: number
}

/** What `$job` takes beyond a plain call's options. */
export interface TrackingOptions {
  /** Names one job for as long as it is kept, so the same id again makes no other. Default: a random UUID. */
  id?: string | number
  /** Lower runs first. Default 0, which is also that of a plain call. */
  priority?: number
  /** The jobs of a group start in order, under the worker's `groups` limits, and groups are served round-robin. */
  group?: string | number
  /** The ms for which its record is kept after it has ended. Default: a day. */
  keep?: number
  /** The last call's arguments win, and two runs of a key never overlap. */
  debounce?: DebounceOptions
  /** For a scheduler: the job is stored only if the queue has had no job for this tick, or a later one. */
  tick?: { readonly schedule: string; readonly at: number }
}

/** `TrackingOptions`, checked and filled in. */
export interface Tracking extends Pick<TrackingOptions, 'tick'> {
  readonly id: string
  /** A whole number that fits in 32 bits. */
  readonly priority: number
  readonly group: string | undefined
  readonly keep: number
  /** Its `id` then holds the whole key, which `jobRules.debounceKeyOf` gives. */
  readonly debounce?: { readonly key: string; readonly wait: number; readonly maxWait: number }
}

const DAY = 86_400_000
// Over two thousand years, so that a broker needs no case of its own for Infinity.
export const LONGEST_WAIT = 2 ** 46
const LONGEST_NAME = 1000
// It becomes part of an id.
const LONGEST_KEY = 500

/** Only the terms that are set, or undefined if none is. Throws `invalid` for one that is wrong. */
export function termsIn({ attempts, backoff: waits, runTimeout }: Terms): Terms | undefined {
  if (attempts === undefined && waits === undefined && runTimeout === undefined) return undefined
  const terms: Terms = {}
  if (attempts !== undefined) terms.attempts = numberOption('attempts', attempts, 1)
  if (runTimeout !== undefined) terms.runTimeout = numberOption('runTimeout', runTimeout, 1)
  if (waits === undefined) return terms
  if (!isFields(waits))
    throw new AsirError('invalid', `backoff must be an object such as { delay: 1000 }, not ${quote(waits)}`)
  try {
    backoff(waits)
  } catch (cause) {
    throw new AsirError('invalid', `backoff's ${describeError(cause)}`)
  }
  checkOptions('backoff', waits, BACKOFF_OPTIONS)
  const isKnown = ([name, value]: [string, unknown]): boolean =>
    name in BACKOFF_OPTIONS && value !== undefined
  terms.backoff = Object.fromEntries(Object.entries(waits).filter(isKnown))
  return terms
}

/** Text that every broker stores exactly. */
export function isName(name: unknown): name is string {
  return (
    typeof name === 'string' &&
    name.length > 0 &&
    name.length <= LONGEST_NAME &&
    !name.includes('\0') &&
    name.isWellFormed()
  )
}

export function checkName(what: string, given: unknown): string {
  const name = Number.isFinite(given) ? String(given) : given
  if (isName(name)) return name
  const wanted = `a number, or from 1 to ${LONGEST_NAME} characters without NUL or a lone surrogate`
  throw new AsirError('invalid', `${what} must be ${wanted}, not ${quote(given)}`)
}

const wholeWait = (ms: number): number => Math.ceil(Math.min(ms, LONGEST_WAIT))

function debounceIn(given: unknown): Tracking['debounce'] {
  if (!isFields(given))
    throw new AsirError('invalid', `debounce must be { key, wait, maxWait }, not ${quote(given)}`)
  checkOptions('debounce', given, { key: 1, wait: 1, maxWait: 1 })
  const key = checkName('debounce.key', given.key)
  if (key.length > LONGEST_KEY)
    throw new AsirError(
      'invalid',
      `debounce.key must have at most ${LONGEST_KEY} characters, not ${key.length}`,
    )
  const maxWait = wholeWait(numberOption('debounce.maxWait', given.maxWait as number, LONGEST_WAIT, 0))
  const wait = wholeWait(numberOption('debounce.wait', (given.wait ?? Number.NaN) as number, 0, 0))
  return { key, wait: Math.min(wait, maxWait), maxWait }
}

/** Without an `id`, it leaves that empty. Throws `invalid` for an option that is wrong. */
export function trackingIn({ id, priority = 0, group, keep, tick, debounce }: TrackingOptions): Tracking {
  if (!Number.isInteger(priority) || Math.abs(priority) >= 2 ** 31)
    throw new AsirError(
      'invalid',
      `priority must be a whole number that fits in 32 bits, not ${quote(priority)}`,
    )
  return {
    id: id === undefined ? '' : checkName('id', id),
    priority,
    group: group === undefined ? undefined : checkName('group', group),
    keep: wholeWait(numberOption('keep', keep, DAY, 0)),
    debounce: debounce === undefined ? undefined : debounceIn(debounce),
    tick: tick && {
      schedule: checkName('schedule', tick.schedule),
      at: Math.floor(numberOption('at', tick.at, 0)),
    },
  }
}

import { onAbort } from '../base/abort.js'
import { AsirError, wrapError } from '../base/asir-error.js'
import { type BackoffOptions, backoff } from '../base/backoff.js'
import { realTime, waitWith } from '../base/real-time.js'
import { guarded } from '../base/thenable.js'
import { after } from '../base/timers.js'
import { type Step, Stream, type StreamState, stateOf } from '../streams/stream.js'

/** A stream is `connecting` at first, `reconnecting` from a failure until it is `open` again, and at last `ended`. */
export type ResumeState = 'connecting' | 'open' | 'reconnecting' | 'ended'

/** The options of `resume`. */
export interface ResumeOptions {
  /** Stops the stream, whose reader then gets code `aborted`. */
  signal?: AbortSignal
  /** Runs at each change of state, and at each further failure. `error` is why it is reconnecting, or has ended. */
  onState?(state: ResumeState, error?: unknown): void
  /** The waits between attempts. Default: from 500 ms, doubling up to 10 s, and up to half less at random. */
  backoff?: BackoffOptions
  /** Whether to try again after this error. `mayPass` is the default answer. */
  when?(error: unknown, mayPass: boolean): boolean
}

/**
 * TypeScript must type `last` before it has seen what the function gives. So a `last` without an annotation has any
 * field, and each fits anywhere.
 */
type Unannotated<Item> = unknown extends Item ? Readonly<Record<string, never>> : Item

const PASSING = ['unavailable', 'connection_lost', 'timeout', 'overloaded', 'closed']
const PASSING_STATUSES = [408, 429, 502, 503, 504]
// A stream that has lasted for this many ms starts its backoff afresh, so one that fails at once each time slows down.
const STABLE = 5000

function mayPass(error: unknown): boolean {
  if (PASSING_STATUSES.includes(Object(error).status)) return true
  if (!(error instanceof AsirError)) return false
  // A composite is judged by its last part.
  if (error.errors) return mayPass(error.errors.at(-1))
  // `closed` before a call has left is the caller's own transport, and otherwise a server that is shutting down.
  return PASSING.includes(error.code) && (error.code !== 'closed' || error.mayHaveRun)
}

/** Ends early when the browser comes online. */
function waitForRetry(ms: number, signal: AbortSignal): Promise<void> {
  const page = globalThis as Partial<EventTarget>
  let stop = (): void => {}
  return waitWith((wake) => {
    const stopTimer = after(ms, wake)
    page.addEventListener?.('online', wake)
    stop = () => {
      stopTimer()
      page.removeEventListener?.('online', wake)
    }
    return stop
  }, signal).then(() => stop())
}

/**
 * Reads a stream, and opens it again whenever its connection is lost. `open` gets the last item, so that it can ask for
 * those after it. It ends when the stream does, or with a refusal such as a 401. Nothing starts before the first read.
 */
export function resume<Item, Last = Unannotated<Item>>(
  open: (
    last: Last | undefined,
    attempt: { readonly signal: AbortSignal },
  ) => AsyncIterable<Item> | PromiseLike<AsyncIterable<Item>>,
  { signal, onState, backoff: waits, when }: ResumeOptions = {},
): AsyncIterable<Item> {
  const waitAfter = backoff({
    delay: 500,
    maxDelay: Math.max(10_000, waits?.delay ?? 0),
    jitter: 0.5,
    ...waits,
  })
  const stopped = new AbortController()
  let items: AsyncIterator<Item> | undefined
  let last: unknown
  let failures = 0
  let openedAt = 0
  let hasStarted = false

  const release = async (): Promise<unknown> => items?.return?.()

  async function next(): Promise<Step> {
    if (!hasStarted) onState?.('connecting')
    hasStarted = true
    for (;;) {
      try {
        if (!items) {
          items = (await open(last as Last | undefined, { signal: stopped.signal }))[Symbol.asyncIterator]()
          if (stopped.signal.aborted) return { done: true, value: await release() }
          openedAt = realTime.now()
          onState?.('open')
        }
        const step = await items.next()
        last = step.value
        return step
      } catch (error) {
        failures = items && realTime.now() - openedAt > STABLE ? 1 : failures + 1
        release().catch(() => {})
        items = undefined
        if (stopped.signal.aborted || !(when?.(error, mayPass(error)) ?? mayPass(error))) throw error
        onState?.('reconnecting', error)
        await waitForRetry(waitAfter(failures), stopped.signal)
        if (stopped.signal.aborted) throw error
      }
    }
  }

  const stream = new Stream({
    next,
    stop() {
      const released = release()
      stopped.abort()
      return released
    },
  })
  watch(stateOf(stream), signal, onState)
  return stream as AsyncIterable<Item>
}

// A function of its own, so that the signal's listener does not keep a stream alive that its reader has dropped.
function watch(state: StreamState, signal: AbortSignal | undefined, onState: ResumeOptions['onState']): void {
  const forget = onAbort(signal, () =>
    state.fail(wrapError(signal?.reason, 'aborted', 'The stream was aborted')),
  )
  void state.ended.then(({ error }) => {
    forget()
    // Nobody is left to throw to.
    guarded(() => onState?.('ended', error), console.error)
  })
}

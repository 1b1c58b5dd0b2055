import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { endsWithin } from '../base/timers.js'
import { callName } from '../message/identity.js'
import type { Result } from '../message/message.js'
import { asOwnRefusal } from '../message/status-error.js'
import { context, keepContext } from '../service/current-call.js'
import { noStreams, serverClosed } from '../streams/refusals.js'
import { discard, isGenerator, isStreamable, isUntouched, sourceOf } from '../streams/source.js'
import { type Step, Stream, type StreamState, stateOf } from '../streams/stream.js'
import type { ErrorListener } from '../transport/transport.js'
import { catchEarlyError } from '../values/web-values.js'
import type { RunningCall } from './running-call.js'

// A producer that ignores its signal cleans up only after its next item, which may never come.
const CLEAN_UP_TIME = 1000

const ignore = (): void => {}

/** The Results of one server that are streams. */
export class ServedStreams {
  readonly #open = new Set<StreamState>()
  readonly #passesReferences: boolean
  readonly #onError: ErrorListener
  #closed = false

  constructor(passesReferences: boolean, onError: ErrorListener) {
    this.#passesReferences = passesReferences
    this.#onError = onError
  }

  /** Turns what a method gave into a stream, if it is one. Throws for one that nobody could read. */
  adopt(call: RunningCall, value: unknown): unknown {
    if (!isStreamable(value)) return value
    if (call.message.oneWay && (isGenerator(value) || isUntouched(value))) {
      discard(value)
      throw noStreams(`${callName(call.message)} is a stream, which nobody would read`)
    }
    // A stream such as a Readable is passed by reference as it is, without a wrapper.
    const staysItself = this.#passesReferences && !isGenerator(value) && !stateOf(value)
    if (!staysItself) catchEarlyError(value)
    if (call.message.continueWith && call.takesStreams && !staysItself) {
      discard(value)
      const text = `${callName(call.message)} is a stream, which its caller and a continuation cannot both read (continueWith)`
      throw asOwnRefusal(new AsirError('invalid', text, { mayHaveRun: true }))
    }
    return call.takesStreams && !staysItself ? this.#begin(call, value) : value
  }

  /** Takes the Result that middleware has passed, which may have replaced the method's stream or dropped it. */
  conclude(call: RunningCall, result: Result, screen: StreamState['screen']): Result {
    const isOwn = call.streams?.includes(stateOf(result.result) as StreamState)
    const value =
      isOwn || result.exception || call.message.oneWay ? result.result : this.adopt(call, result.result)
    if (!call.streams) return result
    const outermost = result.exception ? undefined : stateOf(value)
    if (outermost) outermost.screen = screen
    void (outermost?.ended ?? Promise.resolve()).then(() => call.endStreams())
    return { ...result, result: value }
  }

  /** Ends every stream, now and later. Resolves when the producers have cleaned up. */
  async close(grace: number): Promise<void> {
    this.#closed = true
    const open = [...this.#open]
    for (const state of open) state.fail(serverClosed())
    if (open.length > 0)
      await endsWithin(
        Math.min(grace, CLEAN_UP_TIME),
        Promise.allSettled(open.map((state) => state.released)),
      )
  }

  #begin(call: RunningCall, iterable: AsyncIterable<unknown>): Stream {
    const outer = context.running
    context.running = call
    const inCall = keepContext()
    context.running = outer
    const source = sourceOf(iterable)
    let first: Promise<Step> | undefined
    const stream = new Stream({
      next(sent) {
        const step = first ?? inCall(() => source.next(sent))
        first = undefined
        return step
      },
      stop(reason) {
        call.abort(reason ?? new AsirError('aborted', 'The caller stopped reading'))
        return inCall(() => source.stop())
      },
    })
    const state = this.#track(call, stateOf(stream))
    // So that a subscription is in place by the time that its caller has the stream.
    if (!state.end) first = inCall(async () => source.next())
    state.started = first?.then(ignore, ignore)
    return stream
  }

  #track(call: RunningCall, state: StreamState): StreamState {
    call.addStream(state)
    this.#open.add(state)
    const { signal } = call
    const forget = onAbort(signal, () => state.fail(signal.reason))
    if (this.#closed) state.fail(serverClosed())
    void state.ended.then(() => {
      forget()
      this.#open.delete(state)
      state.released?.catch((error) => error === signal.reason || this.#onError(error, call.message))
    })
    return state
  }
}

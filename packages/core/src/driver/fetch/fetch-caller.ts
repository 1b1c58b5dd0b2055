import { onAbort } from '../../base/abort.js'
import { AsirError, type AsirErrorCode, wrapError } from '../../base/asir-error.js'
import { LIMITS, numberOption } from '../../base/options.js'
import { byteLength, joinPayloads, type Payload, tooLarge, toText } from '../../base/payload.js'
import { after } from '../../base/timers.js'
import { jsonCoder } from '../../coders/json.js'
import { type ConnectionOptions, SILENCE_TIMEOUT, silence } from '../../connection/connection-options.js'
import { decodeRefusal } from '../../encoding/refusal.js'
import { CALL, fromResultTuple, RESULT, toCallTuple } from '../../encoding/tuples.js'
import type { WireOptions } from '../../encoding/wire-options.js'
import { FRAME_FOOTER, FRAME_HEADER } from '../../framing/frame.js'
import { BEATS } from '../../framing/greeting.js'
import { remainingDelay } from '../../message/delay.js'
import { callName } from '../../message/identity.js'
import type { Message, Result } from '../../message/message.js'
import { exceptionIn, toRejected } from '../../message/rejection.js'
import { aborted, closed, timedOut } from '../../transport/failures.js'
import type { Transport } from '../../transport/transport.js'
import { type ReadBody, readReplies } from './reply-frames.js'

/** A medium whose runtime owns the connections, as a browser does. */
export interface FetchDriver<Headers> {
  readonly address: string
  /** False once the server has shown that it gives no signs of life during a long call. */
  readonly beats?: boolean
  /** Calls share a request only when these are the same as JSON. */
  headers(message: Message): Headers | Promise<Headers>
  /** Gives a reader of the reply's frames, or the payload of a refusal. Rejects if the reply is neither. */
  post(body: Payload, headers: Headers, signal: AbortSignal): Promise<ReadBody | Uint8Array>
}

export interface FetchOptions extends WireOptions, Omit<ConnectionOptions, 'connectTimeout'> {
  /** Calls on their way at once; the rest wait here, unsent. Default 1,024. */
  maxCalls?: number
  /** Calls that may be waiting in all; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

interface Call<Headers> {
  readonly message: Message
  readonly signal: AbortSignal | undefined
  payload: Payload
  headers?: Headers
  /** Set once it has left. */
  request?: { calls: Call<Headers>[]; stop: AbortController; failed?: boolean; silent?: boolean }
  resolve(result?: Result): void
  reject(error: unknown): void
}

const MOST_CALLS = 32
const MOST_BYTES = 32_768

const framed = (label: string, payload: Payload): Payload[] => [
  `${FRAME_HEADER}${label} ${byteLength(payload)}\n`,
  payload,
  FRAME_FOOTER,
]

/**
 * The sending half of a transport for a page, where every byte of the bundle counts. It leaves out what an outbox does
 * for connections, which a page cannot see, and gives each call a frame of its own.
 */
export function fetchCaller<Headers>(
  driver: FetchDriver<Headers>,
  options: FetchOptions,
): Pick<Transport, 'send' | 'close'> {
  type Pending = Call<Headers>
  const { address } = driver
  const {
    coder = jsonCoder((text) => JSON.parse(text)),
    resultCoder = coder,
    silenceTimeout = SILENCE_TIMEOUT,
    onError = console.error,
  } = options
  const [maxPayload, maxCalls, maxBuffered] = (['maxPayload', 'maxCalls', 'maxBuffered'] as const).map(
    (name) => numberOption(name, options[name], LIMITS[name]),
  ) as [number, number, number]
  const pending = new Map<Pending, Promise<unknown>>()
  const waiting = new Set<Pending>()
  const running = new Set<Pending>()
  let isClosed = false

  // A coder is handed the kind of payload that it writes.
  const decode = (payload: Payload): unknown =>
    resultCoder.decode(
      !resultCoder.decodesAnyPayload && typeof resultCoder.encode([[]]) === 'string'
        ? toText(payload)
        : payload,
    )

  function fail(calls: readonly Pending[], cause: unknown, code: AsirErrorCode, mayHaveRun?: boolean): void {
    const exception = exceptionIn(cause)
    for (const call of calls) {
      if (!exception) call.reject(wrapError(cause, code, `${address}: ${callName(call.message)}`, mayHaveRun))
      else if (call.message.oneWay) call.reject(toRejected(exception))
      else call.resolve({ exception })
    }
  }

  function settle(kind: string, calls: Pending[], payload: Uint8Array): void {
    if (kind === 'taken') for (const call of calls) call.resolve()
    if (kind === 'refused') fail(calls, decodeRefusal(payload, decode), 'decode')
    if (kind !== 'results') return
    const { stages } = resultCoder
    let items: unknown[] | undefined
    calls.forEach((call, index) => {
      try {
        if (payload.length > maxPayload * calls.length) throw tooLarge(payload.length, maxPayload)
        items ??= (stages ? stages.read(payload) : decode(payload)) as unknown[] | undefined
        // `nullCoder` gives nothing.
        const item = items ? items[index] : []
        call.resolve(fromResultTuple(stages ? stages.revive(item, RESULT) : item))
      } catch (cause) {
        fail([call], cause, 'decode', true)
      }
    })
  }

  async function post(calls: Pending[]): Promise<void> {
    const request: Pending['request'] = { calls, stop: new AbortController() }
    const frames = calls.flatMap((call, index) => {
      call.request = request
      return framed(`calls=${index + 1}`, call.payload)
    })
    // Without a greeting, a server gives a sign of life each second.
    if (silenceTimeout < 5000)
      frames.unshift(...framed('abort=', `{"id":"","window":1e9,"beat":${silenceTimeout / BEATS}}`))
    let stopWatching = (): void => {}
    const watch = (): void => {
      stopWatching()
      stopWatching = after(silenceTimeout, () => {
        if (driver.beats === false) return
        request.silent = true
        onError(wrapError(silence(silenceTimeout), 'connection_lost', address))
        if (isClosed) request.stop.abort()
      })
    }
    try {
      watch()
      const reply = await driver.post(joinPayloads(frames), calls[0]?.headers as Headers, request.stop.signal)
      if (typeof reply !== 'function') throw decodeRefusal(reply, decode)
      await readReplies(() => reply().finally(watch), calls, settle)
      throw new Error('the response ended without an answer')
    } catch (cause) {
      const left = calls.filter((call) => pending.has(call))
      // A limit is on the request, and each of its calls may be within it.
      if (calls.length > 1 && (cause as AsirError).code === 'too_large')
        for (const call of left) void post([call])
      else fail(left, cause, 'connection_lost')
    }
    stopWatching()
  }

  function flush(): void {
    let batch: Pending[] = []
    let bytes = 0
    for (const call of waiting) {
      if (running.size >= maxCalls && !isClosed) break
      const [first] = batch
      bytes += call.payload.length
      // Aborting means closing the request, so only calls with the same signal share one.
      const canShare =
        first?.signal === call.signal && JSON.stringify(first?.headers) === JSON.stringify(call.headers)
      if (first && (!canShare || batch.length === MOST_CALLS || bytes > MOST_BYTES)) {
        void post(batch)
        batch = []
        bytes = call.payload.length
      }
      waiting.delete(call)
      // A delayed call is not running, and must not hold back those that could be.
      if (call.message.delay === undefined) running.add(call)
      batch.push(call)
    }
    if (batch.length > 0) void post(batch)
  }

  const flushSoon = (): unknown => Promise.resolve().then(flush)

  async function start(call: Pending, timeout: number): Promise<void> {
    if (pending.size >= maxBuffered)
      throw new AsirError('overloaded', `${maxBuffered} calls are waiting (maxBuffered)`)
    const tuple = toCallTuple(call.message, timeout)
    const { stages } = coder
    try {
      call.payload = stages ? stages.write([stages.flatten(tuple, CALL).tree]) : coder.encode([tuple])
    } catch (cause) {
      return fail([call], cause, 'encode')
    }
    const size = byteLength(call.payload)
    if (size > maxPayload) throw tooLarge(size, maxPayload)
    call.headers = await driver.headers(call.message)
    if (pending.has(call)) waiting.add(call)
    flushSoon()
  }

  return {
    async send(message, { timeout = LIMITS.timeout, signal } = {}) {
      if (isClosed) throw closed(address, message, false)
      if (signal?.aborted) throw aborted(address, message, signal, false)
      const call = { message, signal } as Pending
      const outcome = new Promise<Result | undefined>((resolve, reject) =>
        Object.assign(call, { resolve, reject }),
      )
      const stopTimer = after(timeout + (message.oneWay ? 0 : remainingDelay(message)), () =>
        call.reject(timedOut(address, message, timeout, !!call.request)),
      )
      const forget = onAbort(signal, () =>
        call.reject(aborted(address, message, signal as AbortSignal, !!call.request)),
      )
      start(call, timeout).catch((cause) => fail([call], cause, 'invalid'))
      pending.set(call, outcome)
      try {
        const result = await outcome
        if (result && message.identifier) result.identifier = message.identifier
        return result
      } catch (error) {
        if (call.request) call.request.failed = true
        throw error
      } finally {
        stopTimer()
        forget()
        for (const list of [pending, waiting, running]) list.delete(call)
        const { request } = call
        // The server hears that nobody waits only by the request's end.
        if (request?.failed && !request.calls.some((other) => pending.has(other))) request.stop.abort()
        flushSoon()
      }
    },
    async close() {
      isClosed = true
      flush()
      await new Promise<void>((resolve) => after(0, resolve))
      for (const call of pending.keys())
        if (!call.message.oneWay || call.request?.silent)
          call.reject(closed(address, call.message, !!call.request))
      await Promise.allSettled(pending.values())
    },
  }
}

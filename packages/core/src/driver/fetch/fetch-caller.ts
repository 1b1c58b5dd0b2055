import { onAbort } from '../../base/abort.js'
import { AsirError, type AsirErrorCode, wrapError } from '../../base/asir-error.js'
import { BATCH_CALLS, LIMITS, numberOption } from '../../base/options.js'
import { byteLength, joinPayloads, type Payload, tooLarge } from '../../base/payload.js'
import { after } from '../../base/timers.js'
import { SILENCE_TIMEOUT, silence } from '../../connection/connection-options.js'
import { decodeRefusal } from '../../encoding/refusal.js'
import { CALL, fromResultTuple, RESULT, toCallTuple } from '../../encoding/tuples.js'
import { FRAME_FOOTER, FRAME_HEADER } from '../../framing/frame.js'
import { BEATS } from '../../framing/greeting.js'
import { remainingDelay } from '../../message/delay.js'
import { toThrown } from '../../message/exception.js'
import { callName } from '../../message/identity.js'
import type { Result } from '../../message/message.js'
import { exceptionIn, toRejected } from '../../message/rejection.js'
import { aborted, closed, timedOut } from '../../transport/failures.js'
import type { Transport } from '../../transport/transport.js'
import { prepareToStream } from '../../values/extras.js'
import type { FetchCall, FetchDriver, FetchOptions, FetchRequest } from './fetch-driver.js'
import type { FetchStreams } from './fetch-streams.js'
import { pageCoders } from './page-coders.js'
import { readReplies } from './reply-frames.js'

const MOST_BYTES = 32_768

const framed = (label: string, payload: Payload, size = byteLength(payload)): Payload[] => [
  `${FRAME_HEADER}${label} ${size}\n`,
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
  const { address } = driver
  const { silenceTimeout = SILENCE_TIMEOUT, onError = console.error } = options
  const [coder, resultCoder] = pageCoders(options)
  const { decode } = resultCoder
  const [maxPayload, maxCalls, maxBuffered] = (['maxPayload', 'maxCalls', 'maxBuffered'] as const).map(
    (name) => numberOption(name, options[name], LIMITS[name]),
  ) as [number, number, number]
  const pending = new Map<FetchCall, Promise<unknown> | undefined>()
  const waiting = new Set<FetchCall>()
  const running = new Set<FetchCall>()
  let isClosed = false

  function fail(
    calls: readonly FetchCall[],
    cause: unknown,
    code: AsirErrorCode,
    mayHaveRun?: boolean,
  ): void {
    const exception = exceptionIn(cause)
    for (const call of calls) {
      if (!exception) call.reject(wrapError(cause, code, `${address}: ${callName(call.message)}`, mayHaveRun))
      else if (call.message.oneWay) call.reject(toRejected(exception))
      else call.resolve({ exception })
    }
  }

  // A bundler makes a file of its own of this, which a page that uses no stream, Blob or FormData never fetches.
  const streams = async (): Promise<FetchStreams> =>
    (await import('./fetch-streams.js')).fetchStreams(
      [driver, options, coder, resultCoder, maxPayload, pending],
      [fail, framed, fromResultTuple, toThrown, aborted, prepareToStream, CALL],
    )

  async function settle(calls: FetchCall[], payload: Uint8Array): Promise<void> {
    const { stages } = resultCoder
    let items: unknown[] | undefined
    for (const [index, call] of calls.entries()) {
      try {
        if (payload.length > maxPayload * calls.length) throw tooLarge(payload.length, maxPayload)
        items ??= (stages ? stages.read(payload) : decode(payload)) as unknown[] | undefined
        try {
          // `nullCoder` gives nothing.
          const item = items ? items[index] : []
          call.resolve(fromResultTuple(stages ? stages.revive(item, RESULT) : item))
        } catch (cause) {
          ;(await streams()).receive(call, cause, payload, index)
        }
      } catch (cause) {
        fail([call], cause, 'decode', true)
      }
    }
  }

  async function post(calls: FetchCall[]): Promise<void> {
    const request: FetchRequest = { calls, stop: new AbortController() }
    const [{ headers, upload, onUploaded }] = calls as [FetchCall]
    const frames = calls.flatMap((call, index) => {
      call.request = request
      return framed(`calls=${index + 1}`, call.payload)
    })
    // Without a greeting, a server sends a heartbeat each second.
    if (silenceTimeout < 5000)
      frames.unshift(...framed('abort=', `{"id":"","window":1e9,"beat":${silenceTimeout / BEATS}}`))
    let stopWatching = (): void => {}
    const watch = (): void => {
      stopWatching()
      stopWatching = after(silenceTimeout, () => {
        if (driver.beats === false) return
        request.silent = true
        request.onFrame?.('silence')
        if (isClosed) request.stop.abort()
        onError(wrapError(silence(silenceTimeout), 'connection_lost', address))
      })
    }
    try {
      // A server sends nothing until an upload has ended.
      if (!upload) watch()
      const body = upload ? new Blob([...frames, upload]) : joinPayloads(frames)
      const kind = upload ? 'upload' : calls[1] ? 'shared' : 'alone'
      const reply = await driver.post(body, headers as Headers, kind, request.stop.signal, onUploaded)
      if (typeof reply !== 'function') throw decodeRefusal(reply, decode)
      const read = (): ReturnType<typeof reply> => {
        watch()
        return reply().finally(stopWatching)
      }
      await readReplies(read, (kind, ids, payload) => {
        const named = ids.flatMap((id) => calls[id - 1] ?? [])
        if (kind === 'results') return settle(named, payload)
        if (kind === 'refused') fail(named, decodeRefusal(payload, decode), 'decode')
        for (const call of named) {
          if (kind === 'taken') call.resolve()
          if (kind === 'alone') void post([call])
        }
        return request.onFrame?.(kind, ids, payload)
      })
      throw new Error('the response ended without an answer')
    } catch (cause) {
      const left = calls.filter((call) => pending.has(call) && call.request === request)
      // The size limit applies to the whole request, so each call may still fit in a request of its own.
      if (calls[1] && (cause as AsirError).code === 'too_large') for (const call of left) void post([call])
      else fail(left, cause, 'connection_lost')
    }
    stopWatching()
  }

  function flush(): void {
    let batch: FetchCall[] = []
    let bytes = 0
    for (const call of waiting) {
      if (running.size >= maxCalls && !isClosed) break
      const [first] = batch
      bytes += call.payload.length
      // Aborting means closing the request, so only calls with the same signal share one.
      const canShare =
        first?.signal === call.signal && JSON.stringify(first?.headers) === JSON.stringify(call.headers)
      if (
        first &&
        (!canShare || first.upload || call.upload || batch.length === BATCH_CALLS || bytes > MOST_BYTES)
      ) {
        void post(batch)
        batch = []
        bytes = call.payload.length
      }
      waiting.delete(call)
      // A delayed call is not counted, so that it does not block calls that could run now.
      if (call.message.delay === undefined) running.add(call)
      batch.push(call)
    }
    if (batch.length > 0) void post(batch)
  }

  const flushSoon = (): unknown => Promise.resolve().then(flush)

  async function start(call: FetchCall, timeout: number): Promise<void> {
    if (pending.size >= maxBuffered)
      throw new AsirError('overloaded', `${maxBuffered} calls are waiting (maxBuffered)`)
    const tuple = toCallTuple(call.message, timeout)
    const { stages } = coder
    try {
      let flat = stages?.flatten(tuple, CALL)
      if (flat?.attached) flat = await (await streams()).attach(call, flat)
      call.payload = flat ? (stages?.write([flat.tree]) as Payload) : coder.encode([tuple])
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
      const call = { message, signal } as FetchCall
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
        // Closing the request is the only way to tell the server that nobody waits.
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

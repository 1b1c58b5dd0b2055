import { AsirError } from '../../base/asir-error.js'
import { LIMITS, numberOption } from '../../base/options.js'
import { byteLength, type Payload, tooLarge } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import { prepareUploads } from '../../calling/batch-caller.js'
import { PendingCalls } from '../../calling/pending-calls.js'
import type { Coder, CoderStages } from '../../coders/coder.js'
import { CONNECT_TIMEOUT, SILENCE_TIMEOUT } from '../../connection/connection-options.js'
import { CALL, toCallTuple } from '../../encoding/tuples.js'
import type { StreamCodec } from '../../multiplexing/stream-codec.js'
import { MAX_BLOB_BYTES } from '../../multiplexing/stream-receiver.js'
import { describeAttached } from '../../streams/manifest.js'
import type { SendOptions, Transport } from '../../transport/transport.js'
import { prepareToStream } from '../../values/extras.js'
import type { Tree } from '../../values/tree.js'
import { webValues } from '../../values/web-values.js'
import { pageCoders } from '../fetch/page-coders.js'
import type { StreamCallerOptions, StreamDriver } from '../stream/define-stream.js'
import { type SocketCall, type SocketLink, type SocketSetup, socketLink } from './socket-link.js'

/**
 * The sending half of a stream transport for a page, at half the size of `defineStream`. It has no server and no
 * tables, and gives each call a frame of its own. The driver's `connect` must reject once its signal aborts.
 */
export function socketCaller(
  driver: Pick<StreamDriver, 'address' | 'connect'>,
  options: StreamCallerOptions,
): Pick<Transport, 'send' | 'close'> {
  if (options.coder?.sequential) throw new AsirError('invalid', 'a page cannot use a sequential coder')
  prepareToStream(webValues)
  const { address } = driver
  const { onError = console.error } = options
  const connectTimeout = numberOption('connectTimeout', options.connectTimeout, CONNECT_TIMEOUT)
  const maxPayload = numberOption('maxPayload', options.maxPayload, LIMITS.maxPayload)
  const [coder, resultCoder] = pageCoders(options)
  const codec = (of: Coder<unknown, Payload>): StreamCodec => ({
    coder: of,
    stages: of.stages as CoderStages,
    bare: !of.stages?.chained,
    maxPayload,
  })
  const waiting = new Set<SocketCall>()
  const links = new Set<SocketLink>()
  let current: SocketLink | undefined
  let connecting: Promise<void> | undefined

  const wake = (): void => queueMicrotask(flush)
  const calls = new PendingCalls<SocketCall['state']>({
    address,
    maxBuffered: options.maxBuffered,
    onSettled(call, cancelled) {
      waiting.delete(call)
      call.state?.link?.onSettled(call, cancelled)
      wake()
    },
  })
  const setup: SocketSetup = {
    address,
    calls: codec(coder),
    results: codec(resultCoder),
    window: numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls),
    maxStreams: 0,
    maxPayload,
    maxBlobBytes: numberOption('maxBlobBytes', options.maxBlobBytes, MAX_BLOB_BYTES, 0),
    silenceTimeout: numberOption('silenceTimeout', options.silenceTimeout, SILENCE_TIMEOUT, 50),
    onError,
    pending: calls,
    links,
    wake,
  }

  async function connect(): Promise<void> {
    const attempt = new AbortController()
    const stopTimer = realTime.after(connectTimeout, () => attempt.abort(), false)
    try {
      current = socketLink(await driver.connect(attempt.signal), setup)
      // Dialling again would loop against a server that closes every connection.
      if (current.isRetired()) throw new Error('the connection ended as soon as it was made')
    } catch (cause) {
      const failure = attempt.signal.aborted ? `no answer after ${connectTimeout} ms (connectTimeout)` : cause
      for (const call of waiting) call.fail(failure)
    }
    stopTimer()
    connecting = undefined
    flush()
    if (calls.closed && calls.size === 0) current?.close()
  }

  function flush(): void {
    for (const call of waiting) {
      if (!current || current.isRetired()) {
        connecting ??= connect()
        return
      }
      // When closing, every call is sent, and the server holds those that it cannot start yet.
      if (!current.hasRoom() && !calls.closed) return
      waiting.delete(call)
      current.send(call)
    }
  }

  function start(call: SocketCall, limits: SendOptions | undefined): void {
    const tuple = toCallTuple(call.message, limits?.timeout)
    const { stages } = coder
    try {
      const { tree, attached } = stages?.flatten(tuple, CALL) ?? {}
      if (stages && attached) {
        prepareUploads(call, attached)
        const places = tree as Tree[]
        places[3] ??= null
        places.push(stages.flatten(attached.map(describeAttached)).tree)
      }
      const payload = stages ? stages.write([tree as Tree]) : coder.encode([tuple])
      if (byteLength(payload) > maxPayload) throw tooLarge(byteLength(payload), maxPayload)
      call.state = { payload, attached }
      waiting.add(call)
      wake()
    } catch (cause) {
      call.fail(cause, 'encode')
    }
  }

  return {
    send: (message, limits) => calls.send(message, limits, start),
    async close() {
      await calls.close(async () => {
        flush()
        await connecting
      })
      for (const link of links) link.close()
    },
  }
}

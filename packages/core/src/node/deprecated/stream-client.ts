import type { Duplex } from 'node:stream'
import { AsirError, describeError } from '../../base/asir-error.js'
import { Fifo } from '../../base/fifo.js'
import { LIMITS, numberOption } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import { endsWithin, oncePerTick } from '../../base/timers.js'
import { type PendingCall, PendingCalls } from '../../calling/pending-calls.js'
import { ONLY_CALL, streamProtocol } from '../../driver/stream/protocols.js'
import { BATCH_BYTES, BATCH_CALLS, type Packed, writeNotice } from '../../encoding/batch-codec.js'
import type { WireOptions } from '../../encoding/wire-options.js'
import type { Transport } from '../../transport/transport.js'
import { writeParts } from '../sockets/write-parts.js'

export interface StreamClientOptions extends WireOptions {
  /** Calls on their way at once; the rest wait here, unsent. Default 1,024. */
  maxCalls?: number
  /** Calls waiting in all; more are refused with `overloaded`. Default 100,000. */
  maxBuffered?: number
}

export interface StreamConnector {
  address: string | (() => string)
  /** Opens a stream that does not keep the process alive. It is called on first use, and after each loss. */
  connect(): Promise<Duplex>
  /** Explains a lost stream to the calls that were out on it. Default: `connection_lost`. */
  explainLoss?(stream: Duplex, cause: unknown): Promise<AsirError>
  /** A one-way call resolves once it is written, rather than once the server says that it has it. */
  trustWrites?: boolean
}

/** The sending half of a transport over a byte stream. */
export interface StreamClient extends Pick<Transport, 'send' | 'close'> {
  /** The calls that have not settled. */
  readonly pending: number
}

interface Connection {
  readonly stream: Duplex
  /** The calls out on it that count toward `maxCalls`. */
  load: number
  blocked: boolean
  lastSent: Call | undefined
}

interface CallState {
  readonly packed: Packed
  connection: Connection | undefined
  /** It must not share a frame. */
  alone: boolean
}

type Call = PendingCall<CallState>

/** Batches calls over one stream, matches the replies, and connects again on the next call after a loss. */
export function streamClient(connector: StreamConnector, options: StreamClientOptions = {}): StreamClient {
  const protocol = streamProtocol(options)
  const sequential = options.coder?.sequential === true
  // A sequential server says nothing of a message that it cannot decode. With two calls out, the second's
  // reply would then be taken for the first's.
  const window = sequential ? 1 : numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls)
  const trustWrites = sequential || connector.trustWrites === true
  const calls = new PendingCalls<CallState>({
    address: connector.address,
    maxBuffered: options.maxBuffered,
    onSettled,
  })
  const outbox = new Fifo<Call>()
  const connections = new Set<Connection>()
  const flushSoon = oncePerTick(flush)
  let outboxBytes = 0
  let current: Connection | undefined
  let connecting = false
  let onFlushed: (() => void) | undefined
  let closing: Promise<void> | undefined
  let ended = false

  const weight = (call: Call): number => (sequential || call.message.delay === undefined ? 1 : 0)

  function onSettled(call: Call, cancelled?: AsirError): void {
    const connection = call.state?.connection
    if (connection === undefined) {
      // Calls that gave up unsent must not pile up behind a peer that never reads.
      if (outbox.size > 2 * calls.size + 1024)
        for (const held of outbox.clear()) if (!held.settled) outbox.push(held)
      return
    }
    connection.load -= weight(call)
    if (outbox.size > 0) flushSoon()
    if (!cancelled || call.oneWay || !connection.stream.writable) return
    if (sequential) {
      // Its reply may still come, and nothing would tell it from the next call's.
      retire(connection)
      connection.stream.destroy()
      return
    }
    const notice: Payload[] = []
    writeNotice(cancelled.code === 'timeout' ? 'timeout' : 'abort', [call.id], notice)
    writeParts(connection.stream, notice)
  }

  function flush(): void {
    while (outbox.peek()?.settled) outbox.shift()
    if (outbox.size > 0 && current === undefined) {
      if (!connecting) void connect()
      return
    }
    // When closing, all goes out: the server holds what it cannot start yet.
    const unlimited = calls.closed && !sequential
    while (
      current !== undefined &&
      outbox.size > 0 &&
      (unlimited || (!current.blocked && current.load < window))
    ) {
      writeBatch(current, unlimited ? Number.POSITIVE_INFINITY : window)
    }
    if (outbox.size > 0) return
    outboxBytes = 0
    onFlushed?.()
  }

  function writeBatch(connection: Connection, maxLoad: number): void {
    const batch: Packed[] = []
    let unconfirmed: Call[] | undefined
    let bytes = 0
    while (batch.length < BATCH_CALLS && bytes < BATCH_BYTES && connection.load < maxLoad) {
      const call = outbox.peek()
      if (call === undefined || (call.state.alone && batch.length > 0)) break
      outbox.shift()
      if (call.settled) continue
      call.sent = true
      call.state.connection = connection
      connection.load += weight(call)
      if (sequential) connection.lastSent = call
      batch.push(call.state.packed)
      bytes += call.state.packed.size
      if (call.oneWay && trustWrites) unconfirmed = [...(unconfirmed ?? []), call]
      if (call.state.alone) break
    }
    const parts = protocol.frames(batch, failPacked)
    if (parts.length === 0) return
    connection.blocked = !writeParts(connection.stream, parts, unconfirmed && resolveWhenWritten(unconfirmed))
  }

  function resolveWhenWritten(oneWayCalls: readonly Call[]): (error?: Error | null) => void {
    return (error) => {
      if (!error) for (const call of oneWayCalls) call.resolve()
    }
  }

  function failPacked({ id }: Packed, error: Error): void {
    calls.get(id)?.fail(error)
  }

  async function connect(): Promise<void> {
    connecting = true
    try {
      // In a later microtask, so that a connector that throws does not re-enter `flush`.
      const stream = await Promise.resolve().then(() => connector.connect())
      if (ended) stream.destroy()
      else attach(stream)
    } catch (cause) {
      for (const call of outbox.clear()) call.fail(cause, 'unavailable')
    }
    connecting = false
    flush()
  }

  function retire(connection: Connection): void {
    if (current === connection) current = undefined
    flushSoon()
  }

  function failAllOn(connection: Connection, error: AsirError): void {
    for (const call of calls.values()) if (call.state?.connection === connection) call.fail(error)
  }

  function attach(stream: Duplex): void {
    const connection: Connection = { stream, load: 0, blocked: false, lastSent: undefined }
    let cause: unknown
    const replies = protocol.replies({
      find(id) {
        const call = id === ONLY_CALL ? connection.lastSent : calls.get(id)
        return call?.state.connection === connection && !call.settled ? call : undefined
      },
      resend(refused) {
        const call = refused as Call
        connection.load -= weight(call)
        call.sent = false
        call.state.connection = undefined
        call.state.alone = true
        outbox.push(call)
        flushSoon()
      },
      onClosing(final) {
        retire(connection)
        if (final)
          failAllOn(connection, new AsirError('unavailable', 'the server shut down before it read the call'))
      },
    })
    stream.on('data', (chunk: Uint8Array) => {
      try {
        replies.push(chunk)
      } catch (error) {
        retire(connection)
        const code = error instanceof AsirError ? error.code : 'decode'
        failAllOn(
          connection,
          new AsirError(code, `bad reply: ${describeError(error)}`, { cause: error, mayHaveRun: true }),
        )
        stream.destroy()
      }
    })
    stream.on('drain', () => {
      connection.blocked = false
      flush()
    })
    stream.on('error', (error) => {
      cause = error
      retire(connection)
    })
    stream.on('end', () => {
      retire(connection)
      stream.destroy()
    })
    stream.on('close', async () => {
      retire(connection)
      connections.delete(connection)
      const text = `the connection was lost: ${cause === undefined ? 'the other end closed it' : describeError(cause)}`
      failAllOn(
        connection,
        (await connector.explainLoss?.(stream, cause)) ?? new AsirError('connection_lost', text, { cause }),
      )
    })
    connections.add(connection)
    current = connection
  }

  async function close(): Promise<void> {
    await calls.close(() => {
      // A sequential server takes the next message only after it has answered, which may be never.
      const stuck = sequential && current?.lastSent?.oneWay === false && !current.lastSent.settled
      if (stuck) return undefined
      return new Promise<void>((resolve) => {
        onFlushed = resolve
        flush()
      })
    })
    ended = true
    await Promise.all(
      [...connections].map(async ({ stream }) => {
        await endsWithin(1000, new Promise((resolve) => stream.end().once('close', resolve)))
        stream.destroy()
      }),
    )
  }

  return {
    get pending() {
      return calls.size
    },
    send: (message, limits) =>
      calls.send(message, limits, (call) => {
        const packed = protocol.pack(call, limits?.timeout)
        call.state = { packed, connection: undefined, alone: false }
        outbox.push(call)
        outboxBytes += packed.size
        if (outbox.size >= BATCH_CALLS || outboxBytes >= BATCH_BYTES) flush()
        else flushSoon()
      }),
    close() {
      closing ??= close()
      return closing
    },
  }
}

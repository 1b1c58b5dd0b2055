import { AsirError, wrapError } from '../../base/asir-error.js'
import { byteLength, joinPayloads, type Payload, tooLarge } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import { CallerFlows } from '../../calling/caller-multiplexer.js'
import type { PendingCall } from '../../calling/pending-calls.js'
import { silence } from '../../connection/connection-options.js'
import { decodeRefusal } from '../../encoding/refusal.js'
import { fromResultTuple, RESULT } from '../../encoding/tuples.js'
import { frameParts } from '../../framing/frame.js'
import { BEATS, writeGreeting } from '../../framing/greeting.js'
import { asLoss } from '../../message/may-have-run.js'
import type { Result } from '../../message/message.js'
import { STREAM_FRAME_KINDS } from '../../multiplexing/multiplexer.js'
import type { FlowSettings } from '../../multiplexing/stream-options.js'
import type { ErrorListener } from '../../transport/transport.js'
import { readReplies } from '../fetch/reply-frames.js'
import type { Channel } from '../stream/channel.js'

export type SocketCall = PendingCall<{ payload: Payload; attached?: object[]; link?: SocketLink }>

/** What all the connections of one transport share. */
export interface SocketSetup extends FlowSettings {
  readonly address: string
  readonly window: number
  readonly maxPayload: number
  readonly silenceTimeout: number
  readonly onError: ErrorListener
  readonly pending: { readonly closed: boolean }
  /** Those that have not ended. */
  readonly links: Set<SocketLink>
  /** There may be room for more calls, or a need for a new connection. */
  wake(): void
}

/** One connection of a `socketCaller`. */
export interface SocketLink {
  /** It takes no more calls, and ends once its calls and streams have. */
  isRetired(): boolean
  hasRoom(): boolean
  send(call: SocketCall): void
  onSettled(call: SocketCall, cancelled?: AsirError): void
  close(): void
}

export function socketLink(channel: Channel, setup: SocketSetup): SocketLink {
  const { address, maxPayload, silenceTimeout, wake } = setup
  const { coder, stages } = setup.results
  const beat = silenceTimeout / BEATS
  /** Those that have left, by their ids. */
  const calls = new Map<number, SocketCall>()
  const chunks: Uint8Array[] = []
  let outgoing: Payload[] = [writeGreeting({ ...setup, id: '', streams: true })]
  let onChunk = (): void => {}
  let [retired, blocked, busy, gone] = [false, false, false, false]
  let [holds, load, quiet, lastBeat] = [0, 0, 0, realTime.now()]

  const streams = new CallerFlows(setup, {
    address,
    write: (parts) => write(parts, true),
    hold() {
      holds++
      return () => {
        holds--
        endIfDone()
      }
    },
  })

  // It counts heartbeats rather than time, so a page that was frozen does not blame its server.
  const stopBeating = realTime.every(beat, onBeat, false)
  function onBeat(): void {
    lastBeat = realTime.now()
    if (!blocked) write(frameParts('', 'ping='))
    giveUpIfSilent()
    if (++quiet !== BEATS) return
    streams.cut(silence(silenceTimeout), false)
    retire()
    setup.onError(wrapError(silence(silenceTimeout), 'connection_lost', address))
  }

  /** Closing waits for one-way calls to be acknowledged, but not by a server that has gone silent. */
  function giveUpIfSilent(): void {
    if (quiet >= BEATS && setup.pending.closed)
      for (const call of calls.values()) if (call.oneWay) call.fail(silence(silenceTimeout))
  }

  /** What is written in one tick shares a message, unless it is to go `now`. */
  function write(parts: Payload[], now?: boolean): boolean {
    outgoing.push(...parts)
    if (now) flush()
    else queueMicrotask(flush)
    return !blocked
  }

  function flush(): void {
    if (outgoing.length > 0 && !channel.closed) blocked = channel.write([joinPayloads(outgoing)]) === false
    outgoing = []
  }

  function endIfDone(): void {
    if (!retired || calls.size + holds > 0) return
    setup.links.delete(link)
    stopBeating()
    flush()
    channel.close()
  }

  function retire(): void {
    retired = true
    endIfDone()
    wake()
  }

  function lose(cause: unknown): void {
    retire()
    streams.afterArrived(() => {
      streams.cut(asLoss(cause))
      for (const call of calls.values()) call.fail(cause)
    })
  }

  function settle(ids: number[], payload: Uint8Array): void {
    let items: unknown[] | undefined
    for (const [index, id] of ids.entries()) {
      const call = calls.get(id)
      try {
        if (payload.length > maxPayload) throw tooLarge(payload.length, maxPayload)
        items ??= (stages ? stages.read(payload) : coder.decode(payload)) as unknown[] | undefined
        // `nullCoder` gives nothing.
        const item = (items ? items[index] : []) as unknown[]
        const manifest = stages?.revive(item.splice(2)[0])
        const unpack = (attached?: unknown[]): Result =>
          fromResultTuple(stages ? stages.revive(item, { ...RESULT, attached }) : item)
        if (call && manifest) void streams.receive(call, manifest, unpack)
        else if (call) {
          const result = unpack()
          streams.onResult(id, result)
          call.resolve(result)
        }
      } catch (cause) {
        call?.fail(cause, 'decode', true)
      }
    }
  }

  function onFrame(kind: string, ids: number[], payload: Uint8Array): void {
    const refusal = (): AsirError => decodeRefusal(payload, coder.decode)
    if (kind === 'results') settle(ids, payload)
    else if (STREAM_FRAME_KINDS.has(kind)) streams.flows.onFrame(kind, ids, payload)
    else if (kind === 'taken') for (const id of ids) calls.get(id)?.resolve()
    else if (kind === 'refused') for (const id of ids) calls.get(id)?.fail(refusal())
    else if (kind === 'closing') retire()
    // The calls that it has not answered by now did not run.
    else if (kind === 'closed')
      lose(
        payload.length > 0
          ? refusal()
          : new AsirError('unavailable', 'the server shut down before it read the call'),
      )
    else if (kind === 'full' || kind === 'room') {
      busy = kind === 'full'
      wake()
    }
  }

  async function read(): Promise<Uint8Array | undefined> {
    if (chunks.length === 0 && !gone)
      await new Promise<void>((resolve) => {
        onChunk = resolve
      })
    return chunks.shift()
  }

  channel.read({
    data(bytes) {
      if (quiet < BEATS) quiet = 0
      chunks.push(bytes)
      onChunk()
    },
    drain() {
      blocked = false
      streams.flows.resume()
      wake()
    },
    end: retire,
    close() {
      gone = true
      onChunk()
    },
  })
  void readReplies(read, onFrame)
    .then(() => 'the connection was lost', asLoss)
    .then(lose)

  const link: SocketLink = {
    isRetired() {
      // After this page was frozen for so long, the server may already be closing the connection.
      if (!retired && (channel.closed || realTime.now() - lastBeat > silenceTimeout / 2)) retire()
      return retired
    },
    hasRoom: () => !blocked && !busy && load < setup.window,
    send(call) {
      const { id, state, message } = call
      call.sent = true
      state.link = link
      calls.set(id, call)
      // A delayed call is not counted, so that it does not block calls that could run now.
      if (message.delay === undefined) load++
      write(frameParts(state.payload, `calls=${id}`), byteLength(state.payload) > 32_768)
      if (state.attached) void streams.upload(id, state.attached)
    },
    onSettled({ id, message, oneWay, state }, cancelled) {
      calls.delete(id)
      if (message.delay === undefined) load--
      streams.onSettled(id, cancelled)
      if (cancelled && (!oneWay || state.attached))
        write(frameParts('', `${cancelled.code === 'timeout' ? 'timeout' : 'abort'}=${id}`))
      endIfDone()
    },
    close() {
      streams.cut(new AsirError('closed', 'the transport closed'))
      retire()
    },
  }
  setup.links.add(link)
  return link
}

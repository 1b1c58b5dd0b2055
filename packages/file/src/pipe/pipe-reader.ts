import { constants, readSync } from 'node:fs'
import { Socket } from 'node:net'
import {
  Activity,
  type ErrorListener,
  FrameReader,
  type Handler,
  LIMITS,
  type Listener,
  type ListenOptions,
  type Message,
  type MessageCodec,
  remainingDelay,
  wrapError,
} from '@asir/core'
import { footprint, HeldCalls } from '@asir/core/driver'
import { openFifo } from './fifo.js'
import { pieceJoiner } from './pieces.js'

const HEADER = '# asir_payload_size: '

export interface PipeReaderOptions {
  codec: MessageCodec
  maxCalls: number
  onError: ErrorListener
  reserve: ListenOptions['reserve']
}

export function readPipe(
  path: string,
  handler: Handler,
  { codec, maxCalls, onError, reserve }: PipeReaderOptions,
): Listener {
  // Being a writer too keeps the pipe from ending when the last real one leaves.
  const fd = openFifo(path, constants.O_RDWR)
  const socket = new Socket({ fd, writable: false })
  const report: ErrorListener = (error) => onError(wrapError(error, 'decode', path))
  const join = pieceJoiner(codec.maxPayload, report)
  const unfinished = new Activity()
  let running = 0
  const held = new HeldCalls()

  async function run(message: Message, size: number): Promise<void> {
    // A delayed call does not count against `maxCalls`, until so many wait that the senders must be slowed down.
    const canHold = unfinished.size < LIMITS.maxBuffered && held.hasRoomForDelayed
    const weight = remainingDelay(message) > 0 && canHold ? 0 : 1
    const count = (sign: 1 | -1): void => {
      running += sign * weight
      held.add(sign * size)
      if (weight === 0) held.addDelayed(sign * size)
      if (running >= maxCalls || (running > 0 && !held.hasRoomFor(0))) socket.pause()
      else socket.resume()
    }
    count(1)
    message.oneWay = true
    // Its sender was told that it had been delivered.
    reserve?.(message, true)
    await unfinished.track(codec.run(message, handler, onError))
    count(-1)
  }

  function onFrame(piece: Uint8Array, label: string): void {
    try {
      const payload = join(piece, label)
      if (!payload) return
      const message = codec.decodeMessage(payload)
      void run(message, footprint(message, payload.length))
    } catch (cause) {
      report(cause)
    }
  }

  const newReader = (): FrameReader => new FrameReader({ maxPayload: codec.maxPayload + 4096, onFrame })
  let reader = newReader()

  /** Every writer shares this one stream, so after garbage, reading goes on at the next header. */
  function take(chunk: Buffer): void {
    for (let start = 0; start < chunk.length; ) {
      const next = chunk.indexOf(HEADER, start + 1)
      const end = next === -1 ? chunk.length : next
      try {
        reader.push(chunk.subarray(start, end))
      } catch (cause) {
        report(cause)
        reader = newReader()
      }
      start = end
    }
  }

  /** Senders were told that these bytes were taken, and closing would drop them. */
  function takeTheRest(): void {
    while (socket.read() !== null);
    try {
      // Bounded, since a busy writer would never let the pipe run dry.
      for (let reads = 0; reads < 64; reads++) {
        const chunk = Buffer.allocUnsafe(65_536)
        take(chunk.subarray(0, readSync(fd, chunk)))
      }
    } catch {
      // EAGAIN: it is empty.
    }
  }

  socket.on('data', take).on('error', report)
  return {
    url: path,
    async close() {
      if (!socket.destroyed) takeTheRest()
      socket.destroy()
      await unfinished.idle()
    },
  }
}

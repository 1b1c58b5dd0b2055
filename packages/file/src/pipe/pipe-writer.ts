import { constants } from 'node:fs'
import { Socket } from 'node:net'
import { Fifo, type PendingCall, wrapError } from '@asir/core'
import { errorCode } from '../paths.js'
import { openFifo } from './fifo.js'

export interface PipeWriter {
  write(call: PendingCall, pieces: readonly Uint8Array[]): void
  /** Gives up the write that is waiting for room, if it is this call's. */
  cancel(call: PendingCall): void
  close(): void
}

/** Writes one piece at a time, since Node would join waiting writes into one that is no longer atomic. */
export function pipeWriter(path: string): PipeWriter {
  const waiting = new Fifo<{ call: PendingCall; pieces: readonly Uint8Array[] }>()
  let socket: Socket | undefined
  let current: PendingCall | undefined

  function close(): void {
    socket?.destroy()
    socket = undefined
  }

  async function deliver(call: PendingCall, pieces: readonly Uint8Array[]): Promise<void> {
    const wasOpen = socket !== undefined
    try {
      socket ??= new Socket({ fd: openFifo(path, constants.O_WRONLY), readable: false })
        .on('error', () => {})
        .unref()
      const open = socket
      for (const [index, piece] of pieces.entries()) {
        call.sent = index === pieces.length - 1
        await new Promise<void>((resolve, reject) =>
          open.write(piece, (error) => (error ? reject(error) : resolve())),
        )
      }
      call.resolve()
    } catch (cause) {
      close()
      // The pipe may have been made anew since it was opened.
      if (wasOpen && !call.settled) return deliver(call, pieces)
      const absent = ['ENXIO', 'ENOENT', 'EPIPE'].includes(errorCode(cause) ?? '')
      call.fail(wrapError(cause, 'unavailable', absent ? 'no server is reading the pipe' : 'cannot write'))
    }
  }

  async function drain(): Promise<void> {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      current = next.call
      if (!current.settled) await deliver(current, next.pieces)
    }
    current = undefined
  }

  return {
    close,
    cancel(call) {
      if (call === current) close()
    },
    write(call, pieces) {
      waiting.push({ call, pieces })
      if (current === undefined) void drain()
    },
  }
}

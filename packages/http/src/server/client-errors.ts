import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { realTime } from '@asir/core'
import { LONGEST_QUIET } from '../content-types.js'

// A caller whose upload has nothing to send pings only so often, so a shorter silence shows nothing.
const SHORTEST_SILENCE = 3 * LONGEST_QUIET

const STATUSES: Record<string, string> = {
  ERR_HTTP_REQUEST_TIMEOUT: '408 Request Timeout',
  HPE_HEADER_OVERFLOW: '431 Request Header Fields Too Large',
  HPE_CHUNK_EXTENSIONS_OVERFLOW: '413 Payload Too Large',
}

/**
 * A `clientError` listener that answers as Node would, but lets an upload outlast the request timeout. That is cut
 * only once nothing of it has come for so long.
 */
export function clientErrorListener(
  uploads: WeakMap<Socket, IncomingMessage>,
  timeout: number,
): (error: NodeJS.ErrnoException, socket: Socket) => void {
  function watch(upload: IncomingMessage, bytesRead: number): void {
    const { socket } = upload
    if (upload.complete || socket.destroyed) return
    if (socket.bytesRead === bytesRead && !upload.isPaused()) socket.destroy()
    const now = socket.bytesRead
    realTime.after(Math.max(timeout, SHORTEST_SILENCE), () => watch(upload, now), false)
  }

  return (error, socket) => {
    const upload = uploads.get(socket)
    if (error.code === 'ERR_HTTP_REQUEST_TIMEOUT' && upload && !upload.complete) return watch(upload, -1)
    const hasBegun = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage?.headersSent
    if (socket.writable && !hasBegun)
      socket.write(`HTTP/1.1 ${STATUSES[error.code ?? ''] ?? '400 Bad Request'}\r\nConnection: close\r\n\r\n`)
    socket.destroy(error)
  }
}

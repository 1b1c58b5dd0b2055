import type { Readable } from 'node:stream'
import { realTime } from '@asir/core'
import type { Upload } from './ports.js'

// The ms for the caller to read the response, which closing the socket sooner could discard.
const LINGER = 5000

export function nodeUpload(request: Readable): Upload {
  return {
    read: (onChunk) =>
      new Promise((resolve, reject) => {
        request.on('data', onChunk).on('end', resolve).on('error', reject).on('close', reject)
      }),
    pause: (paused) => void (paused ? request.pause() : request.resume()),
    discard() {
      request.resume()
      realTime.after(LINGER, () => request.readableEnded || request.destroy(), false)
    },
  }
}

export function webUpload(body: ReadableStream<Uint8Array>): Upload {
  const reader = body.getReader()
  let room: Promise<void> | undefined
  let onRoom = (): void => {}
  const upload: Upload = {
    async read(onChunk) {
      for (let read = await reader.read(); !read.done; read = await reader.read()) {
        onChunk(read.value)
        await room
      }
    },
    pause(paused) {
      onRoom()
      room = undefined
      if (paused)
        room = new Promise((resolve) => {
          onRoom = resolve
        })
    },
    discard() {
      upload.pause(false)
      realTime.after(LINGER, () => reader.cancel().catch(() => {}), false)
    },
  }
  return upload
}

import type { Writable } from 'node:stream'
import type { Payload } from '../../base/payload.js'

// A socket asks for a pause at 16 KiB, which would stall a healthy connection after every few frames.
const BACKLOG = 1024 * 1024

/** Writes the parts in one system call. False means that the peer is behind: wait for `drain`. */
export function writeParts(
  stream: Writable,
  parts: readonly Payload[],
  written?: (error?: Error | null) => void,
): boolean {
  if (parts.length === 1) {
    stream.write(parts[0], written)
  } else {
    stream.cork()
    for (const [index, part] of parts.entries())
      stream.write(part, index === parts.length - 1 ? written : undefined)
    stream.uncork()
  }
  return !stream.writableNeedDrain || stream.writableLength < BACKLOG
}

import { open } from 'node:fs/promises'
import { type EncapsulatedException, joinPayloads, type Payload } from '@asir/core'
import type { StoredFailure } from '@asir/core/driver'
import { type LogFrame, logCursor, logFrame } from '@asir/core/node'
import { appender } from '../appender.js'
import { ifPresent, readAt } from '../paths.js'
import type { QueueFiles } from './queue-files.js'

const NOTE = '# failed: '

const LONGEST_FAILURE = 8000

/** A note must fit in the bytes that `take` reads before its frame. */
function withinLimit(failure = '{}', longest = 4000): string {
  const line = JSON.stringify(JSON.parse(failure), (_, value) =>
    typeof value === 'string' ? value.slice(0, longest) : value,
  )
  return Buffer.byteLength(JSON.stringify(line).replaceAll('#', '######')) <= LONGEST_FAILURE
    ? line
    : withinLimit(failure, longest >> 1)
}

export interface FailedLog {
  add(payload: Payload, exception: EncapsulatedException, failure: string | undefined): Promise<void>
  /** A job's id is its frame's offset. */
  jobs(): AsyncGenerator<StoredFailure>
  /** Removes a job, after `use` has had its payload. False if there is none with that id. */
  take(id: string, use?: (payload: Uint8Array) => Promise<void>): Promise<boolean>
}

/** An ordinary log, with each message's error in a comment above it. */
export function failedLog({ failed: path, mode, codec }: QueueFiles): FailedLog {
  const append = appender(path, { mode, sync: true })

  function describe({ offset, payload, comment, error }: LogFrame): StoredFailure {
    const job = { id: String(offset), payload, error: error?.message }
    try {
      const note = JSON.parse(comment?.split('\n').at(-1)?.slice(NOTE.length) ?? '{}')
      if (note.at)
        Object.assign(job, { error: String(note.error), failure: note.failure, failedAt: new Date(note.at) })
    } catch {
      // Somebody's own comment.
    }

    return job
  }

  return {
    add(payload, { name, message }, failure) {
      const note = JSON.stringify({
        at: new Date(),
        error: `${name}: ${message}`.slice(0, 2000),
        failure: withinLimit(failure),
      })
      return append(joinPayloads([`\n${NOTE}${note.replaceAll('#', '\\u0023')}\n`, logFrame(payload)]))
    },
    async *jobs() {
      const file = await ifPresent(open(path))
      if (!file) return
      try {
        const cursor = logCursor(file, codec, { follow: true })
        for (let frame = await cursor.next(); frame; frame = await cursor.next()) yield describe(frame)
      } finally {
        await file.close()
      }
    },
    async take(id, use) {
      const offset = /^\d{1,15}$/.test(id) ? Number(id) : undefined
      const file = offset === undefined ? undefined : await ifPresent(open(path, 'r+'))
      if (!file || offset === undefined) return false
      try {
        const frame = await logCursor(file, codec, { offset, follow: true }).next()
        const before = (await readAt(file, Math.max(0, offset - 32_768), Math.min(offset, 32_768))).toString(
          'latin1',
        )
        if (frame?.offset !== offset || (frame.error && !/no end|not UTF-8/.test(frame.error.message)))
          return false
        await use?.(frame.payload)
        // Blanked in place: rewriting the file would race with the consumer that appends to it.
        const start = offset - (/# failed: [^\r\n]*(\r?\n|\r)$/.exec(before)?.[0].length ?? 0)
        await file.write(Buffer.alloc(frame.end - start, ' '), 0, frame.end - start, start)
        return true
      } finally {
        await file.close()
      }
    },
  }
}

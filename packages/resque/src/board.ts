import type { Board } from '@asir/core/driver'
import type { RedisConnection } from './connection.js'
import type { Setup } from './setup.js'

/** A worker of several queues posts the same note to each. */
export function board({ queues }: Setup): Board<RedisConnection> {
  return {
    post: (open, worker, text, keep) =>
      open.step(({ script }) => script<number>('postNote', [worker, text, keep, ...queues])),
    read: (open, watchFor) =>
      open.step(async ({ script }) => {
        const [now, ...hashes] = await script<[number, ...string[][]]>('readNotes', [watchFor, ...queues])
        const notes = new Map<string | undefined, string>()
        for (const fields of hashes)
          for (let at = 0; at < fields.length; at += 2) {
            const [, expires, text = ''] = /^(\d+) (.*)$/s.exec(fields[at + 1] ?? '') ?? []
            if (Number(expires) > now) notes.set(fields[at], text)
          }
        return { now, notes: [...notes.values()] }
      }),
  }
}

// One message can begin several files, as when it is broadcast or sent again. A comment above it tells them apart.
import { basename } from 'node:path'
import { uniqueId } from '@asir/core'
import type { LogFrame } from '@asir/core/node'

export interface Stamp {
  readonly id: string
  /** The log that the file was begun as, in the form that `stampName` gives. */
  readonly name: string
}

/** In ASCII and on one line, so that it survives an editor and cannot pass for a header. */
export const stampName = (log: string): string => encodeURIComponent(Buffer.from(basename(log)).toString())

export const newStamp = (log: string): string => `# log: ${uniqueId()} ${stampName(log)}\n`

/** Only the stamp above a file's first frame counts. Writers that lost the race to begin it leave later ones. */
export function stampOf({ comment = '' }: LogFrame): Stamp | undefined {
  const [, id, name] = /^# log: ([\da-f]{24}-\w+) (\S+)$/m.exec(comment) ?? []
  return id && name ? { id, name } : undefined
}

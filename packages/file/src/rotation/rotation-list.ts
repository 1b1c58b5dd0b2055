// Names, inodes and times cannot tell a rotated log from a backup or another queue. So writers record each file that
// they use in a rotation list beside the log. They list it by its head, a fingerprint of its beginning, which survives
// renaming, copying and compression.
import { appendFile, readFile } from 'node:fs/promises'
import { messageCodec, uniqueId } from '@asir/core'
import { type LogFrame, logCursor, toBuffer } from '@asir/core/node'
import { ifPresent } from '../paths.js'
import { hash, type Readable } from './source.js'
import { stampOf } from './stamp.js'

export const ROTATION_LIST = '.rotations'

const RETRIED = '# retried: '

/** Makes a retried job differ from its first appearance, in case each begins a file that has no stamp. */
export const retryNote = (): string => `\n${RETRIED}${uniqueId()}\n`

/** Undefined while the file has no whole frame. Writers and consumers must agree on it, whatever their options. */
export function firstFrame(file: Readable): Promise<LogFrame | undefined> {
  return logCursor(file, messageCodec({ maxPayload: 2 ** 29 }), { follow: true }).next()
}

/**
 * A file's head, the fingerprint by which it is known: its stamp, or else a hash of its first frame without what an
 * editor changes in saving it.
 */
export function headOf(first: LogFrame): string {
  const stamp = stampOf(first)
  if (stamp) return stamp.id
  const { payload, comment } = first
  const kept = toBuffer(payload)
    .toString('latin1')
    // A damaged frame comes with its header and footer.
    .replace(/^# asir_payload_size: .*|# asir_payload_end$|[\r\n\x80-\xff]+/g, '')
  return hash(kept + (comment?.split('\n').findLast((line) => line.startsWith(RETRIED)) ?? ''))
}

/** The heads of the log's files, oldest first. Writers that race may repeat a line, and a crash may tear one. */
export async function readRotationList(log: string): Promise<Set<string>> {
  const text = (await ifPresent(readFile(log + ROTATION_LIST, 'latin1'))) ?? ''
  return new Set(text.match(/(?<=\{"head":")[\w-]+(?="\})/g))
}

/** Lists the file that a writer has open. */
export async function addToRotationList(
  log: string,
  file: Readable,
  mode: number,
  flush: boolean,
): Promise<void> {
  // Such a name stands for another file in each process.
  if (/^\/(dev\/(std|fd\/)|proc\/)/.test(log)) return
  const first = await firstFrame(file)
  if (!first) return
  const head = headOf(first)
  if ((await readRotationList(log)).has(head)) return
  await appendFile(log + ROTATION_LIST, `${JSON.stringify({ head })}\n`, { mode, flush })
}

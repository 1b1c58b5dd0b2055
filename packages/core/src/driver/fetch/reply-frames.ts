import { AsirError } from '../../base/asir-error.js'
import { joinPayloads, toBytes, toText } from '../../base/payload.js'
import { FRAME_FOOTER } from '../../framing/frame.js'

/** Gives a body's next bytes, or nothing at its end. */
export type ReadBody = () => Promise<Uint8Array | undefined>

const NEWLINE = 10

/** Hands each frame that a server sends to `onFrame`, with the numbers in its label. */
export async function readReplies(
  read: ReadBody,
  onFrame: (kind: string, ids: number[], payload: Uint8Array) => unknown,
): Promise<void> {
  let held: Uint8Array = new Uint8Array()

  async function fill(length: number): Promise<boolean> {
    const parts = [held]
    for (let size = held.length; size < length; ) {
      const chunk = await read()
      if (!chunk) return false
      size += chunk.length
      parts.push(chunk)
    }
    held = toBytes(joinPayloads(parts))
    return true
  }

  for (;;) {
    while (!held.includes(NEWLINE)) if (!(await fill(held.length + 1))) return
    const start = held.indexOf(NEWLINE) + 1
    const [, kind, ids = '', size] = /^# \w+: (\w+)=(\S*) (\d+)\n/.exec(toText(held.subarray(0, start))) ?? []
    if (!kind) throw new AsirError('decode', 'the reply is not a frame', { mayHaveRun: true })
    const end = start + Number(size)
    if (!(await fill(end + FRAME_FOOTER.length))) return
    const numbers = ids.split(',').flatMap((range) => {
      const [first = 0, last = first] = range.split('-').map(Number)
      return Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
    })
    await onFrame(kind, numbers, held.subarray(start, end))
    held = held.subarray(end + FRAME_FOOTER.length)
  }
}

import { AsirError } from '../../base/asir-error.js'
import { joinPayloads, toBytes, toText } from '../../base/payload.js'
import { FRAME_FOOTER } from '../../framing/frame.js'

/** Gives a body's next bytes, or nothing at its end. */
export type ReadBody = () => Promise<Uint8Array | undefined>

const NEWLINE = 10

/** Hands each frame of a response to `onFrame`, with those of the request's `calls` that it names. */
export async function readReplies<Call>(
  read: ReadBody,
  calls: readonly Call[],
  onFrame: (kind: string, named: Call[], payload: Uint8Array, ids: string) => unknown,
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
    const named = ids.split(',').flatMap((range) => {
      const [first = 0, last = first] = range.split('-').map(Number)
      return first > 0 ? calls.slice(first - 1, last) : []
    })
    await onFrame(kind, named, held.subarray(start, end), ids)
    held = held.subarray(end + FRAME_FOOTER.length)
  }
}

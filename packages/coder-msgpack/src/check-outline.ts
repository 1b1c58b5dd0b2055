import { AsirError } from '@asir/core'
import { checkHeap } from '@asir/core/driver'

// Indexed by a token less 0xc0. Bytes that follow it in any case, and whether they count bytes or values.
const WIDTH = [0, 0, 0, 0, 1, 2, 4, 0, 0, 0, 4, 8, 1, 2, 4, 8, 1, 2, 4, 8, 0, 0, 0, 0, 0, 1, 2, 4, 2, 4, 2, 4]
const KIND = '.x..bbbxxx..........xxxxxbbbaamm'
// About the memory that each takes once it is read. An empty map travels as one byte.
const OBJECT_BYTES = 80
const VALUE_BYTES = 8

/**
 * Checks the outline of a payload before msgpackr reads it. Its extensions cannot be turned off, and they can build
 * cycles and compile code; it also has no limit on nesting.
 */
export function checkOutline(bytes: Uint8Array, maxDepth: number): void {
  const outer: number[] = []
  let left = 1
  let at = 0
  let memory = 0
  while (left > 0 && at < bytes.length) {
    const token = bytes[at++] as number
    let children = 0
    if (token >= 0xc0 && token < 0xe0) {
      const kind = KIND[token - 0xc0]
      if (kind === 'x')
        throw new Error(`byte ${at - 1} begins a MessagePack extension, which ASIR does not write`)
      let count = 0
      for (let width = WIDTH[token - 0xc0] as number; width > 0; width--)
        count = count * 256 + (bytes[at++] ?? 0)
      if (kind === 'b') at += count
      else if (kind !== '.') children = kind === 'm' ? count * 2 : count
    } else if (token >= 0x80 && token < 0xc0) {
      if (token >= 0xa0) at += token - 0xa0
      else children = token >= 0x90 ? token - 0x90 : (token - 0x80) * 2
    }
    left--
    memory +=
      (token >= 0x80 && token < 0xa0) || 'abm'.includes(KIND[token - 0xc0] ?? '.')
        ? OBJECT_BYTES
        : VALUE_BYTES
    if (children > 0) {
      if (outer.push(left) > maxDepth)
        throw new AsirError('too_large', 'the payload is nested deeper than maxDepth allows')
      left = children
    }
    while (left === 0 && outer.length > 0) left = outer.pop() as number
  }
  if (left > 0 || at !== bytes.length) throw new Error('it is not one whole MessagePack value')
  checkHeap(memory)
}

import { LIMITS } from '../base/options.js'
import { byteLength, toBase64, tooLarge } from '../base/payload.js'
import type { LadenFrame } from '../framing/laden-frame.js'
import type { Fields } from '../values/fields.js'
import { type Flattened, type FlattenOptions, flatten } from '../values/flatten.js'
import type { Envelope, Tree } from '../values/tree.js'

/**
 * A driver gives this to say that its medium can transfer ArrayBuffers, as a MessagePort can. It applies under the
 * default coder alone.
 */
export interface Cargo {
  /** Whether the program has given this buffer up, so that it may be moved rather than copied. */
  isGivenUp(buffer: ArrayBufferLike): boolean
}

/**
 * A tree in which each larger run of bytes is replaced by its index in `runs`. The runs are still the value's own
 * memory.
 */
export interface ExtractedBytes extends Flattened {
  runs: Uint8Array[]
}

// Base64 costs less for fewer bytes, and lets calls share a frame.
const WORTH_EXTRACTING = 4096
const BORROWING: FlattenOptions = { bytes: true, borrowFrom: 1, maxDepth: LIMITS.maxDepth }

/** Puts what `change` gives, if anything, in the place of each object in a tree, and does not enter that object. */
function replaceIn(node: object, change: (child: object) => unknown): void {
  const visit = (key: string | number): void => {
    const child = (node as Fields)[key]
    if (typeof child !== 'object' || child === null) return
    const changed = change(child)
    if (changed === undefined) replaceIn(child, change)
    else (node as Fields)[key] = changed
  }
  if (Array.isArray(node)) for (let index = 0; index < node.length; index++) visit(index)
  else for (const key of Object.keys(node)) visit(key)
}

export function extractBytes(tuple: unknown[], envelope: Envelope, cargo: Cargo): ExtractedBytes {
  const { tree, size, attached } = flatten(tuple, BORROWING, envelope)
  const runs: Uint8Array[] = []
  replaceIn(tree as Tree[], (child) => {
    if (!ArrayBuffer.isView(child)) return undefined
    const run = child as Uint8Array
    return run.length < WORTH_EXTRACTING && !cargo.isGivenUp(run.buffer)
      ? toBase64(run)
      : { $cargo: runs.push(run) - 1 }
  })
  return { tree, size, attached, runs }
}

const copyOf = (run: Uint8Array): ArrayBuffer => new Uint8Array(run).buffer

/** Moves it at once, so that a later change cannot reach what is sent. */
function take(run: Uint8Array): ArrayBuffer {
  const buffer = run.buffer as ArrayBuffer
  try {
    return structuredClone(buffer, { transfer: [buffer] })
  } catch {
    // Some memory cannot be moved, such as WebAssembly's.
    return copyOf(run)
  }
}

/**
 * Copies or moves the runs into buffers that go beside their tree's text. If they are too large together, it throws and
 * moves nothing.
 */
export function toLadenFrame(
  text: string,
  runs: readonly Uint8Array[],
  cargo: Cargo,
  maxPayload: number,
): Omit<LadenFrame, 'label'> {
  const length = runs.reduce((size, run) => size + run.length, byteLength(text))
  if (length > maxPayload) throw tooLarge(length, maxPayload)
  const mayMove = ({ buffer, length: size }: Uint8Array): boolean =>
    size === buffer.byteLength && cargo.isGivenUp(buffer)
  // The last whole view of a buffer moves it, once every other view has been copied.
  const movers = new Map(runs.map((run, index) => [mayMove(run) ? run.buffer : undefined, index]))
  const copies = runs.map((run, index) => (movers.get(run.buffer) === index ? undefined : copyOf(run)))
  return { text, buffers: copies.map((copy, index) => copy ?? take(runs[index] as Uint8Array)), length }
}

/** Puts a frame's buffers back in the trees that were read from its text. */
export function restoreBytes(trees: object, { buffers }: LadenFrame): void {
  replaceIn(trees, (child) => {
    const buffer = buffers[(child as { $cargo: number }).$cargo]
    if (buffer === undefined) return undefined
    // In a test runner's sandbox it is another realm's, which `instanceof` would not know.
    return buffer instanceof ArrayBuffer ? new Uint8Array(buffer) : new Uint8Array(buffer).slice()
  })
}

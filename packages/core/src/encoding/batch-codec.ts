import { LIMITS } from '../base/options.js'
import { byteLength, type Payload, tooLarge } from '../base/payload.js'
import type { Coder } from '../coders/coder.js'
import { frameParts } from '../framing/frame.js'
import { type FrameKind, formatLabel, MOST_CALLS_IN_A_FRAME } from '../framing/label.js'
import { isLaden, type LadenFrame } from '../framing/laden-frame.js'
import { describeAttached } from '../streams/manifest.js'
import { type Flattened, LARGE_TREE } from '../values/flatten.js'
import type { Envelope, Tree } from '../values/tree.js'
import { decodeFailure, encodeFailure, wrongCoder } from './record-codec.js'
import { DEEPEST, fromTable, isTable, toTable } from './table.js'
import { type Cargo, extractBytes, restoreBytes, toLadenFrame } from './transferred-bytes.js'

/** A tuple that was captured and waits for its frame. */
export interface Packed extends Flattened {
  id: number
  /** The tree is a whole payload already, for a frame of its own. */
  written?: boolean
  /** Set instead of the tree when its buffers are transferred. It gets a frame of its own. */
  laden?: Omit<LadenFrame, 'label'>
}
/** A batch also leaves at about this many bytes, past which sharing a frame saves nothing. */
export const BATCH_BYTES = LARGE_TREE

/** The tuples of one frame, each still to be unpacked. */
export interface Batch {
  readonly items: unknown[]
  unpack(item: unknown, attached?: readonly unknown[]): unknown
}

/** Many tuples to a payload. Every failure is an AsirError. */
export interface BatchCodec {
  /** Captures a tuple. Throws if it cannot travel. */
  pack(id: number, tuple: unknown[]): Packed
  /**
   * Adds frames for the tuples to `out`. One that cannot be written goes to `onFailure`, and harms no other. No frame
   * that is shared passes `limit` bytes.
   */
  write(
    kind: FrameKind,
    items: readonly Packed[],
    out: Payload[],
    onFailure: (item: Packed, error: Error) => void,
    limit?: number,
  ): void
  /** Gives the `count` tuples of a payload. */
  read(payload: Payload | LadenFrame, count: number): Batch
  /** Takes the list of what follows a tuple off it, if it has one. */
  takeManifest(item: unknown): unknown
}

// A smaller frame holds too few objects for a table to save anything.
const WORTH_A_TABLE = 512

export interface BatchOptions {
  /** Writes tables, for a peer that has said that it reads them. They are always read. */
  readonly tables?: boolean
  /** Set to write `LadenFrame`s, of at most `maxPayload` bytes. */
  readonly cargo?: Cargo
  readonly maxPayload?: number
}

export function batchCodec(
  coder: Coder<unknown, Payload>,
  envelope: Envelope,
  { tables, cargo, maxPayload = LIMITS.maxPayload }: BatchOptions = {},
): BatchCodec {
  const { stages } = coder
  // Other formats gain little, and may hold bytes.
  const tableFrom = tables && coder.name?.split('+')[0] === 'json' ? WORTH_A_TABLE : Number.POSITIVE_INFINITY
  // The manifest comes after the tuple's own elements, where the first release does not look.
  const manifestAt = envelope.names?.length ?? 0

  const unpacking = (known: Envelope): Batch['unpack'] =>
    stages
      ? (item, attached) => stages.revive(item, attached ? { ...envelope, attached } : known)
      : (item) => item
  const [unpack, unpackPlain] = [unpacking(envelope), unpacking({ ...envelope, plainTo: DEEPEST })]

  function listOf(items: readonly Flattened[]): Tree {
    const trees: Tree[] = []
    let size = 0
    for (const item of items) {
      trees.push(item.tree)
      size += item.size
    }
    return size < tableFrom ? trees : toTable(trees)
  }

  function writeFrame(
    kind: FrameKind,
    items: readonly Packed[],
    out: Payload[],
    onFailure: (item: Packed, error: Error) => void,
    limit: number,
  ): void {
    const [first] = items as [Packed]
    if (first.laden) {
      // Only a driver that has set `cargo` is handed such a part.
      out.push({ label: formatLabel(kind, [first.id]), ...first.laden } as unknown as Payload)
      return
    }
    try {
      const payload = stages && !first.written ? stages.write(listOf(items)) : (first.tree as Payload)
      if (items.length > 1 && payload.length * 3 > limit && byteLength(payload) > limit)
        throw tooLarge(byteLength(payload), limit)
      out.push(
        ...frameParts(
          payload,
          formatLabel(
            kind,
            items.map((item) => item.id),
          ),
        ),
      )
    } catch (cause) {
      if (items.length === 1) onFailure(items[0] as Packed, encodeFailure(cause))
      else for (const item of items) writeFrame(kind, [item], out, onFailure, limit)
    }
  }

  return {
    pack(id, tuple) {
      const extracted = cargo && extractBytes(tuple, envelope, cargo)
      const flat = extracted ?? stages?.flatten(tuple, envelope)
      const attached = flat?.attached
      if (stages && flat && attached) {
        const places = flat.tree as Tree[]
        const manifest = stages.flatten(attached.map(describeAttached))
        while (places.length < manifestAt) places.push(null)
        places.push(manifest.tree)
        flat.size += manifest.size
      }
      if (stages && extracted?.runs.length) {
        const laden = toLadenFrame(
          stages.write([extracted.tree]) as string,
          extracted.runs,
          cargo as Cargo,
          maxPayload,
        )
        return { id, tree: null, size: Math.max(laden.length, BATCH_BYTES), attached, laden }
      }
      if (flat && flat.size < BATCH_BYTES)
        return { id, tree: flat.tree, size: flat.size, written: false, attached }
      try {
        // Writing is the only way that a coder without stages can capture, and the cheapest for a large value.
        const payload = stages && flat ? stages.write(listOf([flat])) : coder.encode([tuple])
        return { id, tree: payload as Tree, size: flat?.size ?? payload.length, written: true, attached }
      } catch (cause) {
        throw encodeFailure(cause)
      }
    },
    write(kind, items, out, onFailure, limit = Number.POSITIVE_INFINITY) {
      const most = stages ? MOST_CALLS_IN_A_FRAME : 1
      let start = 0
      let size = 0
      for (let index = 0; index < items.length; index++) {
        const { size: itemSize } = items[index] as Packed
        if (index > start && (index - start === most || size + itemSize > BATCH_BYTES)) {
          writeFrame(kind, items.slice(start, index), out, onFailure, limit)
          start = index
          size = 0
        }
        size += itemSize
      }
      if (start < items.length)
        writeFrame(kind, start === 0 ? items : items.slice(start), out, onFailure, limit)
    },
    read(payload, count) {
      let items: unknown
      let isPlain = false
      try {
        const text = isLaden(payload) ? payload.text : payload
        items = stages ? stages.read(text) : coder.decode(text)
        if (isLaden(payload)) restoreBytes(items as object, payload)
        if (stages && isTable(items)) ({ tree: items, isPlain } = fromTable(items))
      } catch (cause) {
        throw decodeFailure(cause)
      }
      // What `nullCoder` gives.
      if (items === undefined) items = Array.from({ length: count }, () => [])
      if (!Array.isArray(items) || items.length !== count) throw wrongCoder(`a list of ${count}`, items)
      return { items, unpack: isPlain ? unpackPlain : unpack }
    },
    takeManifest: (item) =>
      stages && Array.isArray(item) && item.length > manifestAt
        ? stages.revive(item.splice(manifestAt)[0])
        : undefined,
  }
}

/** Adds frames that say one thing about any number of calls. */
export function writeNotice(
  kind: FrameKind,
  ids: readonly number[],
  out: Payload[],
  payload: Payload = '',
): void {
  for (let start = 0; start === 0 || start < ids.length; start += MOST_CALLS_IN_A_FRAME) {
    out.push(...frameParts(payload, formatLabel(kind, ids.slice(start, start + MOST_CALLS_IN_A_FRAME))))
  }
}

// The part of `fetchCaller` that a page loads on demand. It imports nothing that the rest of a page's client does.

import type { CoderStages } from '../../coders/coder.js'
import { MAX_BLOB_BYTES } from '../../multiplexing/stream-receiver.js'
import {
  type Attachment,
  blobBytes,
  describeAttached,
  isBlob,
  overBlobLimit,
} from '../../streams/manifest.js'
import { uploadListener } from '../../streams/upload-progress.js'
import type { Flattened } from '../../values/flatten.js'
import type { Tree } from '../../values/tree.js'
import { webValues } from '../../values/web-values.js'
import type { CallerState, CallerTools } from './caller-internals.js'
import { download } from './fetch-download.js'
import type { FetchCall } from './fetch-driver.js'

export interface FetchStreams {
  /** Gives the tuple of a call that holds the web's values, and sets its `upload`. */
  attach(call: FetchCall, flat: Flattened): Promise<Flattened>
  /** Settles a call whose Result, at `index` in `payload`, could not be read without this code, or throws. */
  receive(call: FetchCall, cause: unknown, payload: Uint8Array, index: number): void
}

const PIECE = 256 * 1024
const NEEDS_WS =
  'an argument is an async iterable, which a page cannot send over http; use ws, or send a Blob'

export function fetchStreams(state: CallerState, tools: CallerTools): FetchStreams {
  const [, { maxBlobBytes = MAX_BLOB_BYTES }, coder, resultCoder, maxPayload] = state
  const [fail, framed, fromResultTuple, , , prepareToStream, CALL] = tools
  prepareToStream(webValues)

  async function frameBlobs(blobs: Blob[], stages: CoderStages): Promise<Blob> {
    const parts: (Blob | string | Uint8Array)[] = []
    const longest = Math.ceil(Math.min(PIECE, maxPayload / 2))
    for (const [index, blob] of blobs.entries()) {
      for (let at = 0; at < blob.size; at += longest) {
        const piece = blob.slice(at, at + longest)
        const ids = `1,${index},${piece.size}`
        if (stages.chained) {
          parts.push(...framed(`items=${ids}`, coder.encode([new Uint8Array(await piece.arrayBuffer())])))
        } else {
          // The browser reads a slice only as it sends it, so a File is never held in memory.
          const [head = '', , foot = ''] = framed(`bytes=${ids}`, '', piece.size)
          parts.push(head, piece, foot)
        }
      }
      parts.push(...framed(`end=1,${index},0`, coder.encode([null])))
    }
    return new Blob(parts)
  }

  return {
    async attach(call, first) {
      const stages = coder.stages as CoderStages
      // From the first tree, so that what the caller has changed since is not sent.
      const flat = stages.flatten(stages.revive(first.tree, { ...CALL, attached: first.attached }), CALL)
      const { attached } = flat
      if (!attached) return flat
      if (!attached.every(isBlob)) throw new TypeError(NEEDS_WS)
      const places = flat.tree as Tree[]
      places[3] ??= null
      places.push(stages.flatten(attached.map(describeAttached)).tree)
      call.upload = await frameBlobs(attached as Blob[], stages)
      const total = blobBytes(attached as Blob[])
      const onProgress = uploadListener(call.message)
      call.onUploaded = onProgress && ((share) => onProgress({ loaded: Math.round(share * total), total }))
      return flat
    },
    receive(call, cause, payload, index) {
      const { stages } = resultCoder
      const tuple = (stages?.read(payload) as unknown[] | undefined)?.[index]
      if (!stages || !Array.isArray(tuple)) throw cause
      const manifest = stages.revive(tuple.splice(2)[0]) as Attachment[] | undefined
      const unpack = (attached?: unknown[]): ReturnType<typeof fromResultTuple> =>
        fromResultTuple(stages.revive(tuple, { depth: 1, attached }))
      if (!manifest) return call.resolve(unpack())
      const size = blobBytes(manifest)
      if (size > maxBlobBytes) fail([call], overBlobLimit(size, maxBlobBytes), 'too_large', true)
      download(state, tools, call, manifest, unpack)
    },
  }
}

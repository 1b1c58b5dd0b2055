import { AsirError } from '../base/asir-error.js'
import { numberOption } from '../base/options.js'
import type { CoderStages } from '../coders/coder.js'
import { wrongCoder } from '../encoding/record-codec.js'
import { resolveWire, type WireOptions } from '../encoding/wire-options.js'
import { type Attachment, blobBytes, overBlobLimit } from '../streams/manifest.js'
import { prepareToStream } from '../values/extras.js'
import { isFields } from '../values/fields.js'
import { footprint } from '../values/footprint.js'
import { webValues } from '../values/web-values.js'
import { LONGEST_PIECE, type StreamCodec } from './stream-codec.js'
import { MAX_BLOB_BYTES } from './stream-receiver.js'

/** The limits on the streams and Blobs that calls carry. */
export interface FlowOptions {
  /** The bytes of the Blobs and Files in one call or Result, which their receiver holds in memory. Default 256 MiB. */
  maxBlobBytes?: number
  /** On a server: the streams that one connection may have open in each direction. Default 1,024. */
  maxStreams?: number
}

/** The coders and limits of a transport's streams. */
export interface FlowSettings extends Required<FlowOptions> {
  readonly calls: StreamCodec
  readonly results: StreamCodec
}

/** Checks a transport's options for streams, and fills in their defaults. */
export function flowSettings(options: WireOptions & FlowOptions): FlowSettings {
  prepareToStream(webValues)
  const wire = resolveWire(options)
  const { maxPayload } = wire
  const forPieces = resolveWire({ ...options, maxPayload: Math.max(maxPayload, LONGEST_PIECE) })
  // Only a coder with stages lets anything be attached, so no other is ever asked for them.
  const codec = (name: 'coder' | 'resultCoder'): StreamCodec => ({
    coder: wire[name],
    stages: wire[name].stages as CoderStages,
    readPiece: forPieces[name].stages?.read,
    bare: (options[name] ?? options.coder)?.stages?.chained !== true,
    measure: name === 'coder' ? footprint : undefined,
    maxPayload,
  })
  return {
    calls: codec('coder'),
    results: codec('resultCoder'),
    maxBlobBytes: numberOption('maxBlobBytes', options.maxBlobBytes, MAX_BLOB_BYTES, 0),
    maxStreams: numberOption('maxStreams', options.maxStreams, 1024, 0),
  }
}

const isAttachment = (entry: unknown): boolean =>
  isFields(entry) &&
  (entry.size === undefined || (Number.isSafeInteger(entry.size) && (entry.size as number) >= 0)) &&
  (entry.name === undefined || typeof entry.name === 'string')

/** Throws unless a manifest from outside is well made and within the limit. */
export function checkManifest(manifest: unknown, maxBlobBytes: number): Attachment[] {
  if (!Array.isArray(manifest) || manifest.length === 0 || !manifest.every(isAttachment))
    throw wrongCoder('a list of attachments', manifest)
  const size = blobBytes(manifest)
  if (size > maxBlobBytes) throw new AsirError('too_large', overBlobLimit(size, maxBlobBytes))
  if (manifest.length > MOST_ATTACHED)
    throw new AsirError(
      'too_large',
      `it holds ${manifest.length} Blobs and streams, over the limit of ${MOST_ATTACHED}`,
    )
  return manifest
}

const MOST_ATTACHED = 10_000

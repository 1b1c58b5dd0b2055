import type { Message } from '../message/message.js'
import { blobBytes, isBlob } from './manifest.js'
import type { Source, Step } from './stream.js'

/** How much of a call's Blobs, Files and streams has been sent, in bytes. */
export interface UploadProgress {
  readonly loaded: number
  /** Undefined if one of them is a stream, whose size is not known. */
  readonly total: number | undefined
}

export type UploadListener = (progress: UploadProgress) => void

/** On the message, since that is all that passes unchanged through middleware and composites. It does not travel. */
export const uploadListener = (message: Message): UploadListener | undefined =>
  Reflect.get(message, Symbol.for('asir.upload-progress'))

/** Gives a function that makes each source of one upload count toward its progress. */
export function counting(attached: readonly object[], listener: UploadListener): (source: Source) => Source {
  const total = attached.every(isBlob) ? blobBytes(attached) : undefined
  let loaded = 0
  return (source) => {
    let sent = 0
    return {
      stop: source.stop,
      async next(): Promise<Step> {
        // A sender asks for an item only once the medium has taken the one before.
        loaded += sent
        listener({ loaded, total })
        const step = await source.next()
        const { value } = step
        sent = typeof value === 'string' ? new Blob([value]).size : (Object(value).byteLength ?? 0)
        return step
      },
    }
  }
}

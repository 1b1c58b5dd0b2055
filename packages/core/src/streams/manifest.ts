import type { Source } from './stream.js'

/** Describes something that follows its call or Result in frames of its own: a Blob, or with no size a stream. */
export interface Attachment {
  readonly size?: number
  readonly type?: string
  readonly name?: string
  readonly lastModified?: number
}

export function isBlob(value: unknown): value is Blob {
  return /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value))
}

export function describeAttached(value: object): Attachment {
  if (!isBlob(value)) return {}
  const { size, type, name, lastModified } = value as File
  return typeof name === 'string' ? { size, type, name, lastModified } : { size, type }
}

export function blobBytes(manifest: readonly Attachment[]): number {
  return manifest.reduce((sum, { size = 0 }) => sum + size, 0)
}

export function overBlobLimit(size: number, limit: number): string {
  return `its Blobs and Files hold ${size} bytes, over the limit of ${limit} (maxBlobBytes); a stream has no limit`
}

/** Reads a Blob's pieces to their end. Throws unless they are as many bytes as were announced. */
export async function assemble(pieces: Source, { size = 0, name, ...details }: Attachment): Promise<Blob> {
  const parts: Blob[] = []
  let length = 0
  for (let step = await pieces.next(); !step.done; step = await pieces.next()) {
    length += step.value instanceof Uint8Array && step.value.length > 0 ? step.value.length : Number.NaN
    if (!(length <= size)) break
    // A Blob of Blobs copies nothing, so the whole is never held twice.
    parts.push(new Blob([step.value as Uint8Array]))
  }
  if (length !== size) throw new RangeError(`a Blob did not have the ${size} bytes that were announced`)
  return name === undefined ? new Blob(parts, details) : new File(parts, name, details)
}

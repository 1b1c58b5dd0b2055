import { tooLarge } from '../base/payload.js'
import { attachedIn, copyValue } from '../values/copy.js'
import { LOADED } from '../values/web-values.js'
import { isBlob } from './manifest.js'

/**
 * For a value that `encode` has refused with `refusal`. If it holds Blobs, reads them and encodes it again with their
 * bytes inside. The value is captured before this returns.
 */
export function withBlobsInline<Value, Encoded>(
  value: Value,
  encode: (value: Value) => Encoded,
  refusal: unknown,
  maxPayload: number,
): Promise<Encoded> {
  let copy: Value
  let blobs: Blob[]
  try {
    copy = copyValue(value)
    blobs = attachedIn(copy).filter(isBlob)
  } catch {
    throw refusal
  }
  if (blobs.length === 0) throw refusal
  const size = blobs.reduce((sum, blob) => sum + blob.size, 0)
  if (size > maxPayload) throw tooLarge(size, maxPayload)
  return Promise.all(blobs.map((blob) => blob.arrayBuffer())).then((contents) => {
    for (const [index, blob] of blobs.entries())
      Reflect.set(blob, LOADED, new Uint8Array(contents[index] as ArrayBuffer))
    try {
      return encode(copy)
    } finally {
      for (const blob of blobs) Reflect.deleteProperty(blob, LOADED)
    }
  })
}

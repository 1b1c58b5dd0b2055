import { type Payload, toBase64 } from '../base/payload.js'
import { frame } from './frame.js'

/** A frame of JSON text with its larger byte arrays beside it as ArrayBuffers, for a medium that can transfer those. */
export interface LadenFrame {
  readonly label: string
  /** `{"$cargo":0}` in it stands for the first buffer. */
  readonly text: string
  /** Nothing else uses them, so the medium may transfer them. */
  readonly buffers: ArrayBuffer[]
  /** The bytes of the text and the buffers together. */
  readonly length: number
}

/** Tells a `LadenFrame` from text or bytes, among the parts that a channel is given. */
export const isLaden = (part: Payload | LadenFrame): part is LadenFrame =>
  typeof part === 'object' && !ArrayBuffer.isView(part)

/** Converts a `LadenFrame` to an ordinary frame with its buffers inline as Base64, for a peer that takes no other. */
export function unladen({ label, text, buffers }: LadenFrame): Payload {
  // A user's text cannot match, since its quotes are escaped, nor a key, since that gets a second `$`.
  const inline = (_: string, index: string): string =>
    `"${toBase64(new Uint8Array(buffers[Number(index)] as ArrayBuffer))}"`
  return frame(text.replace(/\{"\$cargo":(\d+)\}/g, inline), label)
}

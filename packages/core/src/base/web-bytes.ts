// Text and bytes by the means that every runtime has. In a page's bundle, this module takes the place of bytes.ts.

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export const encodeText = (text: string): Uint8Array => encoder.encode(text)

/** Throws unless the bytes are UTF-8. */
export const decodeText = (bytes: Uint8Array): string => decoder.decode(bytes)

export const textSize = (text: string): number => encodeText(text).length

/** Memory that the caller will overwrite, so it need not be zeroed. */
export const allocate = (size: number): Uint8Array => new Uint8Array(size)

export function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return btoa(binary)
}

export const decodeBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (character) => character.charCodeAt(0))

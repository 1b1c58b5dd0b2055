// What editors and git do to a log's payloads.
import { isUtf8 } from 'node:buffer'

/** Every binary format has control characters, and no text format leaves them as they are. */
const isText = (bytes: Uint8Array): boolean =>
  bytes.every((byte) => byte >= 32 || byte === 9 || byte === 10 || byte === 13)

/** Undoes an edit of a payload, given how its header's line ends. Only text can be trusted after one. */
export function restore(stored: Buffer, size: number, lineEnd: string): Buffer | undefined {
  let text = stored.toString('latin1')
  if (lineEnd === '\r\n') text = text.replace(/\r(\n|$)/g, '$1')
  if (lineEnd === '\r') {
    // In a binary payload, nothing tells its own CRs from those that were LFs.
    if (!isText(stored) || !isUtf8(stored)) return undefined
    text = text.replaceAll('\r', '\n')
  }
  if (/^[ \t\r\n]*$/.test(text.slice(size))) text = text.slice(0, size)
  const payload = Buffer.from(text, 'latin1')
  return payload.length === size || isUtf8(payload) ? payload : undefined
}

/** Names the encoding of text that is not UTF-8. Code pages look alike, so reading it would be a guess. */
export function wrongEncoding(payload: Uint8Array): string | undefined {
  // MessagePack begins above ASCII, and a short payload of it may have no control character.
  if ((payload[0] ?? 0) > 127 || isUtf8(payload) || !isText(payload)) return undefined
  return 'the text is not UTF-8: the log was saved in Windows-1252 or another legacy encoding; save it as UTF-8'
}

/** Why `restore` gave nothing. */
export function whyUnreadable(stored: Buffer): string {
  return (
    wrongEncoding(stored) ?? 'the payload was edited and is not text: an editor or git changed a binary log'
  )
}

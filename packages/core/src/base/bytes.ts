import * as web from './web-bytes.js'

// Node's Buffer is several times faster at each of these jobs.
const { Buffer: Fast } = globalThis as { Buffer?: typeof Buffer }

const node: typeof web | undefined = Fast && {
  encodeText: (text) => Fast.from(text),
  decodeText(bytes) {
    // Buffer gives the same text as the strict decoder, unless it had to replace an invalid byte.
    const text = Fast.isBuffer(bytes) ? bytes.toString() : undefined
    return text === undefined || text.includes('\ufffd') ? web.decodeText(bytes) : text
  },
  textSize: (text) => Fast.byteLength(text),
  allocate: (size) => Fast.allocUnsafe(size),
  toBase64: (bytes) => Fast.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64'),
  decodeBase64(text) {
    // Buffer skips a stray character, and then gives too few bytes. It misreads only `-`, `_` and what is not ASCII.
    const bytes = Fast.from(text, 'base64')
    const isWhole = text.length % 4 === 0 && bytes.length === Fast.byteLength(text, 'base64')
    if (isWhole && !text.includes('-') && !text.includes('_') && Fast.byteLength(text) === text.length)
      return bytes
    const compact = text.replace(/\s+/g, '').replace(/={1,2}$/, '')
    // Buffer would skip what the standard decoder refuses.
    const isSound = !/[^A-Za-z0-9+/]/.test(compact) && compact.length % 4 !== 1
    return isSound ? Fast.from(compact, 'base64') : web.decodeBase64(text)
  },
}

export const { encodeText, decodeText, textSize, allocate, toBase64, decodeBase64 }: typeof web = node ?? web

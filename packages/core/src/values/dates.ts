import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'

const ISO = /^([+-]\d\d)?\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/

// Messages in a row mostly have the same timestamp, and converting one costs as much as the rest of a message.
const written = { time: Number.NaN, text: '' }
const read = { ...written }

/** Null for an invalid Date. */
export function writeDate(date: Date): string | null {
  const time = date.getTime()
  if (Number.isNaN(time)) return null
  if (time !== written.time) {
    written.time = time
    written.text = date.toISOString()
  }
  return written.text
}

/** Only ISO 8601 with a zone, since any other spelling means different moments on different machines. */
export function readDate(text: string): Date {
  if (text !== read.text || !text) {
    const time = ISO.test(text) ? Date.parse(text) : Number.NaN
    if (Number.isNaN(time))
      throw new AsirError('decode', `$date cannot hold ${quote(text)}; write it as 2026-01-31T09:30:00Z`)
    read.time = time
    read.text = text
  }
  return new Date(read.time)
}

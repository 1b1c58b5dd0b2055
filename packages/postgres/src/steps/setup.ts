import type { Payload } from '@asir/core'
import { toBuffer } from '@asir/core/node'
import type { Row } from '../connection/link.js'
import type { Wakeup } from '../connection/wakeup.js'
import type { Database } from '../target.js'

/** What all the steps of one transport share. */
export interface Setup {
  readonly database: Database
  /** The schema's name, quoted. The first connection may change it and the channels, so read them at each use. */
  readonly schema: string
  readonly queue: string
  readonly lease: number
  readonly poll: number | undefined
  /** Wakes the schema's workers. Its payload is a queue, or empty for all. */
  readonly workChannel: string
  /** Tells which of this queue's records have changed. */
  readonly changeChannel: string
  /** Woken when a reply may have come, or is to be expected soon. */
  readonly replyWakeup: Wakeup
}

// Payloads travel as Base64, so that every client can send them and any bytes survive.
export const toStored = (payload: Payload): string => toBuffer(payload).toString('base64')
export const fromStored = (text: Row[string] | undefined): Buffer => Buffer.from(String(text), 'base64')

export const optional = <Given, Made>(
  value: Given | null | undefined,
  make: (value: Given) => Made,
): Made | undefined => (value === null || value === undefined ? undefined : make(value))

/** Whole ms that a bigint can add to the time. */
export const storedWait = (ms: number): number => Math.ceil(Math.min(ms, 2 ** 47))

/** JSON that a database of any encoding can store. */
export const asciiJson = (json: string): string =>
  json.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

import { AsirError } from '../base/asir-error.js'
import { toBytes } from '../base/payload.js'
import { callName } from '../message/identity.js'
import type { Message } from '../message/message.js'
import { asOwnRefusal } from '../message/status-error.js'
import { isBlob } from '../streams/manifest.js'
import type { MethodLimits } from '../transport/served-method.js'
import { contentsOf } from '../values/contents.js'

type Call = Pick<Message, 'receiver' | 'selector'>

function tooLarge(call: Call, text: string): AsirError {
  return asOwnRefusal(new AsirError('too_large', `${callName(call)} takes ${text}`, { status: 413 }))
}

/** Without its contents. Each value has a comma, and text has its quotes. */
function bytesOf(value: unknown, room: number): number {
  if (typeof value === 'string') return 3 + (value.length > room ? value.length : toBytes(value).length)
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return 3 + value.byteLength
  if (value instanceof Date) return 27
  if (isBlob(value)) return bytesOf(((value as File).name ?? '') + value.type, room)
  if (typeof value === 'bigint') return 1 + value.toString(16).length
  return Object(value) === value ? 3 : 1 + String(value).length
}

/** The bytes of the Blobs and Files among some values. `onValue` hears of each part that it passes. */
export function blobBytesIn(values: readonly unknown[], onValue?: (value: unknown) => void): number {
  // A Set's loop reaches what is added during it, and an object that is repeated travels once.
  const objects = new Set<object>([values])
  let bytes = 0
  for (const object of objects) {
    if (isBlob(object)) bytes += object.size
    else
      for (const value of contentsOf(object)) {
        onValue?.(value)
        if (typeof value === 'object' && value !== null) objects.add(value)
      }
  }
  return bytes
}

/**
 * Holds arguments to a method's limits. It measures the values, so it gives one answer however they travelled. A caller
 * may have `announced` Blobs that are not among them.
 */
export function checkSize(call: Call, limits: MethodLimits, args: readonly unknown[], announced = 0): void {
  const { maxPayload = Number.POSITIVE_INFINITY, maxBlobBytes = Number.POSITIVE_INFINITY } = limits
  let room = maxPayload
  function count(value: unknown): void {
    room -= bytesOf(value, room)
    if (room < 0) throw tooLarge(call, `an input of at most ${maxPayload} bytes (maxPayload)`)
  }
  const bytes = Math.max(announced, blobBytesIn(args, Number.isFinite(room) ? count : undefined))
  if (bytes > maxBlobBytes)
    throw tooLarge(
      call,
      `${maxBlobBytes} bytes of Blobs and Files, and this call has ${bytes} (maxBlobBytes)`,
    )
}

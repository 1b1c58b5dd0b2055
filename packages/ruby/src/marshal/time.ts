import { AsirError } from '@asir/core'

const EPOCH_YEAR = 1900
const UNIX_JULIAN_DAY = 2_440_588

/** Time's own dump: two 32-bit words of bit fields, in UTC. */
export function readTime(bytes: Buffer): Date {
  if (bytes.length !== 8)
    throw new AsirError('decode', 'Marshal times before 1900 or after 67435 are not supported')
  const [day, clock] = [bytes.readUInt32LE(0), bytes.readUInt32LE(4)]
  // The oldest form: seconds and microseconds.
  if (day >>> 31 === 0) return new Date(day * 1000 + Math.floor(clock / 1000))
  const date = [EPOCH_YEAR + ((day >>> 14) & 0xffff), (day >>> 10) & 15, (day >>> 5) & 31] as const
  return new Date(Date.UTC(...date, day & 31, clock >>> 26, (clock >>> 20) & 63, (clock & 0xfffff) / 1000))
}

export function writeTime(time: Date): Buffer {
  const year = time.getUTCFullYear() - EPOCH_YEAR
  if (year < 0 || year > 0xffff)
    throw new AsirError('encode', 'Marshal times before 1900 or after 67435 are not supported')
  const bytes = Buffer.alloc(8)
  bytes.writeInt32LE(
    (3 << 30) | (year << 14) | (time.getUTCMonth() << 10) | (time.getUTCDate() << 5) | time.getUTCHours(),
  )
  bytes.writeInt32LE(
    (time.getUTCMinutes() << 26) | (time.getUTCSeconds() << 20) | (time.getUTCMilliseconds() * 1000),
    4,
  )
  return bytes
}

/** What Date and DateTime dump from Ruby 1.9.3 on. */
export function readDate(parts: unknown): Date | undefined {
  if (!Array.isArray(parts) || parts.length !== 6 || parts[0] !== 0) return undefined
  const [, day, seconds, nanos] = parts
  if (![day, seconds, nanos].every((part) => typeof part === 'number')) return undefined
  return new Date((day - UNIX_JULIAN_DAY) * 86_400_000 + seconds * 1000 + Math.floor(nanos / 1e6))
}

import { LIMITS, type Payload, toBytes } from '@asir/core'

/**
 * The WebSocket messages for some parts. A peer closes the connection at a message that is over its limit, and gives no
 * reason. So a longer part is cut up, and the peer's core refuses that one frame by name.
 */
export function toMessages(parts: readonly Payload[]): readonly Payload[] {
  const longest = LIMITS.maxPayload
  // A UTF-16 unit takes at most three bytes.
  if (parts.every((part) => part.length * 3 <= longest)) return parts
  return parts
    .map(toBytes)
    .flatMap((bytes) =>
      Array.from({ length: Math.ceil(bytes.length / longest) }, (_, index) =>
        bytes.subarray(index * longest, (index + 1) * longest),
      ),
    )
}

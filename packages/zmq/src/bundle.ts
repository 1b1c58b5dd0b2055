import { joinPayloads, type Payload } from '@asir/core'

// Each message costs far more in zeromq than its bytes do, so two ASIR ends put many requests or replies in one.

/** A server that takes bundles sends this as the payload of its `ACCEPTANCE`. */
export const TAKES_BUNDLES = 'bundles'

/** A bundle leaves at this many payloads or bytes, so that the other end can start while this one goes on. */
export const BUNDLE = { payloads: 32, bytes: 65_536 } as const

const MARK = 'asir*'

export interface Numbered {
  readonly id: number
  readonly payload: Payload
}

/** The envelope, which lists each id and size, and the payloads end to end. */
export function toBundle(items: readonly Numbered[]): [envelope: string, payloads: Payload] {
  const sizes: number[] = []
  for (const { id, payload } of items) sizes.push(id, Buffer.byteLength(payload))
  return [MARK + JSON.stringify(sizes), joinPayloads(items.map(({ payload }) => payload))]
}

export const isBundle = (envelope: Buffer | undefined): boolean =>
  envelope?.[MARK.length - 1] === 0x2a && envelope.toString('latin1', 0, MARK.length + 1) === `${MARK}[`

/** Undefined if the envelope does not describe the payloads. A plain client's envelope may be anything. */
export function fromBundle(envelope: Buffer, payloads: Buffer): Numbered[] | undefined {
  let sizes: number[]
  try {
    sizes = JSON.parse(envelope.toString('latin1', MARK.length))
  } catch {
    return undefined
  }
  if (
    sizes.length > 2 * BUNDLE.payloads ||
    !sizes.every((number) => Number.isSafeInteger(number) && number >= 0)
  )
    return undefined
  const items: Numbered[] = []
  let at = 0
  for (let index = 0; index < sizes.length; index += 2) {
    const end = at + (sizes[index + 1] as number)
    items.push({ id: sizes[index] as number, payload: payloads.subarray(at, end) })
    at = end
  }
  return at === payloads.length && items.length > 0 ? items : undefined
}

/** Cuts payloads, in order, into the lists that may each share a message. */
export function* inBundles(items: readonly Numbered[]): Generator<Numbered[]> {
  let bundle: Numbered[] = []
  let bytes = 0
  for (const item of items) {
    bytes += item.payload.length
    if (bundle.length === BUNDLE.payloads || (bundle.length > 0 && bytes > BUNDLE.bytes)) {
      yield bundle
      bundle = []
      bytes = item.payload.length
    }
    bundle.push(item)
  }
  if (bundle.length > 0) yield bundle
}

/** The envelope and the payload of one message. A lone payload goes as it does to any peer. */
export function toMessage(items: readonly Numbered[]): [envelope: string, payload: Payload] {
  const [first] = items as [Numbered]
  return items.length === 1 ? [String(first.id), first.payload] : toBundle(items)
}

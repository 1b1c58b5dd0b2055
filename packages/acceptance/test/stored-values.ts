// What the fixtures hold. Add to this only together with a new format version.
import { registerClass } from '@asir/core'

export class Money {
  cents = 250
}
registerClass(Money)

export const DUE = new Date('2026-01-02T03:04:05.678Z')

export function storedValue(coder) {
  const shared = { text: 'é读😀 <&>\n# asir_payload_end' }
  const everywhere = {
    plain: [null, true, 1.5, -7, '', 'yes', Number.NaN, 2n ** 70n],
    $date: DUE,
    bytes: new Uint8Array([0, 255]),
    collections: [new Map([[1, 'one']]), new Set([1]), /a+/i],
    instance: new Money(),
    twice: [shared, shared],
  }
  // Ruby has none of the rest.
  if (/^(ruby|marshal)/.test(coder)) return everywhere
  const error = Object.assign(new RangeError('too far'), { stack: 'RangeError: too far' })
  return {
    ...everywhere,
    more: [
      undefined,
      -0,
      '\ud800',
      Symbol.for('ok'),
      new URL('https://example.com/'),
      new Uint16Array([1]),
      error,
    ],
  }
}

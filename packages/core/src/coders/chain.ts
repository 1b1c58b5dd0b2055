import { AsirError } from '../base/asir-error.js'
import { isPayload, toBytes, toText } from '../base/payload.js'
import type { Coder, CoderStages } from './coder.js'
import { coder } from './simple-coders.js'

interface AnyCoder {
  encode: (value: never) => unknown
  decode(encoded: never): unknown
}
type InputOf<Link> = Link extends { encode: (value: infer Input) => unknown } ? Input : never
type OutputOf<Link> = Link extends { encode: (value: never) => infer Output } ? Output : never
type Last<Links> = Links extends readonly [...unknown[], infer Link] ? Link : never

/** Each link takes what the one before it gives, and a coder of values comes before any coder of payloads. */
type InOrder<Links, Start> = Links extends readonly [infer Link, infer Next, ...infer Rest]
  ? [OutputOf<Link>] extends [InputOf<Next>]
    ? [unknown extends InputOf<Next> ? true : false, unknown extends Start ? true : false] extends [
        true,
        false,
      ]
      ? false
      : InOrder<[Next, ...Rest], Start>
    : false
  : true

type Checked<Links extends readonly unknown[]> =
  InOrder<Links, InputOf<Links[0]>> extends true
    ? unknown
    : { 'wrong order': 'each coder must take what the one before it gives' }

type Link = Coder<unknown, unknown>

const SAMPLE = { receiver: 'Sample', selector: 'sample', arguments: [] }

/** Encodes through each coder in order, and decodes in reverse: `chain(json(), zlib(), sign({ secret }))`. */
export function chain<Links extends readonly [AnyCoder, ...AnyCoder[]]>(
  ...coders: Links & Checked<Links>
): Coder<InputOf<Links[0]>, OutputOf<Last<Links>>>
export function chain(...coders: Link[]): Link {
  const [first, ...rest] = coders.map((link) => coder(link))
  if (!first) throw new AsirError('invalid', 'chain needs at least one coder')

  let writesText: (boolean | undefined)[] | undefined
  /** Text and bytes look alike once they have travelled, so a link is handed the kind that it writes. */
  const asWrittenBy = (index: number, encoded: unknown): unknown => {
    if (coders[index]?.decodesAnyPayload || !isPayload(encoded)) return encoded
    writesText ??= probe(coders)
    if (writesText[index] === undefined) return encoded
    return writesText[index] ? toText(encoded) : toBytes(encoded)
  }
  function wrap(inner: unknown): unknown {
    let value = inner
    for (const link of rest) value = link.encode(value)
    return value
  }

  function unwrap(outer: unknown): unknown {
    let value = outer
    for (let index = rest.length; index > 0; index--) value = coders[index]?.decode(asWrittenBy(index, value))
    return value
  }

  const inner = first.stages
  const stages: CoderStages<unknown> | undefined = inner && {
    ...inner,
    chained: inner.chained || rest.length > 0,
    write: (tree) => wrap(inner.write(tree)),
    read: (encoded) => inner.read(unwrap(encoded)),
  }
  return {
    name: coders.map((link) => link.name ?? 'coder').join('+'),
    decodesAnyPayload: true,
    sequential: first.sequential,
    stages,
    encode: (value) => wrap(first.encode(value)),
    decode: (encoded) => first.decode(asWrittenBy(0, unwrap(encoded))),
  }
}

function probe(coders: readonly Link[]): (boolean | undefined)[] {
  // A chain that starts with a coder of payloads cannot take a message.
  for (const sample of [SAMPLE, '', new Uint8Array()]) {
    try {
      let value: unknown = sample
      return coders.map((link) => {
        value = link.encode(value)
        return isPayload(value) ? typeof value === 'string' : undefined
      })
    } catch {}
  }
  return []
}

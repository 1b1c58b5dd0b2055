import { AsirError, LIMITS } from '@asir/core'
import { describeKind, nameOf, type RubyValue } from '../model.js'
import { isRecord } from '../records.js'

export const NO_RECORDS =
  "Ruby's JSON keeps nothing of a Message or a Result; put another coder first, as in chain(rubyYaml(), rubyJson())"

const cannotHold = (what: string): AsirError =>
  new AsirError('encode', `Ruby's JSON cannot hold ${what}; use marshal() or rubyYaml()`)

function keyOf(key: RubyValue): string {
  const name = key instanceof Uint8Array ? undefined : nameOf(key)
  if (name === undefined) throw cannotHold('a key that is no string or symbol')
  return name
}

export function writeJson(root: RubyValue): string {
  if (isRecord(root)) throw new AsirError('encode', NO_RECORDS)
  const begun = new Set<RubyValue>()
  const written = new Map<RubyValue, string>()
  let size = 0

  /** A shared value is written out each time, which can double the text with each level. */
  function count(text: string): string {
    size += text.length + 1
    if (size <= 4 * LIMITS.maxPayload) return text
    throw new AsirError('too_large', `the value, with its repeats, is over ${4 * LIMITS.maxPayload} bytes`)
  }

  function container(value: RubyValue, contents: () => string): string {
    const known = written.get(value)
    if (known !== undefined) return count(known)
    if (begun.has(value)) throw cannotHold('a cycle')
    begun.add(value)
    const text = contents()
    written.set(value, text)
    return text
  }

  function write(value: RubyValue): string {
    if (typeof value === 'number' && !Number.isFinite(value)) throw cannotHold(String(value))
    if (typeof value === 'bigint') return count(String(value))
    // Without an exponent, Ruby would take a large whole Float for an Integer.
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      return count(value.toExponential())
    if (typeof value !== 'object' || value === null) return count(JSON.stringify(value))
    if (Array.isArray(value)) return container(value, () => `[${value.map(write).join()}]`)
    if (value instanceof Date || value instanceof Uint8Array) throw cannotHold(describeKind(value))
    if (value.kind === 'symbol') return write(value.name)
    if (value.kind !== 'hash') throw cannotHold(describeKind(value))
    return container(
      value,
      () => `{${value.entries.map(([key, item]) => `${write(keyOf(key))}:${write(item)}`).join()}}`,
    )
  }

  return `[${write(root)}]`
}

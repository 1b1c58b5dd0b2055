import { isUtf8 } from 'node:buffer'
import { AsirError, LIMITS, quote, type Tree } from '@asir/core'
import { isNode, nameOf, type RubyHash, type RubyNode, type RubyValue } from './model.js'

export interface Reading {
  /** Ruby 1.8 does not tell text from bytes, so bytes that look like text are text. */
  readonly guessText: boolean
  readonly maxDepth: number
  /** Classes whose instances the format writes without their content. */
  readonly emptied?: ReadonlySet<string>
}

type Container = RubyValue[] | RubyNode

function looksLikeText(bytes: Uint8Array): boolean {
  return isUtf8(bytes) && bytes.every((byte) => byte >= 32 || byte === 9 || byte === 10 || byte === 13)
}

function escapeKey(key: string): string {
  if (key === '__proto__') return '$"__proto__"'
  return key.startsWith('$') ? `$${key}` : key
}

/** Returns a function that maps the Ruby values of one payload to trees. Call it in the order of the trees. */
export function fromRuby({ guessText, maxDepth, emptied }: Reading): (value: RubyValue | undefined) => Tree {
  const ids = new Map<Container, number>()
  let size = 0

  /** Links cost a payload two bytes each, and would cost whoever sends the value on a whole copy. */
  function count<Text extends string | Uint8Array>(text: Text): Text {
    size += text.length
    if (size <= 4 * LIMITS.maxPayload) return text
    throw new AsirError(
      'too_large',
      `its strings, with their repeats, are over ${4 * LIMITS.maxPayload} bytes`,
    )
  }

  function fields(entries: Iterable<readonly [string, RubyValue]>, depth: number): Tree {
    // An object puts keys such as '1' first, and a shared value must be met first where it is defined.
    const ordered = Object.entries(
      Object.fromEntries(Array.from(entries, ([key, value]) => [escapeKey(count(key)), value])),
    )
    return Object.fromEntries(ordered.map(([key, value]) => [key, walk(value, depth)]))
  }

  function hash({ entries }: RubyHash, depth: number): Tree {
    const isName = (key: RubyValue): boolean =>
      !(key instanceof Uint8Array) || (guessText && looksLikeText(key))
    const named = entries.flatMap(([key, value]) => {
      const name = isName(key) ? nameOf(key) : undefined
      return name === undefined ? [] : [[name, value] as const]
    })
    const seen = new Set<string>()
    const twice = named.find(([name]) => seen.size === seen.add(name).size)
    if (twice)
      throw new AsirError(
        'decode',
        `a Hash has the key ${quote(twice[0])} twice, as a symbol and as a string`,
      )
    if (named.length === entries.length) return fields(named, depth)
    return { $map: entries.flatMap((entry) => entry.map((part) => walk(part, depth))) }
  }

  function container(value: Container, depth: number): Tree {
    if (Array.isArray(value)) return value.map((item) => walk(item, depth))
    if (value.kind === 'hash') return hash(value, depth)
    if (value.kind === 'error')
      return {
        $error: {
          name: value.className,
          message: nameOf(value.message) ?? value.className,
          classes: [value.className],
        },
      }
    if (value.kind === 'regexp')
      return { $regexp: `/${count(value.source)}/${value.ignoreCase ? 'i' : ''}${value.dotAll ? 's' : ''}` }
    if (value.kind !== 'object') return count(value.name)
    if (emptied?.has(value.className))
      throw new AsirError(
        'decode',
        `Ruby sent a ${value.className}, of which this format keeps nothing; use YAML or Marshal`,
      )
    const members = value.className === 'Set' ? value.fields.get('hash') : undefined
    if (isNode(members) && members.kind === 'hash')
      return { $set: members.entries.map(([member]) => walk(member, depth)) }
    return { $instance: { class: value.className, state: fields(value.fields, depth) } }
  }

  function walk(value: RubyValue, depth: number): Tree {
    if (typeof value === 'string') return count(value)
    if (typeof value === 'bigint') return { $bigint: count(value.toString()) }
    if (typeof value !== 'object' || value === null) return value
    if (value instanceof Date) return { $date: value.toJSON() }
    if (value instanceof Uint8Array)
      return guessText && looksLikeText(count(value))
        ? Buffer.from(value).toString()
        : { $bytes: count(value) }
    if (isNode(value) && (value.kind === 'symbol' || value.kind === 'constant')) return count(value.name)
    const known = ids.get(value)
    if (known !== undefined) return { $ref: known }
    if (depth > maxDepth)
      throw new AsirError('too_large', 'the payload is nested deeper than maxDepth allows')
    const id = ids.set(value, ids.size + 1).size
    return { $shared: { id, value: container(value, depth + 1) } }
  }

  return (value) => walk(value ?? null, 0)
}

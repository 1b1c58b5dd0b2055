import { isUtf8 } from 'node:buffer'
import { AsirError, quote } from '@asir/core'
import { checkHeap } from '@asir/core/driver'
import {
  eventsToAst,
  FAILSAFE_SCHEMA,
  type MappingNode,
  type Node,
  parseEvents,
  SCALAR_STYLE,
  type ScalarNode,
  YAMLException,
} from 'js-yaml'
import { nameOf, object, type RubyHash, type RubyValue, symbol } from '../model.js'
import { readPlain, readTime } from './scalars.js'

// About the memory that a node takes while js-yaml builds it.
const NODE_BYTES = 800

/** No fewer than the nodes of a document that nests within `maxDepth`. Each ends at one of these marks, or follows a dash. */
function mostNodes(text: string, maxDepth: number): number {
  const count = (mark: string): number => {
    let found = 0
    for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) found++
    return found
  }
  const lines = 1 + count('\n') + count('\r')
  return lines + count(',') + count(']') + count('}') + Math.min(count('- '), lines * maxDepth)
}

function parse(source: string, maxDepth: number): Node | null {
  checkHeap(mostNodes(source, maxDepth) * NODE_BYTES)
  try {
    const documents = eventsToAst(parseEvents(source, { maxDepth }), { source, schema: FAILSAFE_SCHEMA })
    if (documents.length > 1) throw new AsirError('decode', 'it holds more than one document')
    return documents[0]?.contents ?? null
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause
    const where = cause.mark ? ` at line ${cause.mark.line + 1}` : ''
    throw new AsirError(cause.reason.includes('maxDepth') ? 'too_large' : 'decode', cause.reason + where, {
      cause,
    })
  }
}

/** `!ruby/object:A::B` gives `object` and `A::B`. No tag gives two empty strings. */
function readTag(node: ScalarNode | MappingNode): [kind: string, className: string] {
  const tag = node.tagged
    ? node.tag.replace(/^(!!|!ruby\/|!<?tag:yaml\.org,2002:|tag:yaml\.org,2002:|!)|>$/g, '')
    : ''
  const colon = tag.indexOf(':')
  return colon < 0 ? [tag, ''] : [tag.slice(0, colon), tag.slice(colon + 1)]
}

export function readYaml(source: string, maxDepth: number): RubyValue {
  const anchors = new Map<string, RubyValue>()
  // Ruby 1.8 escapes each byte of a character, where YAML means a character by each escape.
  const escapesBytes = /\\x[C-F][\dA-F]\\x[89AB]/.test(source) && Buffer.byteLength(source) === source.length

  function keep<Value extends RubyValue>({ anchor }: Node, value: Value): Value {
    if (anchor !== undefined) anchors.set(anchor, value)
    return value
  }

  function text({ value, style }: ScalarNode): string {
    if (!escapesBytes || style !== SCALAR_STYLE.DOUBLE_QUOTED) return value
    const bytes = Buffer.from(value, 'latin1')
    return isUtf8(bytes) && bytes.toString('latin1') === value ? bytes.toString() : value
  }

  function scalar(node: ScalarNode): RubyValue {
    const [kind, className] = readTag(node)
    const { value } = node
    switch (kind) {
      case '':
        // Under the bare tag `!`, Ruby reads even a quoted scalar as if it had no quotes.
        return node.tagged || node.style === SCALAR_STYLE.PLAIN ? readPlain(value) : text(node)
      case 'str':
      case 'string':
        return text(node)
      case 'binary':
        return Buffer.from(value, 'base64')
      case 'sym':
      case 'symbol':
        return symbol(text(node))
      case 'class':
      case 'module':
        return { kind: 'constant', name: value }
      case 'regexp': {
        const flags = value.slice(value.lastIndexOf('/'))
        return {
          kind: 'regexp',
          source: value.slice(1, -flags.length),
          ignoreCase: flags.includes('i'),
          dotAll: flags.includes('m'),
        }
      }
      case 'null':
      case 'bool':
      case 'int':
      case 'float':
      case 'timestamp':
        return readPlain(value)
    }
    if (/^Date(Time)?$/.test(className)) return readTime(value) ?? value
    return object(className || kind, value === '' ? {} : { data: value })
  }

  function mapping(node: MappingNode): RubyValue {
    const [kind, className] = readTag(node)
    if (['', 'map', 'hash'].includes(kind)) {
      const hash = keep<RubyHash>(node, { kind: 'hash', entries: [] })
      for (const { key, value } of node.items) hash.entries.push([read(key), read(value)])
      return hash
    }
    const instance = keep(node, object(className || kind))
    for (const { key, value } of node.items)
      instance.fields.set(nameOf(read(key)) ?? written(key), read(value))
    if (kind !== 'exception') return instance
    return keep(node, { kind: 'error', className, message: instance.fields.get('message') ?? null })
  }

  /** A field named `on` or `no` keeps its name. */
  const written = (key: Node): string => (key.kind === 'scalar' ? key.value : '')

  function read(node: Node | null): RubyValue {
    if (node === null) return null
    if (node.kind === 'scalar') return keep(node, scalar(node))
    if (node.kind === 'mapping') return mapping(node)
    if (node.kind === 'alias') {
      const value = anchors.get(node.anchor)
      if (value === undefined) throw new AsirError('decode', `the alias ${quote(node.anchor)} has no anchor`)
      return value
    }
    const items = keep<RubyValue[]>(node, [])
    for (const item of node.items) items.push(read(item))
    return items
  }

  return read(parse(source, maxDepth))
}

import { AsirError } from '@asir/core'
import {
  COLLECTION_STYLE,
  FAILSAFE_SCHEMA,
  type MappingNode,
  type Node,
  present,
  SCALAR_STYLE,
  type ScalarNode,
  type SequenceNode,
} from 'js-yaml'
import { isInteger, type RubyValue } from '../model.js'
import { needsNoQuotes, writeFloat } from './scalars.js'

const { PLAIN, DOUBLE_QUOTED } = SCALAR_STYLE

/** A node that shows no tag must still have the one that a reader would assume. */
function tagOr(assumed: string, tag: string): { tag: string; tagged: boolean } {
  return { tag: tag || `tag:yaml.org,2002:${assumed}`, tagged: tag !== '' }
}

function scalar(value: string, style: ScalarNode['style'] = PLAIN, tag = ''): ScalarNode {
  return { kind: 'scalar', value, style, ...tagOr('str', tag) }
}

function string(text: string): ScalarNode {
  // Even in quotes, Ruby takes the key << for a merge.
  return scalar(text, needsNoQuotes(text) ? PLAIN : DOUBLE_QUOTED, text === '<<' ? '!!str' : '')
}

function time(value: Date): ScalarNode {
  const text = value.toISOString()
  if (!/^\d{4}-/.test(text)) throw new AsirError('encode', `Ruby's YAML cannot hold the time ${text}`)
  return scalar(text.replace('T', ' ').replace('Z', '000000 Z'))
}

export function writeYaml(root: RubyValue): string {
  const written = new Map<RubyValue, MappingNode | SequenceNode>()
  let anchors = 0

  function mapping(value: RubyValue, tag: string, entries: Iterable<readonly [RubyValue, RubyValue]>): Node {
    const node: MappingNode = {
      kind: 'mapping',
      style: COLLECTION_STYLE.BLOCK,
      ...tagOr('map', tag),
      items: [],
    }
    written.set(value, node)
    for (const [key, item] of entries) node.items.push({ key: write(key), value: write(item) })
    return node
  }

  function write(value: RubyValue): Node {
    if (typeof value === 'string') return string(value)
    if (typeof value === 'number' && !isInteger(value)) return scalar(writeFloat(value))
    if (typeof value !== 'object' || value === null) return scalar(String(value))
    if (value instanceof Date) return time(value)
    if (value instanceof Uint8Array)
      return scalar(Buffer.from(value).toString('base64'), DOUBLE_QUOTED, '!binary')
    const earlier = written.get(value)
    if (earlier) {
      earlier.anchor ??= String(++anchors)
      return { kind: 'alias', anchor: earlier.anchor }
    }
    if (Array.isArray(value)) {
      const node: SequenceNode = {
        kind: 'sequence',
        style: COLLECTION_STYLE.BLOCK,
        ...tagOr('seq', ''),
        items: [],
      }
      written.set(value, node)
      for (const item of value) node.items.push(write(item))
      return node
    }
    switch (value.kind) {
      case 'symbol':
        return /^[A-Za-z_]\w*$/.test(value.name)
          ? scalar(`:${value.name}`)
          : scalar(value.name, DOUBLE_QUOTED, '!ruby/symbol')
      // The original writes its receiver and that one's class by name.
      case 'constant':
        return string(value.name)
      case 'regexp':
        return scalar(
          `/${value.source}/${value.dotAll ? 'm' : ''}${value.ignoreCase ? 'i' : ''}`,
          DOUBLE_QUOTED,
          '!ruby/regexp',
        )
      case 'error':
        return mapping(value, `!ruby/exception:${value.className}`, [['message', value.message]])
      case 'hash':
        return mapping(value, '', value.entries)
      case 'object':
        return mapping(value, `!ruby/object:${value.className}`, value.fields)
    }
  }

  const options = { schema: FAILSAFE_SCHEMA, scalarStyleRules: [], seqNoIndent: true, lineWidth: -1 }
  return present([{ contents: write(root), directives: [], explicitStart: true }], options)
}

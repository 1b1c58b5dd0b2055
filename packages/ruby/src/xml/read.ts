import { AsirError, quote } from '@asir/core'
import { checkHeap } from '@asir/core/driver'
import { SaxesParser } from 'saxes'
import { CLASS_NAME, integer, isNode, NODE_BYTES, object, type RubyValue, symbol } from '../model.js'

/** An element that is still being read. */
interface Open {
  readonly name: string
  readonly attributes: Record<string, string | undefined>
  /** It stands for an instance variable, and holds that one's value. */
  readonly isField: boolean
  /** Made at the start, so that its contents can refer to it. */
  readonly container?: RubyValue
  readonly items: RubyValue[]
  text: string
}

const CONSTANTS = new Map<string, RubyValue>([
  ['NilClass', null],
  ['TrueClass', true],
  ['FalseClass', false],
])
const SCALARS = new Set([...CONSTANTS.keys(), 'String', 'Symbol', 'Integer', 'Fixnum', 'Bignum', 'Float'])
const FLOAT = /^(NaN|-?(Infinity|\d+(\.\d+)?(e[+-]?\d+)?))$/i

const invalid = (text: string): AsirError => new AsirError('decode', text)

function containerFor(name: string): RubyValue {
  if (name === 'Array') return []
  if (name === 'Hash') return { kind: 'hash', entries: [] }
  const className = name.replaceAll('.', '::')
  if (CLASS_NAME.test(className)) return object(className)
  throw invalid(`the element ${quote(name)} does not name a Ruby class`)
}

function toScalar({ name, attributes, text }: Open): RubyValue {
  const constant = CONSTANTS.get(name)
  if (constant !== undefined) return constant
  const content = attributes.v ?? text
  if (name === 'String') return content
  if (name === 'Symbol') return symbol(content)
  if (name === 'Float' && FLOAT.test(content)) return Number(content)
  if (name !== 'Float' && /^-?\d+$/.test(content))
    return integer(content.startsWith('-'), content.replace('-', ''))
  throw invalid(`${quote(content)} is no ${name}`)
}

function fill(container: RubyValue, { name, items, text }: Open): RubyValue {
  if (text.trim()) throw invalid(`the element ${quote(name)} cannot hold text`)
  if (!isNode(container) || container.kind !== 'hash') return container
  if (items.length % 2 === 1) throw invalid('a Hash has a key without a value')
  for (let at = 0; at < items.length; at += 2)
    container.entries.push([items[at] ?? null, items[at + 1] ?? null])
  return container
}

const BARE = /<|&(?!#?\w+;)/g

/** Ruby escapes nothing, and nearly every backtrace holds something like `<main>`. */
function escapeException(text: string): string {
  const start = text.indexOf('<ASIR.EncapsulatedException ')
  const end = text.indexOf('</ASIR.EncapsulatedException>', start)
  if (start === -1 || end === -1) return text
  const escaped = text
    .slice(start, end)
    .replace(/(?<=<String id="\d{1,9}" >).*?(?=<\/String>|$)/gs, (content) =>
      content.replace(BARE, (character) => `&#${character.charCodeAt(0)};`),
    )
  return text.slice(0, start) + escaped + text.slice(end)
}

/** Reads the original's XML, where an element is named after its class, or within an object after a variable. */
export function readXml(text: string, maxDepth: number): RubyValue {
  let elements = 0
  const parser = new SaxesParser()
  const byId = new Map<string, RubyValue>()
  const parents: Open[] = []
  let current: Open = { name: 'document', attributes: {}, isField: true, items: [], text: '' }

  const fieldsOf = ({ container }: Open): Map<string, RubyValue> | undefined =>
    isNode(container) && container.kind === 'object' ? container.fields : undefined

  function addText(piece: string): void {
    current.text += piece
  }

  function toValue(element: Open): RubyValue {
    const { id, idref } = element.attributes
    if (idref !== undefined) {
      const known = byId.get(idref)
      if (known === undefined) throw invalid(`the idref ${quote(idref)} names no earlier element`)
      return known
    }
    if (element.container) return fill(element.container, element)
    const value = toScalar(element)
    if (id !== undefined) byId.set(id, value)
    return value
  }

  parser.on('doctype', () => {
    throw invalid('a DTD is not allowed')
  })
  parser.on('error', (cause) => {
    throw invalid(`${cause.message} Ruby's XML coder does not escape < and & in a string.`)
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({ name, attributes }) => {
    if (!current.isField && !current.container)
      throw invalid(
        `the element ${quote(current.name)} cannot hold ${quote(name)}; Ruby's XML coder does not escape < in a string`,
      )
    // A variable adds a level of XML to each level of the value.
    if (parents.push(current) > 2 * maxDepth)
      throw new AsirError('too_large', 'the XML is nested deeper than maxDepth allows')
    checkHeap(++elements * NODE_BYTES)
    const isField = fieldsOf(current) !== undefined
    const container = isField || SCALARS.has(name) || 'idref' in attributes ? undefined : containerFor(name)
    if (container && attributes.id !== undefined) byId.set(attributes.id, container)
    current = {
      name,
      attributes,
      isField,
      container,
      items: Array.isArray(container) ? container : [],
      text: '',
    }
  })
  parser.on('closetag', () => {
    const closed = current
    current = parents.pop() as Open
    if (!closed.isField) current.items.push(toValue(closed))
    else if (closed.items.length === 1) fieldsOf(current)?.set(closed.name, closed.items[0] ?? null)
    else throw invalid(`the variable ${quote(closed.name)} must hold one element`)
  })
  parser.write(escapeException(text)).close()
  return current.items[0] ?? null
}

import { AsirError, quote } from '@asir/core'
import { checkHeap } from '@asir/core/driver'
import { SaxesParser } from 'saxes'
import { BY_NAME } from './elements.js'

// About the memory that an element takes once it is read.
const ELEMENT_BYTES = 80

interface Open {
  name: string
  attributes: Record<string, string | undefined>
  text: string
  items: unknown[]
  fields: [string, unknown][]
}

const opened = (name: string, attributes: Open['attributes']): Open => ({
  name,
  attributes,
  text: '',
  items: [],
  fields: [],
})

export function readXml(text: string, maxDepth: number): unknown {
  const parser = new SaxesParser()
  const parents: Open[] = []
  let current = opened('document', {})
  let elements = 0
  const addText = (piece: string): void => {
    current.text += piece
  }
  parser.on('doctype', () => parser.fail('a DTD is not allowed'))
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({ name, attributes }) => {
    // A field adds a level of XML to each level of the tree.
    if (parents.push(current) > 2 * maxDepth)
      throw new AsirError('too_large', 'the XML is nested deeper than maxDepth allows')
    checkHeap(++elements * ELEMENT_BYTES)
    current = opened(name, attributes)
  })
  parser.on('closetag', () => {
    const closed = current
    current = parents.pop() as Open
    if (closed.name === 'field') current.fields.push(toField(closed))
    else current.items.push(withId(closed, toTree(closed)))
  })
  parser.write(text).close()
  if (current.items.length !== 1) throw new Error('the root element must be a value')
  return current.items[0]
}

function toField({ attributes: { name }, items, fields, text }: Open): [string, unknown] {
  if (name === undefined || items.length !== 1 || fields.length > 0 || text.trim()) {
    throw new Error('a <field> needs a name and one typed element, such as <String>')
  }
  return [name, items[0]]
}

function withId({ attributes: { id } }: Open, value: unknown): unknown {
  return id === undefined ? value : { $shared: { id, value } }
}

function toTree(element: Open): unknown {
  const { name, text, items, fields } = element
  const { content, tag } = BY_NAME.get(name) ?? {}
  const stray =
    (content !== 'text' && text.trim()) ||
    (content !== 'list' && items.length) ||
    (content !== 'fields' && fields.length)
  if (stray) throw new Error(`${quote(name)} is not an element that holds such content`)
  if (!content) return toScalar(element)
  const body = content === 'text' ? text : content === 'list' ? items : Object.fromEntries(fields)
  return tag ? { [tag]: body } : body
}

function toScalar({ name, attributes: { v = '', idref } }: Open): unknown {
  if (name === 'Null') return null
  if (name === 'Undefined') return { $undefined: true }
  if (name === 'Ref' && idref !== undefined) return { $ref: idref }
  if (name === 'Boolean' && (v === 'true' || v === 'false')) return v === 'true'
  if (name === 'Number') return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(v) ? Number(v) : { $number: v }
  throw new Error(`the element ${quote(name)} is unknown, or lacks its attribute`)
}

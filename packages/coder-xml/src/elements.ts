/** What an element holds: text, values in a row, or named fields. */
export type Content = 'text' | 'list' | 'fields'

export interface TypedElement {
  name: string
  /** The tag in core's value tree that it stands for. */
  tag?: string
  content: Content
}

const ELEMENTS: readonly TypedElement[] = [
  { name: 'String', content: 'text' },
  { name: 'Array', content: 'list' },
  { name: 'Object', content: 'fields' },
  { name: 'EscapedString', tag: '$string', content: 'text' },
  { name: 'BigInt', tag: '$bigint', content: 'text' },
  { name: 'Symbol', tag: '$symbol', content: 'text' },
  { name: 'Date', tag: '$date', content: 'text' },
  { name: 'RegExp', tag: '$regexp', content: 'text' },
  { name: 'URL', tag: '$url', content: 'text' },
  { name: 'Bytes', tag: '$bytes', content: 'text' },
  { name: 'Buffer', tag: '$buffer', content: 'text' },
  { name: 'View', tag: '$view', content: 'list' },
  { name: 'Map', tag: '$map', content: 'list' },
  { name: 'Set', tag: '$set', content: 'list' },
  { name: 'BareObject', tag: '$bare', content: 'fields' },
  { name: 'Error', tag: '$error', content: 'fields' },
  { name: 'Instance', tag: '$instance', content: 'fields' },
]

export const BY_NAME = new Map(ELEMENTS.map((element) => [element.name, element]))
export const BY_TAG = new Map(ELEMENTS.filter(({ tag }) => tag).map((element) => [element.tag, element]))

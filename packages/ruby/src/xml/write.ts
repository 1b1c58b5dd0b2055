import { AsirError, quote } from '@asir/core'
import { describeKind, isInteger, type RubyValue } from '../model.js'

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

const cannotHold = (what: string): AsirError =>
  new AsirError('encode', `Ruby's XML cannot hold ${what}; use marshal() or rubyYaml()`)

function escapeText(text: string): string {
  if (NOT_XML.test(text)) throw cannotHold(`the control character in ${quote(text)}`)
  // A parser turns a bare carriage return into a line feed.
  return text.replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function writeNumber(value: number | bigint): string {
  if (typeof value === 'bigint' || isInteger(value)) return `<Integer v="${value}" />`
  // Ruby would read either as 0.0.
  if (!Number.isFinite(value)) throw cannotHold(String(value))
  return `<Float v="${Object.is(value, -0) ? '-0.0' : value}" />`
}

/** No space goes between elements, because Ruby takes a variable's first node for its value. */
export function writeXml(root: RubyValue): string {
  const ids = new Map<RubyValue, number>()

  function container(value: RubyValue, name: string, contents: () => string[]): string {
    const known = ids.get(value)
    if (known !== undefined) return `<${name} idref="${known}" />`
    const id = ids.set(value, ids.size + 1).size
    return `<${name} id="${id}" >${contents().join('')}</${name}>`
  }

  function write(value: RubyValue): string {
    if (value === null) return '<NilClass />'
    if (typeof value === 'boolean') return value ? '<TrueClass />' : '<FalseClass />'
    if (typeof value === 'string') return `<String >${escapeText(value)}</String>`
    if (typeof value !== 'object') return writeNumber(value)
    if (Array.isArray(value)) return container(value, 'Array', () => value.map(write))
    if (value instanceof Date || value instanceof Uint8Array) throw cannotHold(describeKind(value))
    switch (value.kind) {
      case 'symbol':
        return `<Symbol >${escapeText(value.name)}</Symbol>`
      case 'constant':
        return write(value.name)
      case 'hash':
        return container(value, 'Hash', () => value.entries.flatMap((entry) => entry.map(write)))
      case 'object':
        return container(value, value.className.replaceAll('::', '.'), () =>
          Array.from(value.fields, ([name, field]) => `<${name} >${write(field)}</${name}>`),
        )
      default:
        throw cannotHold(describeKind(value))
    }
  }

  return write(root)
}

import type { Tree } from '@asir/core'
import { BY_TAG, type Content } from './elements.js'

type Fields = Record<string, Tree>

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Line ends and tabs too, because a parser would normalize them. */
function escaped(text: string): string {
  return text.replace(/[&<>"\t\n\r\x85\u2028]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)
}

function contentOf(tree: Tree | undefined): Content | undefined {
  if (typeof tree === 'string') return 'text'
  if (typeof tree !== 'object' || tree === null) return undefined
  return Array.isArray(tree) ? 'list' : 'fields'
}

function element(name: string, attributes: string, body: Tree): string {
  let inner = ''
  if (typeof body === 'string') inner = escaped(body)
  else if (Array.isArray(body)) for (const item of body) inner += writeXml(item)
  else
    for (const [key, field] of Object.entries(body as Fields))
      inner += `<field name="${escaped(key)}">${writeXml(field)}</field>`
  return inner === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${inner}</${name}>`
}

export function writeXml(tree: Tree, attributes = ''): string {
  if (tree === null) return `<Null${attributes}/>`
  if (typeof tree === 'boolean') return `<Boolean${attributes} v="${tree}"/>`
  if (typeof tree === 'number') return `<Number${attributes} v="${tree}"/>`
  if (typeof tree === 'string') return element('String', attributes, tree)
  if (Array.isArray(tree)) return element('Array', attributes, tree)
  const keys = Object.keys(tree)
  const tag = keys.length === 1 ? keys[0] : undefined
  const body = (tree as Fields)[tag ?? ''] as Tree
  if (tag === '$undefined') return `<Undefined${attributes}/>`
  if (tag === '$number') return `<Number${attributes} v="${body}"/>`
  if (tag === '$ref') return `<Ref${attributes} idref="${body}"/>`
  if (tag === '$shared' && attributes === '')
    return writeXml((body as Fields).value as Tree, ` id="${(body as Fields).id}"`)
  const typed = BY_TAG.get(tag)
  // A tag with no element of its own, or an unusual body, is still exact as a plain object.
  return typed && typed.content === contentOf(body)
    ? element(typed.name, attributes, body)
    : element('Object', attributes, tree)
}

import { AsirError, quote, type Tree } from '@asir/core'
import { type ErrorClasses, rubyErrorClass } from './errors.js'
import { CLASS_NAME, object, type RubyHash, type RubyValue, symbol } from './model.js'

export type Fields = Record<string, Tree>

export interface Spelling {
  readonly symbolKeys: boolean
  readonly errorClasses: ErrorClasses
}

export const isFields = (tree: Tree | undefined): tree is Fields =>
  typeof tree === 'object' && tree !== null && !Array.isArray(tree) && !(tree instanceof Uint8Array)

const isTag = (key: string): boolean => /^\$[^$"]/.test(key)

function keyOf(escaped: string): string {
  if (!escaped.startsWith('$')) return escaped
  return text(escaped.startsWith('$"') ? JSON.parse(escaped.slice(1)) : escaped.slice(1))
}

function text(value: string): string {
  if (value.isWellFormed()) return value
  throw new AsirError('encode', `${quote(value)} has a lone surrogate, which Ruby's UTF-8 cannot hold`)
}

function className(name: Tree | undefined): string {
  if (typeof name === 'string' && CLASS_NAME.test(name)) return name
  throw new AsirError(
    'encode',
    `${quote(name)} cannot be a Ruby class; register the class under a name such as Shop::Cart`,
  )
}

/** Returns a function that maps the trees of one payload to Ruby's values. */
export function toRuby({ symbolKeys, errorClasses }: Spelling): (tree: Tree | undefined) => RubyValue {
  const shared = new Map<Tree | undefined, RubyValue>()

  function keep<Value extends RubyValue>(id: Tree | undefined, value: Value): Value {
    if (id !== undefined) shared.set(id, value)
    return value
  }

  function hash(id: Tree | undefined, entries: () => RubyHash['entries']): RubyHash {
    const made = keep<RubyHash>(id, { kind: 'hash', entries: [] })
    made.entries = entries()
    return made
  }

  function instance({ class: name, state }: Fields, id: Tree | undefined): RubyValue {
    const made = keep(id, object(className(name)))
    const isPlain = isFields(state) && !Object.keys(state).some(isTag)
    for (const [key, field] of Object.entries(isPlain ? state : { data: state })) {
      if (!/^[\p{L}_][\p{L}\d_]*$/u.test(key))
        throw new AsirError('encode', `the field ${quote(key)} of ${name} cannot be a Ruby instance variable`)
      made.fields.set(key, walk(field))
    }
    return made
  }

  function tagged(tag: string, body: Tree, id: Tree | undefined): RubyValue {
    const list = body as Tree[]
    const fields = body as Fields
    switch (tag) {
      case '$shared':
        return keep(fields.id, walk(fields.value, fields.id))
      case '$ref':
        return shared.get(body) ?? null
      case '$bare':
        return walk(body, id)
      case '$number':
        return Number(body)
      case '$bigint':
        return BigInt(body as string)
      case '$symbol':
        return symbol(text(body as string))
      case '$date':
        if (body === null) throw new AsirError('encode', 'Ruby has no invalid time')
        return new Date(body as string)
      case '$url':
      case '$bytes':
      case '$buffer':
        return walk(body)
      case '$view':
        return walk(list[1])
      case '$regexp': {
        const [, source = '', flags = ''] = /^\/(.*)\/(\w*)$/s.exec(body as string) ?? []
        return { kind: 'regexp', source, ignoreCase: flags.includes('i'), dotAll: flags.includes('s') }
      }
      case '$map':
        return hash(id, () =>
          Array.from({ length: list.length / 2 }, (_, at) => [walk(list[2 * at]), walk(list[2 * at + 1])]),
        )
      case '$set': {
        const set = keep(id, object('Set'))
        set.fields.set(
          'hash',
          hash(undefined, () => list.map((item) => [walk(item), true])),
        )
        return set
      }
      case '$error': {
        const error = keep(id, {
          kind: 'error',
          className: rubyErrorClass(fields, errorClasses),
          message: walk(fields.message),
        })
        // Ruby gets no more of it, but later values may refer to what it holds.
        if (hasShared(fields)) for (const field of Object.values(fields)) walk(field)
        return error
      }
      case '$instance':
        return instance(fields, id)
      default:
        return null
    }
  }

  function walk(tree: Tree | undefined, id?: Tree): RubyValue {
    if (typeof tree === 'string') return text(tree)
    if (Array.isArray(tree)) {
      const items = keep<RubyValue[]>(id, [])
      for (const item of tree) items.push(walk(item))
      return items
    }
    if (!isFields(tree)) return tree ?? null
    const entries = Object.entries(tree)
    if (entries[0] && isTag(entries[0][0])) return tagged(...entries[0], id)
    return hash(id, () =>
      entries.map(([key, field]) => [symbolKeys ? symbol(text(keyOf(key))) : text(keyOf(key)), walk(field)]),
    )
  }

  return (tree) => walk(tree)
}

function hasShared(tree: Tree): boolean {
  return (isFields(tree) || Array.isArray(tree)) && ('$shared' in tree || Object.values(tree).some(hasShared))
}

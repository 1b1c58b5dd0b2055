import { AsirError, describeError } from '../base/asir-error.js'
import { allocate, NodeBuffer, toBase64 } from '../base/payload.js'
import { type RegisteredClass, registeredPrototype } from './class-registry.js'
import { writeDate } from './dates.js'
import { isError, toErrorRecord } from './error-record.js'
import { type Fields, formatPath } from './fields.js'
import {
  DOLLAR,
  type Envelope,
  escapeText,
  shortEnough,
  type Tree,
  type TreeFormat,
  tooDeep,
  VIEWS,
} from './tree.js'
import { Untravelable, whyNot } from './untravelable.js'
import { Visits } from './visits.js'

export interface Flattened {
  /** Shares nothing with the value but borrowed bytes, so a later change to the value does not reach it. */
  tree: Tree
  /** Roughly the bytes that it will take. */
  size: number
}

export interface FlattenOptions extends TreeFormat {
  /** Put a note in the place of what cannot travel, instead of failing. */
  readonly lenient?: boolean
  /** Bytes of at least this length are not copied. Whoever sets it writes a tree of that size at once. */
  readonly borrowFrom?: number
  /** False leaves out the stacks of errors. */
  readonly stacks?: boolean
}

/** A coder's tree of this size may share bytes with its value, and so must be written at once. */
export const LARGE_TREE = 65_536

const LONGEST_ARRAY = 2 ** 26
const TOO_DEEP = 'is too deep'

/** Maps a value to a tree. Throws code `encode` with the path of the first thing that cannot travel. */
export function flatten(value: unknown, options: FlattenOptions, envelope?: Envelope): Flattened {
  const flattener = new Flattener(options)
  const depth = -(envelope?.depth ?? 0)
  try {
    let tree = flattener.walk(value, depth)
    // Only a finished walk knows which objects need an id. Most values have none and are walked once.
    if (flattener.visits.startAgainIfRepeated()) tree = flattener.walk(value, depth)
    return { tree, size: flattener.size }
  } catch (thrown) {
    const failure = Untravelable.from(thrown)
    const [first, ...rest] = failure.path
    const named = envelope?.names && typeof first === 'number' ? envelope.names[first] : first
    const where = formatPath(named === '' || named === undefined ? rest : [named, ...rest]) || 'the value'
    if (failure.reason === TOO_DEEP) throw tooDeep(options.maxDepth, where)
    const reason = failure.reason ?? `threw while it was read: ${describeError(failure.cause)}`
    throw new AsirError('encode', `${where} ${reason}`, { cause: failure.cause })
  }
}

class Flattener {
  readonly visits = new Visits()
  readonly options: FlattenOptions
  size = 0

  constructor(options: FlattenOptions) {
    this.options = options
  }

  walk(value: unknown, depth: number): Tree {
    this.size += 8
    switch (typeof value) {
      case 'string':
        return this.text(value)
      case 'number':
        if (Object.is(value, -0)) return { $number: '-0' }
        return Number.isFinite(value) ? value : { $number: String(value) }
      case 'boolean':
        return value
      case 'object':
        return value === null ? null : this.reference(value, depth)
      case 'undefined':
        return { $undefined: true }
      case 'bigint':
        return { $bigint: this.text(shortEnough(value.toString())) }
      case 'symbol': {
        const key = Symbol.keyFor(value)
        return key === undefined ? this.refuse(value) : { $symbol: this.text(key) }
      }
      default:
        return this.refuse(value)
    }
  }

  text(value: string): Tree {
    this.size += value.length
    const { keeps } = this.options
    return keeps === undefined || keeps(value) ? value : { $string: escapeText(value) }
  }

  refuse(value: unknown, reason?: string): Tree {
    const why = whyNot(value)
    if (this.options.lenient) return this.text(`[${why.what}]`)
    throw new Untravelable(reason ?? `is ${why.what}, which cannot travel; ${why.fix}`)
  }

  reference(value: object, depth: number): Tree {
    const visit = this.visits.enter(value)
    if (visit === 0) return this.object(value, depth)
    if (visit > 0) return { $shared: { id: visit, value: this.object(value, depth) } }
    if (!this.visits.isBeingEncoded(value)) return { $ref: -visit }
    return this.refuse(value, 'refers back to an instance that its decode has yet to make; break the cycle')
  }

  object(value: object, depth: number): Tree {
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Array.prototype) return this.array(value as unknown[], depth)
    if (prototype === Object.prototype || prototype === null) return this.plain(value, prototype, depth)
    if (prototype === Date.prototype && !registeredPrototype(prototype))
      return { $date: writeDate(value as Date) }
    if (isError(value)) return this.error(value, depth)
    const registered = registeredPrototype(prototype)
    if (registered) return this.instance(value, registered, depth)
    const builtIn = this.builtIn(value, prototype, depth)
    if (builtIn !== undefined) return builtIn
    return typeof (value as Fields).toJSON === 'function' ? this.viaToJson(value, depth) : this.refuse(value)
  }

  plain(value: object, prototype: object | null, depth: number): Tree {
    if (typeof (value as Fields).toJSON === 'function') return this.viaToJson(value, depth)
    if (Symbol.asyncIterator in value) return this.refuse(value)
    const fields = this.fields(value, depth)
    return prototype === null ? { $bare: fields } : fields
  }

  array(items: readonly unknown[], depth: number): Tree {
    if (depth >= this.options.maxDepth) return this.refuse(items, TOO_DEEP)
    if (items.length > LONGEST_ARRAY) return this.refuse(items, `has ${items.length} items; send fewer`)
    const tree: Tree[] = new Array(items.length)
    let index = 0
    try {
      for (; index < tree.length; index++) tree[index] = this.walk(items[index], depth + 1)
    } catch (thrown) {
      throw Untravelable.from(thrown).under(index)
    }
    return tree
  }

  fields(value: object, depth: number): Tree {
    if (depth >= this.options.maxDepth) return this.refuse(value, TOO_DEEP)
    // Cloning and then changing the few fields that need it is much faster than adding each field.
    const tree: Fields = { ...value }
    let escapes = false
    let key = ''
    try {
      for (key in tree) {
        const field = tree[key]
        const flat = this.walk(field, depth + 1)
        if (flat !== field) tree[key] = flat
        if (this.key(key) !== key) escapes = true
      }
    } catch (thrown) {
      throw Untravelable.from(thrown).under(key)
    }
    if (!escapes) return tree as Tree
    return Object.fromEntries(Object.entries(tree).map(([name, field]) => [this.key(name), field])) as Tree
  }

  key(key: string): string {
    const { keeps } = this.options
    // Some parsers rename or drop `__proto__`.
    if (key === '__proto__' || (keeps !== undefined && !keeps(key))) return `$${escapeText(key)}`
    return key.charCodeAt(0) === DOLLAR ? `$${key}` : key
  }

  error(error: Error, depth: number): Tree {
    const record = this.visits.once(error, () => toErrorRecord(error))
    if (this.options.stacks === false) delete record.stack
    const fields = (): Tree => this.fields(record, depth)
    return { $error: 'state' in record ? this.visits.whileEncoding(error, fields) : fields() }
  }

  instance(value: object, registered: RegisteredClass, depth: number): Tree {
    const { name, encode, decode } = registered
    const state = (): Tree => {
      if (!encode) return this.fields(value, depth)
      if (depth >= this.options.maxDepth) return this.refuse(value, TOO_DEEP)
      return this.walk(
        this.visits.once(value, () => encode(value)),
        depth + 1,
      )
    }
    return {
      $instance: {
        class: this.text(name),
        state: decode ? this.visits.whileEncoding(value, state) : state(),
      },
    }
  }

  /** Goes by name rather than by `instanceof`, so that another realm's values pass and subclasses do not. */
  builtIn(value: object, prototype: object, depth: number): Tree | undefined {
    if (NodeBuffer?.isBuffer(value)) return { $buffer: this.bytes(value) }
    const name = Object.hasOwn(prototype, 'constructor') ? prototype.constructor?.name : undefined
    if (Object.prototype.toString.call(value) !== `[object ${name}]`) return undefined
    switch (name) {
      case 'Object':
        return this.plain(value, prototype, depth)
      case 'Array':
        return this.array(value as unknown[], depth)
      case 'Date':
        return { $date: writeDate(value as Date) }
      case 'RegExp':
        return { $regexp: this.text(String(value)) }
      case 'URL':
        return { $url: (value as URL).href }
      case 'Map':
        return { $map: this.array([...(value as Map<unknown, unknown>)].flat(), depth) }
      case 'Set':
        return { $set: this.array([...(value as Set<unknown>)], depth) }
      case 'Uint8Array':
        return { $bytes: this.bytes(value as Uint8Array) }
      case 'ArrayBuffer':
        return { $view: [name, this.bytes(new Uint8Array(value as ArrayBuffer))] }
    }
    if (!ArrayBuffer.isView(value) || !name || !Object.hasOwn(VIEWS, name)) return undefined
    return { $view: [name, this.bytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))] }
  }

  bytes(bytes: Uint8Array): Tree {
    this.size += bytes.length
    if (!this.options.bytes) return toBase64(bytes)
    if (bytes.length >= (this.options.borrowFrom ?? Number.POSITIVE_INFINITY)) return bytes
    const copy = allocate(bytes.length)
    copy.set(bytes)
    return copy
  }

  viaToJson(value: object, depth: number): Tree {
    if (depth >= this.options.maxDepth) return this.refuse(value, TOO_DEEP)
    const json = this.visits.once(value, () => (value as { toJSON(): unknown }).toJSON())
    return json === value ? this.fields(value, depth) : this.walk(json, depth + 1)
  }
}

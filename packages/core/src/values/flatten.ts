import { AsirError, describeError } from '../base/asir-error.js'
import { toBase64 } from '../base/payload.js'
import { baseType } from './base-type.js'
import { nearestRegistered, registeredPrototype } from './class-registry.js'
import { type ErrorRecord, isError, toErrorRecord } from './error-record.js'
import { conceal, dataOf, flattenWeb, isData, noticeJson, shortEnough, whyNot, writeDate } from './extras.js'
import { type Fields, placeOf } from './fields.js'
import type { RegisteredClass } from './registered-class.js'
import { SeenObjects } from './seen-objects.js'
import { DOLLAR, type Envelope, escapeText, type Tree, type TreeFormat, tooDeep } from './tree.js'
import { Untravelable } from './untravelable.js'

export interface Flattened {
  /** Shares nothing with the value but borrowed bytes, so a later change to the value does not reach it. */
  tree: Tree
  /** Roughly the bytes that it will take. */
  size: number
  /** The Blobs and async iterables that the tree only points to, if its envelope allows any. */
  attached?: object[]
}

export interface FlattenOptions extends TreeFormat {
  /** Put a note in the place of what cannot travel, instead of failing. */
  readonly lenient?: boolean
  /** Bytes of at least this length are not copied. Whoever sets it writes a tree of that size at once. */
  readonly borrowFrom?: number
  /** Gives what travels of an error, from its record. Text takes its place as a note. */
  readonly screen?: (error: Error, record: ErrorRecord) => ErrorRecord | string
}

/** A coder's tree of this size may share bytes with its value, and so must be written at once. */
export const LARGE_TREE = 65_536

const LONGEST_ARRAY = 2 ** 26
const TOO_DEEP = 'is too deep'

/** Maps a value to a tree. Throws code `encode` with the path of the first thing that cannot travel. */
export function flatten(value: unknown, options: FlattenOptions, envelope?: Envelope): Flattened {
  try {
    return new Flattener(options, value, envelope).run()
  } catch (thrown) {
    const failure = Untravelable.from(thrown)
    const where = placeOf(failure.path, envelope)
    if (failure.reason === TOO_DEEP) throw tooDeep(options.maxDepth, where)
    const reason = failure.reason ?? `threw while it was read: ${describeError(failure.cause)}`
    throw new AsirError('encode', `${where} ${reason}`, { cause: failure.cause })
  }
}

class Flattener {
  readonly #seen = new SeenObjects()
  readonly #options: FlattenOptions
  readonly #root: unknown
  readonly #envelope: Envelope | undefined
  #size = 0
  #errorsEntered = 0
  attached: object[] | undefined

  constructor(options: FlattenOptions, root: unknown, envelope: Envelope | undefined) {
    this.#options = options
    this.#root = root
    this.#envelope = envelope
  }

  run(): Flattened {
    const depth = -(this.#envelope?.depth ?? 0)
    let tree = this.#walk(this.#root, depth)
    // Only a finished walk knows which objects need an id. Most values have none and are walked once.
    if (this.#seen.restart()) {
      this.attached = undefined
      tree = this.#walk(this.#root, depth)
    }
    return { tree, size: this.#size, attached: this.attached }
  }

  #walk(value: unknown, depth: number): Tree {
    this.#size += 8
    if (typeof value === 'string') return this.#text(value)
    if (typeof value === 'object') return value && this.#reference(value, depth)
    if (typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0))) return value as Tree
    switch (typeof value) {
      case 'number':
        return { $number: value === 0 ? '-0' : String(value) }
      case 'undefined':
        return { $undefined: true }
      case 'bigint':
        return { $bigint: this.#text(shortEnough(value.toString())) }
      case 'symbol': {
        const key = Symbol.keyFor(value)
        return key === undefined ? this.#refuse(value) : { $symbol: this.#text(key) }
      }
      default:
        return this.#refuse(value)
    }
  }

  #text(value: string): Tree {
    this.#size += value.length
    const { keeps } = this.#options
    return !keeps || keeps(value) ? value : { $string: escapeText(value) }
  }

  #refuse(value: unknown, reason?: string): Tree {
    const [what, fix] = whyNot(value)
    // Losing an error over the socket in one of its fields would hide the real fault.
    if (this.#options.lenient || (this.#errorsEntered > 0 && !reason)) return this.#text(`[${what}]`)
    throw new Untravelable(
      reason ?? `is ${what}, which cannot travel; ${typeof fix === 'string' ? fix : fix()}`,
    )
  }

  #reference(value: object, depth: number): Tree {
    const id = this.#seen.enter(value)
    if (!id) return this.#object(value, depth)
    if (id > 0) return { $shared: { id: id, value: this.#object(value, depth) } }
    if (!this.#seen.isEncoding(value)) return { $ref: -id }
    return this.#refuse(value, 'refers back to an instance that its decode has yet to make; break the cycle')
  }

  #object(value: object, depth: number): Tree {
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Array.prototype) return this.list(value as unknown[], depth)
    if (prototype === Object.prototype || !prototype) return this.#plain(value, prototype, depth)
    if (prototype === Date.prototype && !registeredPrototype(prototype))
      return { $date: writeDate(value as Date) }
    if (isError(value)) return this.#error(value, depth)
    const registered = registeredPrototype(prototype)
    return registered ? this.#instance(value, registered, depth) : this.#builtIn(value, depth)
  }

  #plain(value: object, prototype: object | null, depth: number): Tree {
    if (typeof (value as Fields).toJSON === 'function') return this.#viaToJson(value, depth)
    if (Symbol.asyncIterator in value) return this.#web(value, depth)
    const fields = this.#fields(value, depth)
    return prototype ? fields : { $bare: fields }
  }

  list(items: readonly unknown[], depth: number): Tree {
    if (depth >= this.#options.maxDepth) return this.#refuse(items, TOO_DEEP)
    if (items.length > LONGEST_ARRAY) return this.#refuse(items, `has ${items.length} items; send fewer`)
    const tree: Tree[] = new Array(items.length)
    let index = 0
    try {
      for (; index < tree.length; index++) tree[index] = this.#walk(items[index], depth + 1)
    } catch (thrown) {
      throw Untravelable.from(thrown).under(index)
    }
    return tree
  }

  #fields(value: object, depth: number): Tree {
    if (depth >= this.#options.maxDepth) return this.#refuse(value, TOO_DEEP)
    // Cloning and then changing the few fields that need it is much faster than adding each field.
    const tree: Fields = { ...value }
    let escapes = false
    let key = ''
    try {
      for (key in tree) {
        const field = tree[key]
        const flat = this.#walk(field, depth + 1)
        if (flat !== field) tree[key] = flat
        if (this.#key(key) !== key) escapes = true
      }
    } catch (thrown) {
      throw Untravelable.from(thrown).under(key)
    }
    if (!escapes) return tree as Tree
    return Object.fromEntries(Object.entries(tree).map(([name, field]) => [this.#key(name), field])) as Tree
  }

  #key(key: string): string {
    const { keeps } = this.#options
    // Some parsers rename or drop `__proto__`.
    if (key === '__proto__' || (keeps && !keeps(key))) return `$${escapeText(key)}`
    return key.charCodeAt(0) === DOLLAR ? `$${key}` : key
  }

  #error(error: Error, depth: number): Tree {
    const { lenient, screen = (_, own) => own } = this.#options
    const flaw = !lenient && this.#errorsEntered === 0 && nearestRegistered(error)?.flaw?.(error)
    if (flaw) return this.#refuse(error, flaw)
    const record = this.#seen.once(error, () => screen(error, conceal(toErrorRecord(error))))
    if (typeof record === 'string') return record
    const fields = (): Tree => this.#fields(record, depth)
    this.#errorsEntered++
    const $error = 'state' in record ? this.#seen.whileEncoding(error, fields) : fields()
    this.#errorsEntered--
    return { $error }
  }

  #instance(value: object, registered: RegisteredClass, depth: number): Tree {
    const { name, encode, decode } = registered
    const flaw = registered.flaw?.(value)
    if (flaw) return this.#refuse(value, flaw)
    const state = (): Tree => {
      if (!encode) return this.#fields(value, depth)
      if (depth >= this.#options.maxDepth) return this.#refuse(value, TOO_DEEP)
      return this.#walk(
        this.#seen.once(value, () => encode(value)),
        depth + 1,
      )
    }
    return {
      $instance: {
        class: this.#text(name),
        state: decode ? this.#seen.whileEncoding(value, state) : state(),
      },
    }
  }

  #builtIn(value: object, depth: number): Tree {
    const type = baseType(value, isData)
    switch (type) {
      case undefined:
        return this.#web(value, depth)
      case 'JSON':
        if (!this.#options.lenient && this.#errorsEntered === 0) noticeJson(value, this.#root, this.#envelope)
        return this.#viaToJson(value, depth)
      case 'Object':
        return this.#fields(dataOf(value), depth)
      case 'Array':
        return this.list(value as unknown[], depth)
      // A subclass may spell itself in its own way, so Date and RegExp are read by their parts.
      case 'Date':
        return { $date: writeDate(new Date((value as Date).getTime())) }
      case 'RegExp':
        return { $regexp: this.#text(`/${(value as RegExp).source}/${(value as RegExp).flags}`) }
      case 'URL':
        return { $url: (value as URL).href }
      case 'Map':
        return { $map: this.list([...(value as Map<unknown, unknown>)].flat(), depth) }
      case 'Set':
        return { $set: this.list([...(value as Set<unknown>)], depth) }
      case 'Uint8Array':
        return { $bytes: this.#bytes(value as Uint8Array) }
      case 'Buffer':
        return { $buffer: this.#bytes(value as Uint8Array) }
      case 'ArrayBuffer':
        return { $view: [type, this.#bytes(new Uint8Array(value as ArrayBuffer))] }
    }
    const { buffer, byteOffset, byteLength } = value as ArrayBufferView
    return { $view: [type, this.#bytes(new Uint8Array(buffer, byteOffset, byteLength))] }
  }

  #web(value: object, depth: number): Tree {
    // An error's headers may hold credentials.
    if (this.#options.lenient || this.#errorsEntered > 0) return this.#refuse(value)
    return flattenWeb(value, depth, this, this.#envelope) ?? this.#refuse(value)
  }

  #bytes(bytes: Uint8Array): Tree {
    this.#size += bytes.length
    if (!this.#options.bytes) return toBase64(bytes)
    if (this.#options.borrowFrom && bytes.length >= this.#options.borrowFrom) return bytes
    return new Uint8Array(bytes)
  }

  #viaToJson(value: object, depth: number): Tree {
    if (depth >= this.#options.maxDepth) return this.#refuse(value, TOO_DEEP)
    const json = this.#seen.once(value, () => (value as { toJSON(): unknown }).toJSON())
    return json === value ? this.#fields(value, depth) : this.#walk(json, depth + 1)
  }
}

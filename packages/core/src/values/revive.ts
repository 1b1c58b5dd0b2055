import { AsirError, wrapError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { fromBase64, NodeBuffer } from '../base/payload.js'
import { registeredClass } from './class-registry.js'
import { checkKeys } from './colliding-keys.js'
import { createError, type ErrorRecord, fillError } from './error-record.js'
import { describeFlaw, readDate, reviveWeb, shortEnough } from './extras.js'
import { defineField, type Fields, isFields } from './fields.js'
import type { Flaw } from './flaws.js'
import { DOLLAR, type Envelope, tooDeep, VIEWS } from './tree.js'

const QUOTE = 34
const NUMBERS: unknown[] = ['NaN', 'Infinity', '-Infinity', '-0']

/** Maps a tree from outside back to its value, reusing the tree's own arrays and objects. */
export function revive(tree: unknown, maxDepth: number, envelope?: Envelope): unknown {
  try {
    return new Reviver(maxDepth, envelope).walk(tree, -(envelope?.depth ?? 0))
  } catch (cause) {
    throw cause instanceof AsirError ? cause : wrapError(cause, 'decode', 'cannot rebuild a value')
  }
}

function malformed(tag: string, body: unknown): AsirError {
  return new AsirError('decode', `${tag} cannot hold ${quote(body)}`)
}

function isTag(key: string): boolean {
  return key.charCodeAt(0) === DOLLAR && key.charCodeAt(1) !== DOLLAR && key.charCodeAt(1) !== QUOTE
}

function unescapeText(escaped: unknown): string {
  if (typeof escaped === 'string' && escaped.startsWith('"')) return JSON.parse(escaped)
  throw flawed('$string', escaped)
}

function unescapeKey(key: string): string {
  if (key.charCodeAt(0) !== DOLLAR) return key
  if (isTag(key)) throw flawed('tag', key)
  return key.charCodeAt(1) === DOLLAR ? key.slice(1) : unescapeText(key.slice(1))
}

function flawed(flaw: Flaw, subject?: unknown): AsirError {
  return new AsirError('decode', describeFlaw(flaw, subject))
}

// The methods that plain data passes through are not #private, because the check on each such call is measurable in so
// short a walk.
class Reviver {
  declare readonly maxDepth: number
  #shared: Map<unknown, unknown> | undefined
  readonly #envelope: Envelope | undefined

  constructor(maxDepth: number, envelope: Envelope | undefined) {
    this.maxDepth = maxDepth
    this.#envelope = envelope
  }

  /** `id` is set for a shared value, which must be known by it before its contents are read. */
  walk(tree: unknown, depth: number, id?: unknown): unknown {
    if (typeof tree !== 'object' || tree === null) return tree
    if (Array.isArray(tree)) return this.items(this.share(id, tree), depth)
    if (Object.getPrototypeOf(tree) !== Object.prototype) throw flawed('class', tree.constructor?.name)
    const fields = tree as Fields
    for (const key in fields) {
      if (key.charCodeAt(0) !== DOLLAR) continue
      if (isTag(key) && Object.keys(fields).length === 1) return this.#tagged(key, fields[key], depth, id)
      return this.#fill(this.share(id, {}), fields, depth)
    }
    this.descend(depth)
    this.share(id, fields)
    for (const key in fields) {
      const field = fields[key]
      if (typeof field === 'object') fields[key] = this.walk(field, depth + 1)
    }
    return fields
  }

  descend(depth: number): void {
    if (depth >= this.maxDepth) throw tooDeep(this.maxDepth)
  }

  share<Value>(id: unknown, value: Value): Value {
    if (id !== undefined) this.#shared?.set(id, value)
    return value
  }

  items(tree: unknown, depth: number): unknown[] {
    if (!Array.isArray(tree)) throw malformed('a list', tree)
    this.descend(depth)
    for (let index = 0; index < tree.length; index++) {
      const item: unknown = tree[index]
      if (typeof item === 'object') tree[index] = this.walk(item, depth + 1)
    }
    return tree
  }

  #fill<Target extends object>(target: Target, tree: unknown, depth: number): Target {
    if (!isFields(tree)) throw malformed('an object', tree)
    this.descend(depth)
    for (const key of Object.keys(tree))
      defineField(target, unescapeKey(key), this.walk(tree[key], depth + 1))
    return target
  }

  #text(tag: string, body: unknown): string {
    if (typeof body === 'string') return body
    if (isFields(body) && '$string' in body) return unescapeText(body.$string)
    throw malformed(tag, body)
  }

  #tagged(tag: string, body: unknown, depth: number, id: unknown): unknown {
    switch (tag) {
      case '$shared': {
        if (id !== undefined || !isFields(body) || body.id === undefined) throw malformed(tag, body)
        this.#shared ??= new Map()
        return this.share(body.id, this.walk(body.value, depth, body.id))
      }
      case '$ref':
        if (this.#shared?.has(body)) return this.#shared.get(body)
        throw flawed(tag, body)
      case '$bare':
        return this.#fill(this.share(id, Object.create(null)), body, depth)
      case '$map': {
        const map = this.share(id, new Map<unknown, unknown>())
        const items = this.items(body, depth)
        if (items.length % 2 === 1) throw flawed(tag)
        checkKeys(items, 2)
        for (let index = 0; index < items.length; index += 2) map.set(items[index], items[index + 1])
        return map
      }
      case '$set': {
        const set = this.share(id, new Set<unknown>())
        const items = this.items(body, depth)
        checkKeys(items)
        for (const item of items) set.add(item)
        return set
      }
      case '$error':
        return this.#error(body, depth, id)
      case '$instance':
        return this.#instance(body, depth, id)
      case '$undefined':
        return undefined
      case '$string':
        return unescapeText(body)
      case '$number':
        if (!NUMBERS.includes(body)) throw malformed(tag, body)
        return Number(body)
      case '$bigint':
        if (!/^-?\d+$/.test(this.#text(tag, body))) throw malformed(tag, body)
        return BigInt(shortEnough(this.#text(tag, body)))
      case '$symbol':
        return Symbol.for(this.#text(tag, body))
      case '$date':
        return body === null ? new Date(Number.NaN) : readDate(this.#text(tag, body))
      case '$regexp': {
        const text = this.#text(tag, body)
        const end = text.lastIndexOf('/')
        if (!text.startsWith('/') || end < 1) throw malformed(tag, body)
        return new RegExp(text.slice(1, end), text.slice(end + 1))
      }
      case '$url':
        return new URL(this.#text(tag, body))
      case '$bytes':
        return this.#bytes(tag, body)
      case '$buffer': {
        const bytes = this.#bytes(tag, body)
        return NodeBuffer ? NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : bytes
      }
      case '$view': {
        const [name, content] = Array.isArray(body) ? body : []
        const bytes = this.#bytes(tag, content)
        const { buffer } = bytes.length < bytes.buffer.byteLength ? bytes.slice() : bytes
        if (name === 'ArrayBuffer') return buffer
        if (!VIEWS.includes(name)) throw malformed(tag, name)
        return new ((globalThis as Fields)[name] as new (buffer: ArrayBufferLike) => unknown)(buffer)
      }
    }
    const value = reviveWeb(tag, body, (list) => this.items(list, depth), this.#envelope)
    if (value) return value
    throw flawed('tag', tag)
  }

  #bytes(tag: string, body: unknown): Uint8Array {
    const bytes = body instanceof Uint8Array ? body : fromBase64(this.#text(tag, body))
    // A small view would keep a whole network buffer alive, and show other messages through `.buffer`.
    const mostOfIt = bytes.length > 65_536 && bytes.length * 2 > bytes.buffer.byteLength
    return mostOfIt ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) : new Uint8Array(bytes)
  }

  #error(body: unknown, depth: number, id: unknown): Error {
    if (!isFields(body)) throw malformed('$error', body)
    const { name, message, stack, classes, ...rest } = body
    const head: ErrorRecord = {
      name: this.#text('$error', name),
      message: this.#text('$error', message),
      stack: stack === undefined ? undefined : this.#text('$error', stack),
      classes: Array.isArray(classes) ? classes : undefined,
    }
    // A class with its own decode needs its state first. Any other must exist before its fields.
    const early = 'state' in rest ? undefined : this.share(id, createError(head))
    const record = this.#fill(head, rest, depth)
    return fillError(early ?? createError(record), record)
  }

  #instance(body: unknown, depth: number, id: unknown): object {
    if (!isFields(body)) throw malformed('$instance', body)
    const name = this.#text('$instance', body.class)
    const registered = registeredClass(name)
    if (!registered) {
      throw new AsirError(
        'decode',
        `the class ${quote(name)} is unknown here; call registerClass on this end too`,
      )
    }
    const flaw = registered.flaw?.()
    if (flaw) throw new AsirError('decode', `a value ${flaw}`)
    if (!registered.decode)
      return this.#fill(this.share(id, Object.create(registered.prototype)), body.state, depth)
    this.descend(depth)
    return registered.decode(this.walk(body.state, registered.encode ? depth + 1 : depth))
  }
}

import { NodeBuffer } from '../base/payload.js'
import { baseType } from './base-type.js'
import { registeredClass } from './class-registry.js'
import { concealText } from './conceal-text.js'
import { defineField, type Fields, isError, isFields } from './fields.js'
import type { RegisteredClass } from './registered-class.js'
import { dataOf, isData } from './rows.js'
import { CONCEALED, isHarmlessValue, isSecretHeader, isSecretName } from './secret-names.js'

const DEEPEST = 500
const LONGEST_BYTES = 65_536

/** Lists of names, in which a secret's name is not followed by its value. */
const NAMES = /path|^loc$|keys$|fields$|names$|columns$|classes|required|allow|expose|missing|expected/i
/** Lists in which names and values alternate. */
const ENTRIES = /header|param|query|form|entries|body/i
/** Where an issue, or an entry such as `{ name, value }`, holds the value that it is about. */
const VALUES = /^(values?|input|originalValue)$/
/** Where a validator repeats that value, in quotes. */
const WORDING = ['message', 'stack', 'received', 'actual', 'problem', 'stringValue']

/**
 * An error's record without credentials. What it is given stays as it is, and is returned if it holds none, so that it
 * still shares objects with the values around it. Errors inside it are left alone, because the walk conceals each when
 * it reaches it.
 */
export function conceal<Given extends object>(record: Given): Given {
  const concealer = new Concealer()
  const copy = concealer.value(record, '', 0) as Given
  return concealer.changes > 0 ? copy : record
}

/** The issue or entry is about a secret, as `{ path: ['password'] }` and `{ name: 'Cookie' }` are. */
function isAboutSecret({ name, key, field, header, path }: Fields): boolean {
  const step: unknown = Array.isArray(path) ? path.at(-1) : path
  return [name, key, field, header, isFields(step) ? step.key : step].some(isSecretName)
}

/**
 * `flatten` never treats a plain object as an error, even one with an error's tag, as the fields of Yup's errors have.
 */
function travelsAsError(value: unknown): value is Error {
  return isError(value) && (Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype
}

/** Such as `Required`, or `['Too short']`. */
function isWording(value: unknown): boolean {
  return [value].flat().every((text) => typeof text === 'string' && /^[A-Za-z][a-z]+$|\p{L} \S/u.test(text))
}

class Concealer {
  changes = 0
  readonly #copies = new Map<object, unknown>()
  readonly #quoted = new Set<string>()

  /** `under` is the key that holds it. */
  value(value: unknown, under: string, depth: number): unknown {
    if (typeof value === 'string') return this.#text(value, depth)
    if (typeof value !== 'object' || value === null) return value
    if (travelsAsError(value)) return this.#nested(value)
    // A copy that is met again may hold any of the changes so far.
    if (this.#copies.has(value))
      return this.changes > 0 ? this.#replaced(this.#copies.get(value)) : this.#copies.get(value)
    if (depth > DEEPEST) return this.#replaced('[too deep]')
    // A cycle through toJSON or encode ends here, since their copy exists only afterwards.
    this.#copies.set(value, '[a cycle]')
    const registered = registeredClass(value)
    const copy = registered
      ? this.#instance(value, registered, depth + 1)
      : this.#object(value, under, depth + 1)
    return this.#keep(value, copy)
  }

  /** The message of an error may repeat those of the errors that it holds. */
  #nested(error: Error): Error {
    const fields: Fields = { ...error }
    if (isAboutSecret(fields)) this.#remember(fields.value)
    return error
  }

  #remember(secret: unknown): void {
    if (typeof secret === 'string' && secret && !isSecretName(secret)) this.#quoted.add(secret)
  }

  #keep<Copy>(original: object, copy: Copy): Copy {
    this.#copies.set(original, copy)
    return copy
  }

  #replaced<Value>(value: Value): Value {
    this.changes++
    return value
  }

  #object(value: object, under: string, depth: number): unknown {
    switch (baseType(value, isData)) {
      case 'Object':
        return this.#fields(
          this.#keep(value, Object.getPrototypeOf(value) ? {} : Object.create(null)),
          value,
          under,
          depth,
        )
      case 'JSON': {
        const json = (value as { toJSON(): unknown }).toJSON()
        if (json !== value) return this.value(json, under, depth)
        return this.#fields(this.#keep(value, {}), { ...value }, under, depth)
      }
      case 'Array':
        return this.#items(this.#keep(value, []), value as unknown[], under, depth)
      case 'Set': {
        const set = this.#keep(value, new Set())
        for (const item of value as Set<unknown>) set.add(this.value(item, under, depth))
        return set
      }
      case 'Map': {
        const map = this.#keep(value, new Map())
        for (const [key, item] of value as Map<unknown, unknown>)
          map.set(
            this.value(key, '', depth),
            this.#field(typeof key === 'string' ? key : '', item, under, depth),
          )
        return map
      }
      case 'URL': {
        const url = new URL((value as URL).href)
        url.username = ''
        url.password = ''
        const href = concealText(url.href)
        return href === (value as URL).href ? value : this.#replaced(new URL(href))
      }
      case 'Buffer':
      case 'Uint8Array':
        return this.#bytes(value as Uint8Array, depth)
      default:
        return value
    }
  }

  #instance(value: object, { prototype, encode, decode, flaw }: RegisteredClass, depth: number): unknown {
    if (flaw?.(value)) return value
    if (!encode) return this.#fields(this.#keep(value, Object.create(prototype)), { ...value }, '', depth)
    const before = this.changes
    const state = this.value(encode(value), '', depth)
    try {
      return this.changes === before ? value : decode?.(state)
    } catch {
      return CONCEALED
    }
  }

  #fields(copy: Fields, value: object, under: string, depth: number): Fields {
    const fields = dataOf(value)
    const aboutSecret = isAboutSecret(fields)
    // Redis clients attach the command that failed.
    const isLogin = typeof fields.name === 'string' && /^(auth|hello|acl|migrate|config)$/i.test(fields.name)
    for (const [key, field] of Object.entries(fields)) {
      const holdsValue = aboutSecret && (VALUES.test(key) || (key === 'data' && 'path' in fields))
      // Valibot keeps the whole form under `input`, and its other fields are of use.
      const isSecret = (holdsValue && !isFields(field)) || (isLogin && key === 'args')
      if (isSecret) this.#remember(field)
      defineField(copy, key, isSecret ? this.#secret(key, field) : this.#field(key, field, under, depth))
    }
    // Nothing shows which of a statement's values is the secret, so all of them are concealed.
    if (typeof copy.sql === 'string' && copy.sql.split(/\W/).some(isSecretName)) {
      copy.sql = this.#replaced(copy.sql.replace(/'(?:\\.|[^'\\])*'?/g, `'${CONCEALED}'`))
      if ('parameters' in copy) copy.parameters = this.#secret('', copy.parameters)
    }
    // An error's own wording is looked at last, when the values in its fields are known.
    if (aboutSecret || depth === 1) {
      for (const key of WORDING) if (typeof copy[key] === 'string') copy[key] = this.#unquote(copy[key])
    }
    return copy
  }

  #unquote(text: string): string {
    let safe = text
    for (const secret of [...this.#quoted].slice(-16))
      for (const quote of '"`\'') safe = safe.replaceAll(quote + secret + quote, quote + CONCEALED + quote)
    return safe === text ? text : this.#replaced(safe)
  }

  #field(key: string, field: unknown, under: string, depth: number): unknown {
    if (!isSecretName(key) || travelsAsError(field)) return this.value(field, key, depth)
    // A validation message about a password is kept: `errors: { password: 'Too short' }`, or zod's tree of the same.
    const isValidationMessage = isFields(field)
      ? Object.keys(field).length === 1 && Array.isArray(field.errors ?? field._errors)
      : (Array.isArray(field) ? /(errors|fields|issues|problems)$/i : /errors$/i).test(under) &&
        !isSecretHeader(key) &&
        isWording(field)
    return isValidationMessage ? this.value(field, key, depth) : this.#secret(key, field)
  }

  #secret(name: string, value: unknown): unknown {
    const one = (item: unknown): unknown =>
      isHarmlessValue(name, item) || travelsAsError(item) || item === CONCEALED
        ? item
        : this.#replaced(CONCEALED)
    return Array.isArray(value) ? Array.from(value, one) : one(value)
  }

  #items(copy: unknown[], items: readonly unknown[], under: string, depth: number): unknown[] {
    // `flatten` refuses so long an array anyway, and copying a sparse one would take all memory.
    if (items.length > 2 ** 26) return items as unknown[]
    const mayBeEntries = items.length % 2 === 0 && !NAMES.test(under)
    const isEntries = ENTRIES.test(under) || (under.endsWith('[]') && items.length === 2)
    for (let index = 0; index < items.length; index++) {
      const name = items[index - 1]
      const follows =
        isSecretName(name) &&
        (name.startsWith('--') || (mayBeEntries && index % 2 === 1 && (isEntries || isSecretHeader(name))))
      const item = items[index]
      copy.push(
        follows
          ? this.#secret(name, item)
          : this.value(item, Array.isArray(item) ? `${under.slice(0, 100)}[]` : '', depth),
      )
    }
    return copy
  }

  #text(text: string, depth: number): string {
    const safe = this.#json(text, depth) ?? concealText(text)
    return safe === text ? text : this.#replaced(safe)
  }

  #json(text: string, depth: number): string | undefined {
    if (!/^\s*[[{]/.test(text)) return undefined
    let parsed: unknown
    try {
      parsed = JSON.parse(text)
    } catch {
      return undefined
    }
    const before = this.changes
    const safe = this.value(parsed, '', depth + 1)
    return this.changes === before ? text : JSON.stringify(safe)
  }

  /** A request's body, or the packet that a parser choked on, is often text in a Buffer. */
  #bytes(bytes: Uint8Array, depth: number): Uint8Array {
    if (bytes.length > LONGEST_BYTES) return bytes
    const text = new TextDecoder().decode(bytes)
    const safe = text.includes('\ufffd') ? text : this.#text(text, depth)
    if (safe === text) return bytes
    return NodeBuffer?.isBuffer(bytes) ? NodeBuffer.from(safe) : new TextEncoder().encode(safe)
  }
}

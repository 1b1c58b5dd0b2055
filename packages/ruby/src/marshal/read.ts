// Written here because the JavaScript library for Marshal rounds large integers, and resolves links wrongly after a Time.
import { AsirError, toText } from '@asir/core'
import { checkHeap } from '@asir/core/driver'
import { toBuffer } from '@asir/core/node'
import {
  integer,
  isNode,
  NODE_BYTES,
  nameOf,
  object,
  type RubyHash,
  type RubyValue,
  symbol,
} from '../model.js'
import { readDate, readTime } from './time.js'

const FLOATS = new Map([
  ['nan', Number.NaN],
  ['inf', Number.POSITIVE_INFINITY],
  ['-inf', Number.NEGATIVE_INFINITY],
])

export interface Unmarshalled {
  readonly value: RubyValue
  /** Some string named its encoding, which none does in Ruby 1.8. */
  readonly hasEncodings: boolean
}

export function readMarshal(bytes: Uint8Array, maxDepth: number): Unmarshalled {
  if (bytes[0] !== 4 || bytes[1] !== 8) throw new AsirError('decode', 'it does not begin as Marshal 4.8 does')
  const reader = new Reader(toBuffer(bytes), maxDepth)
  return { value: reader.value(), hasEncodings: reader.hasEncodings }
}

class Reader {
  hasEncodings = false
  readonly #bytes: Buffer
  readonly #symbols: RubyValue[] = []
  readonly #objects: RubyValue[] = []
  #depthLeft: number
  #at = 2
  #memory = 0

  constructor(bytes: Buffer, maxDepth: number) {
    this.#bytes = bytes
    this.#depthLeft = maxDepth
  }

  /** `annotated` says that instance variables follow. */
  value(annotated = false): RubyValue {
    if (this.#depthLeft-- === 0)
      throw new AsirError('too_large', 'the payload is nested deeper than maxDepth allows')
    const value = this.#typed(String.fromCharCode(this.#byte()), annotated)
    this.#memory += typeof value === 'object' && value !== null ? NODE_BYTES : 16
    checkHeap(this.#memory)
    this.#depthLeft++
    return value
  }

  #typed(type: string, annotated: boolean): RubyValue {
    switch (type) {
      case 'I':
        return this.value(true)
      // Extended by a module, or of a subclass of String, Array or Hash.
      case 'e':
      case 'C':
        this.#name()
        return this.value(annotated)
      case '"':
        return this.#string(annotated)
      case ':':
        return this.#symbol(annotated)
      case 'u':
        return this.#userDefined(annotated)
    }
    const value = this.#plain(type)
    if (annotated) this.#fields()
    return value
  }

  #plain(type: string): RubyValue {
    switch (type) {
      case '0':
        return null
      case 'T':
      case 'F':
        return type === 'T'
      case 'i':
        return this.#long()
      case ';':
        return this.#link(this.#symbols)
      case '@':
        return this.#link(this.#objects)
      case 'l': {
        const negative = this.#byte() === 45
        return this.#keep(
          integer(
            negative,
            `0x0${Buffer.from(this.#take(2 * this.#long()))
              .reverse()
              .toString('hex')}`,
          ),
        )
      }
      case 'f': {
        // Ruby 1.8 puts more bytes after a zero.
        const text = this.#chunk().toString('latin1')
        return this.#keep(FLOATS.get(text) ?? Number.parseFloat(text))
      }
      case 'c':
      case 'm':
      case 'M':
        return this.#keep({ kind: 'constant', name: toText(this.#chunk()) })
      case '/': {
        const [source, flags] = [toText(this.#chunk()), this.#byte()]
        return this.#keep({ kind: 'regexp', source, ignoreCase: (flags & 1) > 0, dotAll: (flags & 4) > 0 })
      }
      case '[': {
        const items = this.#keep<RubyValue[]>([])
        for (let left = this.#long(); left > 0; left--) items.push(this.value())
        return items
      }
      case '{':
      case '}': {
        const hash = this.#keep<RubyHash>({ kind: 'hash', entries: [] })
        for (let left = this.#long(); left > 0; left--) hash.entries.push([this.value(), this.value()])
        // Its default.
        if (type === '}') this.value()
        return hash
      }
      case 'o':
      case 'S':
        return this.#object()
      case 'U':
        return this.#userMarshal()
    }
    throw new AsirError('decode', `byte ${this.#at - 1} is not a type that Marshal has`)
  }

  #object(): RubyValue {
    const index = this.#objects.length
    const instance = this.#keep(object(this.#name()))
    const hidden = this.#fields(instance.fields)
    if (!hidden.has('mesg')) return instance
    return this.#replace(index, {
      kind: 'error',
      className: instance.className,
      message: hidden.get('mesg') ?? null,
    })
  }

  #userMarshal(): RubyValue {
    const index = this.#objects.length
    const instance = this.#keep(object(this.#name()))
    const data = this.value()
    instance.fields.set('data', data)
    return this.#replace(index, (/^Date(Time)?$/.test(instance.className) && readDate(data)) || instance)
  }

  #userDefined(annotated: boolean): RubyValue {
    const [className, data] = [this.#name(), this.#chunk()]
    // Unlike any other value, it gets its number after its instance variables.
    if (annotated) this.#fields()
    return this.#keep(className === 'Time' ? readTime(data) : object(className, { data }))
  }

  #string(annotated: boolean): RubyValue {
    const index = this.#objects.length
    const bytes = this.#keep(this.#chunk())
    if (!annotated) return bytes
    const fields = this.#fields()
    const encoding = fields.has('E') ? 'utf-8' : nameOf(fields.get('encoding'))
    if (encoding === undefined) return bytes
    this.hasEncodings = true
    try {
      return this.#replace(
        index,
        encoding === 'utf-8' ? toText(bytes) : new TextDecoder(encoding, { fatal: true }).decode(bytes),
      )
    } catch {
      // Not valid in its encoding, or an encoding that only Ruby has. As bytes, nothing is lost.
      return bytes
    }
  }

  #symbol(annotated: boolean): RubyValue {
    const value = symbol(toText(this.#chunk()))
    this.#symbols.push(value)
    if (annotated) this.#fields()
    return value
  }

  #name(): string {
    const value = this.value()
    if (isNode(value) && value.kind === 'symbol') return value.name
    throw new AsirError('decode', `a name is missing before byte ${this.#at}`)
  }

  /** Puts all in `fields`, and also returns those without an `@`, which are the interpreter's or a Struct's. */
  #fields(fields?: Map<string, RubyValue>): Map<string, RubyValue> {
    const hidden = new Map<string, RubyValue>()
    for (let left = this.#long(); left > 0; left--) {
      const [name, value] = [this.#name(), this.value()]
      if (!name.startsWith('@')) hidden.set(name, value)
      fields?.set(name.replace(/^@/, ''), value)
    }
    return hidden
  }

  #keep<Value extends RubyValue>(value: Value): Value {
    this.#objects.push(value)
    return value
  }

  #replace(index: number, value: RubyValue): RubyValue {
    this.#objects[index] = value
    return value
  }

  #link(table: RubyValue[]): RubyValue {
    const value = table[this.#long()]
    if (value === undefined) throw new AsirError('decode', `the link before byte ${this.#at} leads nowhere`)
    return value
  }

  #byte(): number {
    if (this.#at >= this.#bytes.length) throw new AsirError('decode', 'it is cut short')
    return this.#bytes[this.#at++] as number
  }

  #long(): number {
    const lead = (this.#byte() << 24) >> 24
    if (lead === 0 || Math.abs(lead) > 4) return lead - 5 * Math.sign(lead)
    const size = Math.abs(lead)
    return this.#take(size).readUIntLE(0, size) - (lead < 0 ? 256 ** size : 0)
  }

  #take(size: number): Buffer {
    if (size < 0 || this.#at + size > this.#bytes.length) throw new AsirError('decode', 'it is cut short')
    this.#at += size
    return this.#bytes.subarray(this.#at - size, this.#at)
  }

  #chunk(): Buffer {
    return this.#take(this.#long())
  }
}

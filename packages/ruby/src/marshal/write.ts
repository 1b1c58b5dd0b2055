import { isInteger, type RubyNode, type RubyValue, symbol } from '../model.js'
import { writeTime } from './time.js'

const FIXNUM_LIMIT = 2 ** 30

export function writeMarshal(value: RubyValue): Uint8Array {
  const writer = new Writer()
  writer.value(value)
  return writer.bytes
}

class Writer {
  readonly #symbols = new Map<string, number>()
  readonly #links = new Map<object, number>()
  /** Ruby numbers every value that it reads, but nil, booleans, small integers and symbols. */
  #count = 0
  #buffer = Buffer.alloc(256).fill('\x04\x08', 0, 2)
  #length = 2

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length)
  }

  value(value: RubyValue): void {
    if (value === null || typeof value === 'boolean') this.#raw(value === null ? '0' : value ? 'T' : 'F')
    else if (typeof value === 'bigint' || (typeof value === 'number' && isInteger(value)))
      this.#integer(value)
    else if (typeof value === 'number') this.#float(value)
    else if (typeof value === 'string') this.#string(value)
    else if ('kind' in value && value.kind === 'symbol') this.#symbol(value.name)
    else if (this.#links.has(value)) this.#long('@', this.#links.get(value) as number)
    else this.#reference(value)
  }

  #reference(value: Uint8Array | Date | RubyValue[] | RubyNode): void {
    this.#links.set(value, this.#count++)
    if (value instanceof Uint8Array) {
      this.#chunk('"', value)
    } else if (value instanceof Date) {
      this.#raw('u')
      this.#symbol('Time')
      this.#chunk('', writeTime(value))
    } else if (Array.isArray(value)) {
      this.#long('[', value.length)
      for (const item of value) this.value(item)
    } else if (value.kind === 'hash') {
      this.#pairs('{', value.entries)
    } else if (value.kind === 'constant') {
      // Ruby reads `M` as either a class or a module, and a service's name does not say which it is.
      this.#chunk(value.name === 'Module' ? 'c' : 'M', Buffer.from(value.name))
    } else if (value.kind === 'regexp') {
      this.#chunk('I/', Buffer.from(value.source))
      this.#raw(String.fromCharCode(Number(value.ignoreCase) + 4 * Number(value.dotAll)))
      this.#utf8()
    } else if (value.kind !== 'symbol') {
      this.#raw('o')
      this.#symbol(value.className)
      const fields =
        value.kind === 'error'
          ? [['mesg', value.message] as const]
          : [...value.fields].map(([name, field]) => [`@${name}`, field] as const)
      this.#pairs(
        '',
        fields.map(([name, field]) => [symbol(name), field]),
      )
    }
  }

  #pairs(type: string, pairs: readonly [RubyValue, RubyValue][]): void {
    this.#long(type, pairs.length)
    for (const pair of pairs) for (const part of pair) this.value(part)
  }

  #integer(value: number | bigint): void {
    if (value >= -FIXNUM_LIMIT && value < FIXNUM_LIMIT) {
      this.#long('i', Number(value))
      return
    }
    const hex = (value < 0 ? -value : value).toString(16)
    const words = Math.ceil(hex.length / 4)
    this.#count++
    this.#long(value < 0 ? 'l-' : 'l+', words)
    this.#raw(Buffer.from(hex.padStart(4 * words, '0'), 'hex').reverse())
  }

  #float(value: number): void {
    const text = Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'inf').toLowerCase()
    this.#count++
    this.#chunk('f', Buffer.from(text))
  }

  #string(text: string): void {
    this.#count++
    this.#chunk('I"', Buffer.from(text))
    this.#utf8()
  }

  #symbol(name: string): void {
    const known = this.#symbols.get(name)
    if (known !== undefined) {
      this.#long(';', known)
      return
    }
    this.#symbols.set(name, this.#symbols.size)
    const bytes = Buffer.from(name)
    const isAscii = bytes.length === name.length
    this.#chunk(isAscii ? ':' : 'I:', bytes)
    if (!isAscii) this.#utf8()
  }

  #utf8(): void {
    this.#pairs('', [[symbol('E'), true]])
  }

  #chunk(type: string, bytes: Uint8Array): void {
    this.#long(type, bytes.length)
    this.#raw(bytes)
  }

  #long(type: string, value: number): void {
    const bytes: number[] = []
    const isShort = value > -124 && value < 123
    for (let rest = value; !isShort && rest !== 0 && rest !== -1; rest >>= 8) bytes.push(rest & 255)
    const lead = isShort ? value + 5 * Math.sign(value) : bytes.length * Math.sign(value)
    this.#raw(type + String.fromCharCode(lead & 255, ...bytes))
  }

  /** A string here stands for its Latin-1 bytes. */
  #raw(part: string | Uint8Array): void {
    const end = this.#length + part.length
    if (end > this.#buffer.length) this.#buffer = Buffer.concat([this.bytes], 2 * end)
    if (typeof part === 'string') this.#buffer.write(part, this.#length, 'latin1')
    else this.#buffer.set(part, this.#length)
    this.#length = end
  }
}

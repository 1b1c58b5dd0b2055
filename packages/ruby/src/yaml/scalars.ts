import { integer, type RubyValue, symbol } from '../model.js'

const WORDS: readonly (readonly [RegExp, RubyValue])[] = [
  [/^(|~|null)$/i, null],
  [/^(yes|true|on)$/i, true],
  [/^(no|false|off)$/i, false],
  [/^\+?\.inf$/i, Number.POSITIVE_INFINITY],
  [/^-\.inf$/i, Number.NEGATIVE_INFINITY],
  [/^\.nan$/i, Number.NaN],
]
const TIME = /^(\d{4}-\d\d-\d\d)(?:[Tt ](\d\d:\d\d:\d\d(?:\.\d+)?) ?(?:Z|([-+]\d\d):?(\d\d)?)?)?$/
const INTEGER = /^([-+]?)(0b[01]+|0x[\da-fA-F]+|0[0-7]*|[1-9]\d*)$/
const FLOAT = /^[-+]?(\d+\.\d*|\.\d+)([eE][-+]\d+)?$/

export function readTime(text: string): Date | undefined {
  const [, day, clock = '00:00:00', hours = '+00', minutes = '00'] = TIME.exec(text) ?? []
  const time = day === undefined ? undefined : new Date(`${day}T${clock}${hours}:${minutes}`)
  return time && !Number.isNaN(time.getTime()) ? time : undefined
}

/** What Ruby takes a scalar without quotes for. */
export function readPlain(text: string): RubyValue {
  if (text.includes('\n')) return text
  if (text.length > 1 && text.startsWith(':')) return symbol(text.slice(1).replace(/^(["'])(.*)\1$/, '$2'))
  const word = WORDS.find(([pattern]) => pattern.test(text))
  if (word) return word[1]
  const number = /^[-+]?\d/.test(text) ? text.replace(/(?<=\d)[_,](?=\d)/g, '') : text
  const [, sign, digits] = INTEGER.exec(number) ?? []
  if (digits) return integer(sign === '-', digits.replace(/^0(?=\d)/, '0o'))
  return FLOAT.test(number) ? Number(number) : (readTime(text) ?? text)
}

/** Only what no Ruby could take for anything but a string goes without quotes. */
export function needsNoQuotes(text: string): boolean {
  return (
    /^[A-Za-z][\w@./ -]*\w$/.test(text.replaceAll('::', '_')) &&
    !text.endsWith(':') &&
    readPlain(text) === text
  )
}

export function writeFloat(value: number): string {
  if (Number.isNaN(value)) return '.nan'
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf'
  // Without a point, Ruby reads 1e+21 as a string.
  return Object.is(value, -0) ? '-0.0' : String(value).replace(/^(-?\d+)(?=e|$)/, '$1.0')
}

import { Text } from '@asir/core/plain'

export type Fields = Record<string, unknown>

function own<Value>(
  fields: Fields,
  name: string,
  isRight: (value: unknown) => value is Value,
  make: () => Value,
): Value {
  const known = Object.hasOwn(fields, name) ? fields[name] : undefined
  if (isRight(known)) return known
  const value = make()
  // An assignment to that name would set the prototype.
  if (name === '__proto__')
    Object.defineProperty(fields, name, { value, enumerable: true, writable: true, configurable: true })
  else fields[name] = value
  return value
}

const isText = (value: unknown): value is Text => value instanceof Text
const isGroup = (value: unknown): value is Fields => value !== undefined && !isText(value)

/** Adds a field of a query or a form. A name may be repeated, for a list, or be written as `filter[state]` or `tags[]`. */
export function addField(fields: Fields, given: string, value: string | Blob): void {
  const [, name = given, inner] =
    (given.endsWith(']') && /^([^[\]]+)(?:\[([^[\]]+)\])?(?:\[\])?$/.exec(given)) || []
  const holder = inner === undefined ? fields : own(fields, name, isGroup, () => ({}))
  own(holder, inner ?? name, isText, () => new Text()).values.push(value)
}

import type { Tree } from '@asir/core'

/** A JavaScript error's name or class, to the Ruby class that stands for it. */
export type ErrorClasses = Readonly<Record<string, string>>

// Every Ruby has these, and `rescue => e` catches them.
const STANDARD = new Set(
  'ArgumentError EOFError IndexError IOError NameError NoMethodError RangeError RegexpError RuntimeError StandardError TypeError ZeroDivisionError KeyError'.split(
    ' ',
  ),
)
export const UNFORWARDABLE = 'ASIR::Error::Unforwardable'
const BY_CODE = new Map<unknown, string>([
  ['not_found', 'NoMethodError'],
  ['invalid', 'ArgumentError'],
  ['unforwardable', UNFORWARDABLE],
])

/** The nearest class that Ruby can raise. */
export function rubyErrorClass({ name, classes, fields }: Record<string, Tree>, given: ErrorClasses): string {
  for (const candidate of [name, classes ?? []].flat().map(String)) {
    if (Object.hasOwn(given, candidate)) return given[candidate] as string
    if (STANDARD.has(candidate)) return candidate
  }
  return (
    (name === 'AsirError' && BY_CODE.get((fields as { code?: Tree } | undefined)?.code)) || 'RuntimeError'
  )
}

export function ownErrorName(rubyClass: string, given: ErrorClasses): string {
  return Object.keys(given).find((name) => given[name] === rubyClass) ?? rubyClass
}

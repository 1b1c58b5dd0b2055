/** A method, getter or setter. */
export interface Member {
  readonly key: string | symbol
  readonly isAccessor: boolean
  readonly run: (this: object) => unknown
  readonly code: string
}

const LITERALS = /\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\.|[^\\`])*`/g

function withoutText(literal: string): string {
  if (literal[0] === '/') return ' '
  // A template that holds another comes in pieces, so a piece may begin or end inside an expression.
  const expressions = literal[0] === '`' ? literal.slice(1, -1).match(/\$\{[^}]*|^[^{]*\}/g) : null
  return expressions?.join(' ').replace(LITERALS, withoutText) ?? '""'
}

/** A function's source without comments and quoted text, and with no space around punctuation. */
export function codeOf(source: unknown): string {
  if (typeof source !== 'function') return ''
  return Function.prototype.toString
    .call(source)
    .replace(LITERALS, withoutText)
    .replace(/\s+/g, ' ')
    .replace(/ ?([(),.=[\]?|]) ?/g, '$1')
}

/** A prototype and its ancestors, short of those that every object or error has, in whichever realm. */
export function chainOf(prototype: object): object[] {
  const parent = Object.getPrototypeOf(prototype)
  const maker = Object.hasOwn(prototype, 'constructor') ? prototype.constructor : undefined
  if (/^Object$|Error$/.test(maker?.name ?? '') && isNative(codeOf(maker))) return []
  return [prototype, ...(parent ? chainOf(parent) : [])]
}

export function isNative(code: string): boolean {
  return code.endsWith('{[native code]}')
}

export function ownMembers(holder: object): Member[] {
  return Reflect.ownKeys(holder).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {}
    return [key === 'constructor' ? undefined : value, get, set]
      .filter((run) => typeof run === 'function')
      .map((run) => ({ key, isAccessor: run !== value, run, code: codeOf(run) }))
  })
}

export function membersOf(prototype: object): Member[] {
  return chainOf(prototype).flatMap(ownMembers)
}

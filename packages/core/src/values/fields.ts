import type { Envelope } from './tree.js'

export type Fields = Record<string, unknown>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Also true for an error from another realm, such as Node's own errors under a test runner's sandbox. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
}

/** Sets a field without running a setter, so that a key such as `__proto__` stays data. */
export function defineField(target: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** Writes a path as code would, such as `arguments[1].onDone`. */
export function formatPath(path: readonly (string | number)[]): string {
  const steps = path.slice(0, 12).map((step) => {
    if (typeof step === 'number') return `[${step}]`
    return /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`
  })
  return steps.join('').replace(/^\./, '') + (path.length > 12 ? '…' : '')
}

/** A path from the top of a walk, in the names of its envelope. */
export function placeOf([first, ...rest]: readonly (string | number)[], envelope?: Envelope): string {
  const named = envelope?.names && typeof first === 'number' ? envelope.names[first] : first
  return formatPath(named === '' || named === undefined ? rest : [named, ...rest]) || 'the value'
}

/** The class that a prototype belongs to, if it names one itself. */
export const ownConstructor = (prototype: object): { name?: string } | undefined =>
  Object.hasOwn(prototype, 'constructor') ? prototype.constructor : undefined

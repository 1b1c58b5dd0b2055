/** Thrown inside a walk, and given its path on the way up, so that a walk that succeeds builds no paths. */
export class Untravelable {
  readonly path: (string | number)[] = []
  readonly reason: string | undefined
  readonly cause: unknown

  constructor(reason: string | undefined, cause?: unknown) {
    this.reason = reason
    this.cause = cause
  }

  static from(thrown: unknown): Untravelable {
    return thrown instanceof Untravelable ? thrown : new Untravelable(undefined, thrown)
  }

  under(step: string | number): this {
    this.path.unshift(step)
    return this
  }
}

/** Says what an unsupported value is and what to do about it. */
export function whyNot(value: unknown): { what: string; fix: string } {
  if (typeof value === 'function') {
    return { what: 'a function', fix: 'send data instead, or use onResult or continueWith' }
  }
  if (typeof value === 'symbol') return { what: 'a unique symbol', fix: 'use Symbol.for(name)' }
  const object = value as Record<string | symbol, unknown>
  if (typeof object.then === 'function') return { what: 'a promise', fix: 'await it first' }
  if (typeof object.pipe === 'function' || typeof object.getReader === 'function') {
    return { what: 'a stream', fix: 'read it into bytes first' }
  }
  if (Symbol.asyncIterator in object)
    return { what: 'an async iterable', fix: 'collect it into an array first' }
  const name = Object.getPrototypeOf(object)?.constructor?.name || 'an anonymous class'
  return {
    what: `an instance of ${name}`,
    fix: `call registerClass(${name}) on both ends, or give it a toJSON`,
  }
}

const BRAND = Symbol.for('asir.terminate')

/** Thrown by a method to close its server gracefully. The caller gets code `unforwardable`. */
export class Terminate extends Error {
  constructor(message = 'the service asked its server to stop', options?: ErrorOptions) {
    super(message, options)
  }

  // As for AsirError, so that `instanceof` holds between two loaded copies of core.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method and must not match the brand
    return this === Terminate ? isTerminate(value) : Function.prototype[Symbol.hasInstance].call(this, value)
  }
}

Object.defineProperties(Terminate.prototype, {
  name: { value: 'Terminate', writable: true, configurable: true },
  [BRAND]: { value: true },
})

export function isTerminate(thrown: unknown): boolean {
  return thrown instanceof Error && BRAND in thrown
}

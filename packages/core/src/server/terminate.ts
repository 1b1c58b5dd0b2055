const BRAND = Symbol.for('asir.terminate')

/** Thrown by a method to close its server gracefully. The caller gets code `unforwardable`. */
export class Terminate extends Error {
  constructor(message = 'the service asked its server to stop', options?: ErrorOptions) {
    super(message, options)
  }
}

Object.defineProperties(Terminate.prototype, {
  name: { value: 'Terminate', writable: true, configurable: true },
  [BRAND]: { value: true },
})

export function isTerminate(thrown: unknown): boolean {
  return thrown instanceof Error && BRAND in thrown
}

import { sharedState } from '../base/shared-state.js'
import { registerClass } from '../values/class-registry.js'

function defineInvalidOutput(): new (message: string) => Error {
  class InvalidOutput extends Error {}
  Object.defineProperty(InvalidOutput.prototype, 'name', { value: 'InvalidOutput', configurable: true })
  // Registered, so that one is still known after a dedupe store has kept it.
  return registerClass(InvalidOutput, { name: 'asir.InvalidOutput' })
}

/** A method's result failed its `output`. The text may quote that result, so a server never shows it to a caller. */
export const InvalidOutput: new (message: string) => Error = /* @__PURE__ */ sharedState(
  'invalid-output',
  defineInvalidOutput,
)

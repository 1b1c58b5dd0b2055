import { isThenable } from '../base/thenable.js'
import { valueOrThrow } from '../message/exception.js'
import { RunningCall } from '../server/running-call.js'
import { context } from '../service/current-call.js'
import type { Declared } from '../service/declaration.js'
import { checkSize } from '../service/size-limits.js'
import type { MethodCall } from './builder-types.js'
import { DeclaredCall } from './declared-call.js'
import { checkedOutput } from './output.js'
import type { Step } from './steps.js'

export type Body = (input: unknown, call: MethodCall) => unknown

const UNNAMED = { receiver: 'method', selector: 'run' }

/** The function that `run` gives. It holds the checks itself, so no way of calling it passes them by. */
export function methodRunner(
  declared: Declared,
  steps: readonly Step[],
  body: Body,
): (...args: unknown[]) => Promise<unknown> {
  const { limits, output } = declared.declaration
  const hasLimits = Object.keys(limits).length > 0

  function run(self: unknown, served: RunningCall, args: unknown[]): Promise<unknown> {
    const call = new DeclaredCall(served, args)
    const { inPlaceOfBody } = served

    function from(index: number): unknown {
      for (let at = index; at < steps.length; at++) {
        const outcome = (steps[at] as Step)(call)
        if (isThenable(outcome)) return served.afterCheck(outcome, () => from(at + 1))
      }
      // A form's fields arrive together with its files.
      if (hasLimits && served.upload) checkSize(call.message, limits, args)
      served.begin(inPlaceOfBody)
      if (inPlaceOfBody) return valueOrThrow(inPlaceOfBody)
      return checkedOutput(
        call,
        output,
        call.enter(() => body.call(self, call.input, call)),
      )
    }

    try {
      if (hasLimits) checkSize(call.message, limits, args, served.upload?.bytes)
      return Promise.resolve(from(0))
    } catch (thrown) {
      return Promise.reject(thrown)
    }
  }

  return function (this: unknown, ...args) {
    const served = context.running as RunningCall | undefined
    if (served?.callee === declared) {
      served.callee = undefined
      return run(this, served, args)
    }
    // Like any function, it ignores what `map` and the like pass after its argument.
    const own = args.slice(0, 1)
    const direct = new RunningCall({ ...(declared.name ?? UNNAMED), arguments: own }, undefined)
    return run(this, direct, own).finally(() => direct.finish())
  }
}

import { describeError } from '../base/asir-error.js'
import { printable } from '../base/options.js'
import { callName } from '../message/identity.js'
import type { ErrorListener } from './transport.js'

const print: ErrorListener = (error, message) => {
  console.error(printable(`asir: ${message ? `${callName(message)} failed: ` : ''}${describeError(error)}`))
}

/** An `onError` that is safe to call anywhere: it prints when none was given, and when the given one fails. */
export function errorReporter(onError: ErrorListener = print): ErrorListener {
  return (error, message) => {
    const printBoth = (failure: unknown): void => {
      print(error, message)
      print(`onError itself failed: ${describeError(failure)}`)
    }
    try {
      const returned: unknown = onError(error, message)
      if (returned instanceof Promise) returned.catch(printBoth)
    } catch (failure) {
      printBoth(failure)
    }
  }
}

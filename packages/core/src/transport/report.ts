import { describeError } from '../base/asir-error.js'
import { printable } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { callName } from '../message/identity.js'
import { isError } from '../values/error-record.js'
import { showValue } from '../values/show.js'
import type { ErrorListener } from './transport.js'

const MOST_CAUSES = 5
const inFull = sharedState('unexpected', () => new WeakSet<object>())

/** Marks an error as one that the default `onError` prints whole, since nobody else will see it. */
export function unexpected<Thrown>(thrown: Thrown): Thrown {
  if (isError(thrown)) inFull.add(thrown)
  return thrown
}

/** Its fields, frames and causes. A caller's text may be in any of them, so each line is made printable. */
function details(error: unknown, depth = 0): string[] {
  if (!isError(error)) return []
  const { cause, ...fields } = { ...error, cause: error.cause }
  const stack = String(error.stack)
  const frames = stack.slice(stack.indexOf(error.message) + String(error.message).length).split('\n')
  const causes = [cause, ...(error instanceof AggregateError ? error.errors : [])].slice(0, MOST_CAUSES)
  return [
    `    ${error.name} ${showValue(fields, 4000)}`,
    ...frames.filter((line) => /^\s+at /.test(line)),
    ...causes.flatMap((inner) =>
      inner === undefined || depth >= MOST_CAUSES
        ? []
        : [`  caused by: ${describeError(inner)}`, ...details(inner, depth + 1)],
    ),
  ]
}

const print: ErrorListener = (error, message) => {
  const isWhole = inFull.has(error as object)
  const id = isWhole ? (error as { errorId?: string }).errorId : undefined
  const what = [message && `${callName(message)} failed`, id && `[${id}]`].filter(Boolean).join(' ')
  const heading = `asir: ${what && `${what}: `}${describeError(error)}`
  console.error([heading, ...(isWhole ? details(error) : [])].map(printable).join('\n'))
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

// What `validate` and `method` both do with a schema.

import type { AsirError, ValidationIssue } from '../base/asir-error.js'
import { callName } from '../message/identity.js'
import type { Message } from '../message/message.js'
import { asOwnRefusal, refusal } from '../message/status-error.js'
import { formatPath } from '../values/fields.js'
import { valuesIfUnsafe } from '../values/footprint.js'
import type { Checked, SchemaIssue } from '../values/standard-schema.js'
import { checkReads } from './metered.js'

const MOST_ISSUES = 100

// Standard Schema marks a failure by having `issues`, even with none in the list.
const UNEXPLAINED: readonly SchemaIssue[] = [{ message: 'The schema refused it' }]

/** A schema's issues. `root` leads to what it checked, and the first two steps of a whole path name an argument. */
export function located({ issues }: Checked, ...root: (string | number)[]): ValidationIssue[] {
  if (!issues) return []
  return Array.from((issues.length > 0 ? issues : UNEXPLAINED).slice(0, MOST_ISSUES), ({ message, path }) => {
    const keys = Array.from(path ?? [], (step) => (typeof step === 'object' ? step.key : step))
      // Valibot gives null for an item of a Set.
      .filter((key) => key !== null)
    const steps = [...root, ...keys.map((key) => (typeof key === 'number' ? key : String(key)))]
    return { path: formatPath(steps), keys: steps.slice(2), message }
  })
}

/** The issue of a call that has more than `count` arguments, if it has. */
export function extraArguments(args: readonly unknown[], count: number): ValidationIssue[] {
  if (args.slice(count).every((extra) => extra === undefined)) return []
  return [{ path: `arguments[${count}]`, keys: [], message: 'The method takes no more arguments' }]
}

export function summary(issues: readonly ValidationIssue[]): string {
  return issues
    .slice(0, 5)
    .map(({ path, message }) => `${path}: ${message}`)
    .join('; ')
}

export function invalidArguments(message: Message, issues: readonly ValidationIssue[]): AsirError {
  return refusal('invalid', `${callName(message)} was refused: ${summary(issues)}`, { issues })
}

/** Refuses arguments with which `check` would fill the heap. Undefined for those that are plainly safe. */
export function refuseIfUnsafe(
  args: unknown[],
  check: (view: unknown[]) => unknown,
): Promise<void> | undefined {
  const values = args.reduce<number>((most, each) => Math.max(most, valuesIfUnsafe(each)), 0)
  if (values === 0) return undefined
  return checkReads(args, values, async (view) => check(view)).catch((error) => {
    throw asOwnRefusal(error)
  })
}

import { describeError } from '../../base/asir-error.js'
import { forwardable } from '../../message/exception.js'
import type { EncapsulatedException } from '../../message/message.js'
import type { JobFailure } from '../../transport/broker.js'

const LONGEST_TEXT = 10_000
const LONGEST_OF_A_CAUSE = 2000
const MOST_CAUSES = 5

const codeIn = (code: unknown): string | undefined =>
  typeof code === 'string' || typeof code === 'number' ? String(code).slice(0, 100) : undefined

/** The nearest first. */
function causesOf({ cause, errors }: { cause?: unknown; errors?: unknown }): JobFailure['causes'] {
  const found = new Set([cause, errors].flat().filter((each) => each instanceof Error))
  for (const error of found) {
    if (found.size >= MOST_CAUSES) break
    for (const next of [error.cause, Reflect.get(error, 'errors')].flat())
      if (next instanceof Error) found.add(next)
  }
  if (found.size === 0) return undefined
  return [...found].slice(0, MOST_CAUSES).map((error) => ({
    name: String(error.name).slice(0, 100),
    message: String(error.message).slice(0, LONGEST_OF_A_CAUSE),
    stack: typeof error.stack === 'string' ? error.stack.slice(0, LONGEST_OF_A_CAUSE) : undefined,
    code: codeIn(Reflect.get(error, 'code')),
  }))
}

/**
 * One line for a job's record. It includes the stacks and messages that `forwardable` hides from a caller, because
 * operators need them.
 */
export function failureNote(exception: EncapsulatedException): string {
  const { name, message, stack, cause, fields } = forwardable(exception, true)
  const [text, frames, why] = [message, stack, cause === undefined ? cause : describeError(cause)].map(
    (part) => part?.slice(0, LONGEST_TEXT),
  )
  const causes = causesOf({ cause, errors: fields?.errors })
  return JSON.stringify({
    name,
    message: text,
    stack: frames,
    cause: why,
    code: codeIn(fields?.code),
    causes,
  })
}

import { describeError, type JobFailure, printable, quote } from '@asir/core'

/** The command line or the config is wrong. Exit code 2. */
export class UsageError extends Error {}

export function unknownName(what: string, name: string, known: readonly string[]): UsageError {
  return new UsageError(
    `${quote(name)} is not a ${what}; use ${known.length > 0 ? `one of: ${known.join(', ')}` : 'one that you add to the config'}`,
  )
}

/** Text from a message or an error cannot start a line of its own, or send commands to the terminal. */
export function oneLine(text: string): string {
  const lines = text.split('\n').map((line) => line.trim())
  return printable(lines.filter((line) => line !== '').join(' '))
}

const MOST_CAUSES = 8

/** An error's stack and those of its causes. Only their frames get lines of their own. */
export function showStack(error: unknown, depth = 0): string {
  const { stack, name, message, cause } = Object(error) as Partial<Error>
  if (typeof stack !== 'string') return oneLine(describeError(error))
  // A message may hold lines that look like frames.
  const flat = [String(message), String(name)].reduce(
    (text, part) => text.replace(part, () => printable(part)),
    stack,
  )
  const shown = flat
    .split(/\n(?= {4}(?:at|---) )/)
    .map(printable)
    .join('\n')
  return cause === undefined || depth === MOST_CAUSES
    ? shown
    : `${shown}\n  caused by ${showStack(cause, depth + 1)}`
}

export function reportError(error: unknown, verbose = false): void {
  console.error(`asir: ${oneLine(describeError(error))}`)
  if (verbose) console.error(showStack(error))
}

/** Node itself would print an uncaught error's message as it is. */
export function reportCrashes(): void {
  process.on('uncaughtException', (error) => {
    // A project's own listener decides what happens.
    if (process.listenerCount('uncaughtException') > 1) return
    console.error(showStack(error))
    process.exit(1)
  })
}

/** A job's error, and those behind it. */
export function showJobError({
  name,
  message,
  stack = `${name}: ${message}`,
  cause,
  causes = [],
}: JobFailure): string {
  const behind = causes.map(
    (each) => `\n  caused by ${showStack({ stack: `${each.name}: ${each.message}`, ...each })}`,
  )
  return showStack({ name, message, stack, cause: behind.length > 0 ? undefined : cause }) + behind.join('')
}

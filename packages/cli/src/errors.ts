import { describeError, quote } from '@asir/core'

/** The command line or the config is wrong. Exit code 2. */
export class UsageError extends Error {}

export function unknownName(what: string, name: string, known: readonly string[]): UsageError {
  return new UsageError(
    `${quote(name)} is not a ${what}; use ${known.length > 0 ? `one of: ${known.join(', ')}` : 'one that you add to the config'}`,
  )
}

/** Text from a message or an error cannot start a line of its own, or steer the terminal. */
export function oneLine(text: string): string {
  return text
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function reportError(error: unknown, verbose = false): void {
  console.error(`asir: ${oneLine(describeError(error))}`)
  if (verbose) console.error(error)
}

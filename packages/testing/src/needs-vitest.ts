import { AsirError } from '@asir/core'

/** What a suite throws where vitest could not be loaded, for the reason in `cause`. */
export function needsVitest(suite: string, cause: unknown): AsirError {
  const advice = 'Install vitest, and use it in a file that vitest runs'
  return new AsirError('invalid', `${suite} declares vitest tests. ${advice}`, { cause })
}

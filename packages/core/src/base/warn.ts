import { sharedState } from './shared-state.js'

/** Prints a warning once in the process for each key. */
export function warnOnce(key: string, text: string): void {
  const warned = sharedState('warnings', () => new Set<string>())
  if (warned.has(key)) return
  warned.add(key)
  console.warn(`asir: ${text}`)
}

export function hasWarned(matches: (key: string) => boolean): boolean {
  return [...sharedState('warnings', () => new Set<string>())].some(matches)
}

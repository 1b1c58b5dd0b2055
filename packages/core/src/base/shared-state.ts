/**
 * State that every installed copy of core must agree on, such as a config file's copy and the command's.
 * The shape behind a key can therefore only grow.
 */
export function sharedState<State>(key: string, create: () => State): State {
  const holder = globalThis as Record<symbol, unknown>
  const symbol = Symbol.for(`asir.${key}`)
  holder[symbol] ??= create()
  return holder[symbol] as State
}

/** Makes a value once for the process. Next.js loads a module again for each of its bundles, and at each hot reload. */
export function once<Value>(name: string, create: () => Value): Value {
  const shared = globalThis as Record<symbol, unknown>
  const key = Symbol.for(`tracker.${name}`)
  shared[key] ??= create()
  return shared[key] as Value
}

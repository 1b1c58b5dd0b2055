import type { CallOptions } from './client-types.js'

export type Caller = (selector: string, args: unknown[]) => Promise<unknown>

/** `await`, `JSON.stringify`, inspectors and test tools read these names, which must not become remote methods. */
export function isProbe(name: string): boolean {
  return name === 'then' || name === 'toJSON' || name === 'asymmetricMatch' || /^[$@]/.test(name)
}

/**
 * `$with` is called in the middle of an awaited expression, so a wrong option rejects the call's promise instead of
 * throwing.
 */
export function orRefusing(make: (options: CallOptions) => object): typeof make {
  return (options) => {
    try {
      return make(options)
    } catch (invalid) {
      const same = (): object => proxy(() => Promise.reject(invalid), { $with: same, $job: same })
      return same()
    }
  }
}

/** An object on which every name but those of `own` is a method. */
export function proxy(call: Caller, own: Readonly<Record<`$${string}`, unknown>>): object {
  const methods = new Map<string | symbol, unknown>()
  return new Proxy(
    {},
    {
      get(target, name) {
        const known = name === '$with' || name === '$job' ? own[name] : methods.get(name)
        if (known) return known
        if (typeof name === 'symbol' || name in target || isProbe(name)) return Reflect.get(own, name)
        const method = (...args: unknown[]): Promise<unknown> => call(name, args)
        methods.set(name, method)
        return method
      },
    },
  )
}

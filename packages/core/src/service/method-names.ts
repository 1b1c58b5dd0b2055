/** Every object, of any realm, has these; a service cannot make them callable by overriding them. */
const OBJECT_MEMBERS = new Set(Object.getOwnPropertyNames(Object.prototype))

function isLanguagePrototype(holder: object): boolean {
  if (!Object.hasOwn(holder, 'constructor')) return false
  return holder.constructor?.prototype === holder && ['Object', 'Function'].includes(holder.constructor.name)
}

/** The methods that may be called on `target`: its own and its classes', without getters or `_` names. */
export function methodNames(target: object): string[] {
  const seen = new Set<string>()
  const methods: string[] = []
  for (let at: object | null = target; at && !isLanguagePrototype(at); at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) {
      if (seen.has(name) || name.startsWith('_') || OBJECT_MEMBERS.has(name)) continue
      seen.add(name)
      if (typeof Object.getOwnPropertyDescriptor(at, name)?.value === 'function') methods.push(name)
    }
  }
  return methods
}

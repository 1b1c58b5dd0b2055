import { AsirError } from '../base/asir-error.js'
import { checkOptions } from '../base/option-names.js'
import { quote } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { warnOnce } from '../base/warn.js'
import { classChecks } from './class-checks.js'
import type { RegisteredClass } from './registered-class.js'

/** Any class, also one whose constructor is private. */
export interface Class<Instance = object> {
  readonly name: string
  readonly prototype: Instance
}

/** The second argument of `registerClass`. */
export interface ClassOptions<Instance, State> {
  /** The name on the wire. Default: the class's own, which a minifier may change. */
  name?: string
  /** Gives the state to send. Needed for `#private` fields. Default: the own enumerable fields. */
  encode?: (instance: Instance) => State
  /** Rebuilds an instance. By default the fields are set on a new object, and no constructor runs. */
  decode?: (state: State) => Instance
}

const registry = sharedState('classes', () => ({
  byName: new Map<string, RegisteredClass>(),
  byPrototype: new WeakMap<object, RegisteredClass>(),
}))

/**
 * The same class name again is a reloaded module, and another under a taken name is a mistake. But a bundler renames its
 * copies of a class: to a few letters, or with a mark such as `$1`.
 */
function mayBeCopies(first: string, second: string, isNamed: boolean): boolean {
  const stem = (name: string): string => name.replace(/^_+|[$\d]+$/g, '')
  return (
    first === second ||
    (isNamed && (stem(first) === stem(second) || Math.min(first.length, second.length) <= 3))
  )
}

/** Makes `instanceof` hold for the instances of a class's other copies, since each instance arrives as only one of them. */
function matchCopies(copy: Class, name: string): void {
  const isCopy = (prototype: object): boolean => registeredPrototype(prototype)?.name === name
  const inherits = (value: object | null): boolean =>
    value !== null && (isCopy(value) || inherits(Object.getPrototypeOf(value)))
  if (Object.hasOwn(copy, Symbol.hasInstance)) return
  Reflect.defineProperty(copy, Symbol.hasInstance, {
    configurable: true,
    value(this: Class, value: unknown): boolean {
      // A subclass inherits this method, and must match only its own instances.
      if (!isCopy(this.prototype)) return Function.prototype[Symbol.hasInstance].call(this, value)
      return Object(value) === value && inherits(Object.getPrototypeOf(value))
    },
  })
}

/** Lets instances of a class travel. Both ends must register it under the same name. Returns the class. */
export function registerClass<Target extends Class, State = unknown>(
  target: Target,
  options: ClassOptions<Target['prototype'], State> = {},
): Target {
  checkOptions('registerClass', options, { name: 1, encode: 1, decode: 1 })
  return register(target, options, false)
}

function register<Target extends Class, State>(
  target: Target,
  options: ClassOptions<Target['prototype'], State>,
  isCopy: boolean,
): Target {
  if (typeof target !== 'function' || !(target as Class).prototype) {
    throw new AsirError('invalid', `registerClass takes a class, not ${quote(target)}`)
  }
  const { prototype } = target as Class
  const { name = (target as Class).name, encode, decode } = options
  if (!name) throw new AsirError('invalid', 'An anonymous class needs registerClass(Class, { name })')
  // These keep their contents outside their fields, so a copy of the fields would be empty.
  const bases = [Map, Set, WeakMap, WeakSet, Date, RegExp, Array, Promise, URL, ArrayBuffer, Uint8Array]
  const opaque = bases.find((base) => prototype instanceof base || prototype === base.prototype)
  if ((opaque || encode) && !(encode && decode)) {
    const reason = opaque ? `its fields do not hold a ${opaque.name}'s contents` : 'it has only encode'
    throw new AsirError('invalid', `registerClass(${name}) needs both encode and decode: ${reason}`)
  }
  const taken = registry.byName.get(name)?.prototype.constructor
  if (taken && !mayBeCopies(taken.name, (target as Class).name, options.name !== undefined)) {
    throw new AsirError(
      'invalid',
      `The name ${quote(name)} is already registered for the class ${taken.name}`,
    )
  }
  if (taken && taken.prototype !== prototype && !isCopy) {
    warnOnce(
      `class ${name}`,
      `two classes are registered as ${quote(name)}, and instances of both arrive as the later one. Unless a module was reloaded or bundled twice, give each its own name with registerClass(Class, { name }).`,
    )
  }
  if (taken && taken.prototype !== prototype && options.name !== undefined)
    for (const copy of [taken, target as Class]) matchCopies(copy, name)
  const entry = { name, prototype, encode, decode, ...(!decode && classChecks(prototype)) } as RegisteredClass
  registry.byName.set(name, entry)
  registry.byPrototype.set(prototype, entry)
  return target
}

/**
 * Registers each class under its key, which a minifier leaves alone: `registerClasses({ NotFound, Conflict })`. Call it
 * in the module that both ends import them from.
 */
export function registerClasses(classes: Readonly<Record<string, Class>>): void {
  const groups = sharedState('class-groups', () => new Map<string, string[]>())
  const names = Object.keys(classes)
  const within = (some: string[], all: string[]): boolean => some.every((name) => all.includes(name))
  for (const [name, target] of Object.entries(classes)) {
    // The same names again, perhaps with some added or removed, are the same module: reloaded, or in another bundle.
    const earlier = groups.get(name)
    register(target, { name }, earlier !== undefined && (within(earlier, names) || within(names, earlier)))
    groups.set(name, names)
  }
}

/** Registers a class under its own name, unless it travels already or that name is another's. */
export function registerUnlessKnown(target: Class): void {
  const { name, prototype } = target
  const isBuiltIn = target === AsirError || (globalThis as Record<string, unknown>)[name] === target
  // One of the same name is this class before its module was reloaded.
  const taken = registry.byName.get(name)?.prototype.constructor.name ?? name
  if (name && !isBuiltIn && !registeredPrototype(prototype) && taken === name) registerClass(target)
}

/** The registration under a name, or of an object's own class. */
export function registeredClass(nameOrInstance: string | object): RegisteredClass | undefined {
  if (typeof nameOrInstance === 'string') return registry.byName.get(nameOrInstance)
  return registeredPrototype(Object.getPrototypeOf(nameOrInstance))
}

export function registeredPrototype(prototype: object): RegisteredClass | undefined {
  return registry.byPrototype.get(prototype)
}

/** The registration of the class that an error arrives as. */
export function nearestRegistered(error: object): RegisteredClass | undefined {
  const prototype = Object.getPrototypeOf(error)
  return prototype ? (registeredPrototype(prototype) ?? nearestRegistered(prototype)) : undefined
}

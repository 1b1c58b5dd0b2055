import { AsirError } from '../base/asir-error.js'
import { checkOptions } from '../base/option-names.js'
import { quote } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { serviceClasses } from '../message/identity.js'
import type { Transport } from '../transport/transport.js'
import { type Class, registerClass, registeredPrototype } from '../values/class-registry.js'
import { isFields } from '../values/fields.js'
import type { CallContext } from './current-call.js'
import { BUILDER, type Declared, declaredBy } from './declaration.js'
import { methodNames } from './method-names.js'

/** The third argument of `service`. */
export interface ServiceOptions<Implementation> {
  /** Only these methods can be called. For a class, the list covers static and instance methods alike. */
  expose?: readonly Exposable<Implementation>[]
  /** Former names of methods, each with its name today, for older callers and stored jobs. */
  aliases?: Readonly<Record<string, Exposable<Implementation>>>
}

export type Exposable<Implementation> = string & (keyof Implementation | keyof InstanceOf<Implementation>)

/** Marks the type of a method that `expose` leaves out. The field is protected so that it is none of that type's keys. */
export declare class Unexposed {
  protected readonly unexposed?: true
}

/** A service whose callers reach only these methods. */
export type Exposing<Service, Names> = Service & {
  [Name in keyof Service as Name extends Names
    ? never
    : Service[Name] extends (...args: never[]) => unknown
      ? Name
      : never]: Service[Name] & Unexposed
}

type InstanceOf<Target> = Target extends Class<infer Instance> ? Instance : Target

export interface ServiceDefinition {
  readonly name: string
  readonly implementation: object
  readonly expose: readonly string[] | undefined
  readonly aliases?: Readonly<Record<string, string>>
  /** The methods that `method` made, which are still known as such once a spy or a tracer has wrapped them. */
  readonly declared?: ReadonlyMap<string, Declared>
  /** Kept here, so that a page which has only remotes bundles no server. */
  readonly inProcess: (context?: CallContext) => Transport<false>
}

declare const serviceType: unique symbol

/** A service that is known here only by its name and type. */
export interface Remote<Service> {
  readonly name: string
  readonly [serviceType]: Service
}

export type ServiceOf<Target> = Target extends Remote<infer Service> ? Service : Target

const known = sharedState('services', () => ({
  definitions: new WeakMap<object, ServiceDefinition>(),
  remotes: new WeakSet<object>(),
}))

/** The prototype of each class that is a service, since a static call names its class and nothing more. */
export const prototypesByName = /* @__PURE__ */ sharedState(
  'service-prototypes',
  () => new Map<string, object>(),
)

export const aliasesByService = /* @__PURE__ */ sharedState(
  'service-aliases',
  () => new Map<string, Readonly<Record<string, string>>>(),
)

/** Set by the first `service()`, so that a page which has only remotes bundles none of this. */
export const lookup: { serviceOf?(target: object): ServiceDefinition | undefined } = sharedState(
  'service-lookup',
  () => ({}),
)

function checkName(name: unknown): void {
  if (typeof name !== 'string' || name === '' || name === '*') {
    throw new AsirError('invalid', `A service needs a name, not ${quote(name)}`)
  }
}

export function defineService<Implementation extends object>(
  name: string,
  implementation: Implementation,
  options: ServiceOptions<Implementation>,
  inProcess: ServiceDefinition['inProcess'],
): Implementation {
  checkOptions('service', options, { expose: 1, aliases: 1 })
  checkName(name)
  if (Object(implementation) !== implementation) {
    throw new AsirError(
      'invalid',
      `The service ${name} must be an object or a class, not ${quote(implementation)}`,
    )
  }
  const earlier = known.definitions.get(implementation)
  if (earlier && earlier.name !== name) {
    throw new AsirError(
      'invalid',
      `The object given for the service ${name} is already the service ${earlier.name}`,
    )
  }
  const prototype = instancePrototype(implementation)
  const methods = [...methodNames(implementation), ...(prototype ? methodNames(prototype) : [])]
  const missing = options.expose?.find((method) => !methods.includes(method))
  if (missing !== undefined) {
    throw new AsirError(
      'invalid',
      `expose names ${quote(missing)}, which is not a callable method of ${name}`,
    )
  }
  const { expose, aliases } = options
  if (aliases !== undefined) checkAliases(name, aliases, methods, expose ?? methods)
  if (aliases) aliasesByService.set(name, aliases)
  if (prototype && !registeredPrototype(prototype)) registerClass(implementation as Class, { name })
  if (prototype) {
    serviceClasses.set(prototype, name)
    prototypesByName.set(name, prototype)
  }
  lookup.serviceOf = (target) => definitionOf(target) ?? classDefinitionOf(target)
  const declared = declaredIn(name, implementation)
  known.definitions.set(implementation, { name, implementation, expose, aliases, declared, inProcess })
  return implementation
}

function checkAliases(
  service: string,
  aliases: unknown,
  methods: string[],
  exposed: readonly string[],
): void {
  if (!isFields(aliases))
    throw new AsirError('invalid', `aliases must be such as { oldName: 'newName' }, not ${quote(aliases)}`)
  for (const [alias, method] of Object.entries(aliases)) {
    const problem = methods.includes(alias)
      ? `is still a method of ${service}`
      : !exposed.includes(method as string) &&
        `names ${quote(method)}, which is not a callable method of ${service}`
    if (problem) throw new AsirError('invalid', `The alias ${quote(alias)} ${problem}`)
  }
}

function declaredIn(receiver: string, implementation: object): Map<string, Declared> {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(implementation))) {
    if (!name.startsWith('_') && Object.hasOwn(Object(value), BUILDER))
      throw new AsirError(
        'invalid',
        `${receiver}.${name} needs .run(…) to be a method; if it is a base for others, name it _${name}`,
      )
  }
  const found = new Map<string, Declared>()
  for (const selector of methodNames(implementation)) {
    const declared = declaredBy(Reflect.get(implementation, selector))
    if (!declared) continue
    declared.name ??= { receiver, selector }
    found.set(selector, declared)
  }
  return found
}

/** Refers to a service without importing its code: `remote<typeof Email>('Email')`. */
export function remote<Service extends object>(name: string): Remote<Service> {
  checkName(name)
  const reference = Object.freeze({ name })
  known.remotes.add(reference)
  return reference as Remote<Service>
}

/** Tells whether `remote` made this object, so that it has a service's name and none of its code. */
export function isRemote(target: object): target is Remote<unknown> {
  return known.remotes.has(target)
}

export function definitionOf(target: object): ServiceDefinition | undefined {
  return known.definitions.get(target)
}

/** The service class that `instance` belongs to, directly or through a subclass. */
function classDefinitionOf(instance: object): ServiceDefinition | undefined {
  for (let at = Object.getPrototypeOf(instance); at; at = Object.getPrototypeOf(at)) {
    const definition = Object.hasOwn(at, 'constructor') ? definitionOf(at.constructor) : undefined
    if (definition) return definition
  }
  return undefined
}

export function instancePrototype(implementation: object): object | undefined {
  return typeof implementation === 'function' ? implementation.prototype : undefined
}

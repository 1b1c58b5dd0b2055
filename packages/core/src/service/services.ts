import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { ServedMethod } from '../transport/served-method.js'
import { type Declared, declaredBy } from './declaration.js'
import { methodNames } from './method-names.js'
import { definitionOf, instancePrototype, isRemote, type ServiceDefinition } from './service.js'

/** Services in a list, or in an object whose keys are their names, such as `{ Issues, Users }`. */
export type Services = readonly object[] | { readonly [name: string]: object }

const invalid = (text: string): AsirError => new AsirError('invalid', text)

/** A list or an object of services, as opposed to one service. */
export function isServices(given: unknown): given is Services {
  return typeof given === 'object' && given !== null && !definitionOf(given) && !isRemote(given)
}

/** Throws `invalid` for anything that cannot be served. */
export function definitionsOf(services: Services): ServiceDefinition[] {
  const isList = Array.isArray(services)
  // Anything else, such as a promise or a Set, would seem to hold no services.
  if (!isServices(services) || !(isList || /Object|Module/.test(Object.prototype.toString.call(services))))
    throw invalid('Pass the services as an array, such as [Email], or as an object, such as { Email }')
  const byName = new Map<string, ServiceDefinition>()
  for (const [key, given] of Object.entries(services) as [string, object][]) {
    const place = isList ? `services[${key}]` : `services.${key}`
    const definition = definitionOf(given)
    if (isRemote(given)) throw invalid(`${place} is a remote(), which has no code`)
    if (!definition) throw invalid(`${place} was not made by service(name, …)`)
    const { name } = definition
    if (!isList && key !== name)
      throw invalid(
        `${place} is the service ${quote(name)}; clients call it by its key, so the two must be the same`,
      )
    if ((byName.get(name)?.implementation ?? given) !== given)
      throw invalid(`Two services are named ${quote(name)}`)
    byName.set(name, definition)
  }
  return [...byName.values()]
}

/** The names that callers can reach on a service, or on its class's prototype. */
export function exposedNames({ expose }: ServiceDefinition, holder: object): string[] {
  return methodNames(holder).filter((name) => !expose || expose.includes(name))
}

/** What one of those declares, also once a spy or a tracer has wrapped it. */
export function declaredAt(
  definition: ServiceDefinition,
  holder: object,
  name: string,
): Declared | undefined {
  return (
    declaredBy(Reflect.get(holder, name)) ??
    (holder === definition.implementation ? definition.declared?.get(name) : undefined)
  )
}

/** Every method of these services that callers can reach, with what it declares. */
export function methodsOf(services: Services): ServedMethod[] {
  return definitionsOf(services).flatMap((definition) =>
    [definition.implementation, instancePrototype(definition.implementation) ?? {}].flatMap((holder) =>
      exposedNames(definition, holder).map((name) => ({
        service: definition.name,
        name,
        declaration: declaredAt(definition, holder, name)?.declaration,
      })),
    ),
  )
}

/** The check of the option `strict`. */
export function refusePlainMethods(services: Services): void {
  const plain = methodsOf(services).filter(({ declaration }) => !declaration)
  if (plain.length === 0) return
  const names = plain.map(({ service, name }) => `${service}.${name}`).join(', ')
  throw invalid(
    `Under strict, callers may reach only what \`method\` made, and not ${names}. Write each with \`method\`, or leave it out of its service's \`expose\``,
  )
}

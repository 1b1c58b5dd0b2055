import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { serviceClasses } from '../message/identity.js'
import type { Message } from '../message/message.js'
import { methodNames } from '../service/method-names.js'
import {
  definitionOf,
  instancePrototype,
  isRemote,
  prototypesByName,
  type ServiceOf,
} from '../service/service.js'
import { isServices, type Services } from '../service/services.js'
import type { Class } from '../values/class-registry.js'

type MembersOf<Service> = keyof Service | (Service extends Class<infer Instance> ? keyof Instance : never)

export type MethodOf<Target> = MembersOf<ServiceOf<Target>>

/** The calls that a piece of middleware is about. */
export interface Scope {
  readonly name: string
  /** Also true for a subclass and its instances, even one that is a service of its own. */
  covers(message: Message): boolean
}

function nameOf(user: string, target: object, methods: readonly string[]): string {
  if (isRemote(target)) return target.name
  const definition = definitionOf(target)
  if (!definition) throw new AsirError('invalid', `${user} takes a service or a remote, not ${quote(target)}`)
  const known = [target, instancePrototype(target) ?? {}].flatMap(methodNames)
  for (const method of methods) {
    if (!known.includes(method))
      throw new AsirError(
        'invalid',
        `${user} names ${quote(method)}, which is not a method of ${definition.name}`,
      )
  }
  return definition.name
}

/** Refuses a method that the service lacks, since a misspelt name would leave the real one unprotected. */
export function scopeOf(user: string, target: object, methods: readonly string[] = []): Scope {
  const name = nameOf(user, target, methods)
  return {
    name,
    covers({ receiver }) {
      if (receiver === name) return true
      const own =
        typeof receiver === 'string' ? prototypesByName.get(receiver) : Object.getPrototypeOf(receiver)
      for (let at = own; at; at = Object.getPrototypeOf(at)) {
        if (serviceClasses.get(at) === name) return true
      }
      return false
    },
  }
}

/** Returns a function that tells whether a message is for one of the services. `option` names them in errors. */
export function covering(option: string, services: Services): (message: Message) => boolean {
  const scopes = (isServices(services) ? Object.values(services) : [services]).map((target) =>
    scopeOf(option, target),
  )
  return (message) => scopes.some(({ covers }) => covers(message))
}

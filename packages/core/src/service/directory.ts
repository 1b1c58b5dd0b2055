import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { serviceClasses, serviceName } from '../message/identity.js'
import type { Message } from '../message/message.js'
import { refusal } from '../message/status-error.js'
import { isGeneratorMethod } from '../streams/source.js'
import { methodNames } from './method-names.js'
import { definitionOf, instancePrototype, isRemote, type ServiceDefinition } from './service.js'

type Methods = Record<string, (...args: unknown[]) => unknown>

interface Entry {
  readonly name: string
  readonly holder: Methods
  readonly selectors: ReadonlySet<string>
  readonly generators: ReadonlySet<string>
  /** By their letters alone, for callers that write `send_email`. */
  readonly bySpelling: ReadonlyMap<string, string>
}

export interface Directory {
  /** Rewrites a snake_case selector to the method's real name, so that middleware sees only that. */
  normalize(message: Message): void
  /** Throws `not_found` unless the message names a callable method. */
  check(message: Pick<Message, 'receiver' | 'selector'>): void
  /** Tells whether a message's method is an async generator. Absent when no method is. */
  readonly yields: ((message: Message) => boolean) | undefined
  /** Calls the method. Use `check` first. */
  apply(message: Message): unknown
}

const spelling = (name: string): string => name.replaceAll('_', '').toLowerCase()

// An instance's own fields came from the sender, so its method is taken from its class.
const methodOf = (instance: object, selector: string): unknown => Object.getPrototypeOf(instance)[selector]

function entryFor({ name, expose }: ServiceDefinition, holder: object): Entry {
  const selectors = methodNames(holder).filter((method) => !expose || expose.includes(method))
  return {
    name,
    holder: holder as Methods,
    selectors: new Set(selectors),
    generators: new Set(selectors.filter((method) => isGeneratorMethod((holder as Methods)[method]))),
    bySpelling: new Map(selectors.map((method) => [spelling(method), method])),
  }
}

/**
 * The only things that a message can reach: the callable methods of the given services. With `ownInstances`, the
 * receivers are this process's own objects, whose overriding methods it could as well call directly.
 */
export function directory(services: readonly object[], ownInstances: boolean): Directory {
  if (!Array.isArray(services))
    throw new AsirError('invalid', 'Pass the services as an array, such as [Email]')
  const byName = new Map<string, Entry>()
  const byPrototype = new Map<object, Entry>()
  services.forEach((implementation: object, index) => {
    const definition = definitionOf(implementation)
    if (!definition) {
      const reason = isRemote(implementation)
        ? 'is a remote(), which has no code'
        : 'was not made by service(name, …)'
      throw new AsirError('invalid', `services[${index}] ${reason}`)
    }
    if ((byName.get(definition.name)?.holder ?? implementation) !== implementation) {
      throw new AsirError('invalid', `Two services are named ${quote(definition.name)}`)
    }
    byName.set(definition.name, entryFor(definition, implementation))
    const prototype = instancePrototype(implementation)
    if (prototype) byPrototype.set(prototype, entryFor(definition, prototype))
  })

  function find(receiver: Message['receiver']): Entry | undefined {
    if (typeof receiver === 'string') return byName.get(receiver)
    for (let at = Object.getPrototypeOf(receiver); at; at = Object.getPrototypeOf(at)) {
      // A subclass that is a service of its own is served only if it was given too.
      if (byPrototype.has(at) || serviceClasses.has(at)) return byPrototype.get(at)
    }
    return undefined
  }

  const hasGenerators = [...byName.values(), ...byPrototype.values()].some(
    (entry) => entry.generators.size > 0,
  )

  return {
    yields: hasGenerators
      ? ({ receiver, selector }) => find(receiver)?.generators.has(selector) === true
      : undefined,
    normalize(message) {
      const { selector } = message
      if (selector.indexOf('_') < 1) return
      const entry = find(message.receiver)
      if (entry && !entry.selectors.has(selector))
        message.selector = entry.bySpelling.get(spelling(selector)) ?? selector
    },
    check(message) {
      const entry = find(message.receiver)
      if (!entry) throw refusal('not_found', `No service ${quote(serviceName(message))} is served here`)
      if (!entry.selectors.has(message.selector)) {
        throw refusal(
          'not_found',
          `The service ${entry.name} has no callable method ${quote(message.selector)}`,
        )
      }
      const { receiver, selector } = message
      if (typeof receiver === 'string' || ownInstances) return
      if (methodOf(receiver, selector) === entry.holder[selector]) return
      const text = `A subclass of ${entry.name} overrides ${quote(selector)}, and is not served here; serve it as a service of its own`
      throw refusal('not_found', text)
    },
    apply({ receiver, selector, arguments: args }) {
      const holder = (typeof receiver === 'string' ? find(receiver)?.holder : undefined) as
        | Methods
        | undefined
      const method = holder ? holder[selector] : methodOf(receiver as object, selector)
      return Reflect.apply(method as Methods[string], holder ?? receiver, args)
    },
  }
}

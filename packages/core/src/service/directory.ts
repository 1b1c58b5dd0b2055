import { quote } from '../base/options.js'
import { serviceClasses, serviceName } from '../message/identity.js'
import type { Continuation, Message } from '../message/message.js'
import { refusal } from '../message/status-error.js'
import { type Declared, yields } from './declaration.js'
import { instancePrototype, type ServiceDefinition } from './service.js'
import { declaredAt, definitionsOf, exposedNames, type Services } from './services.js'

type Methods = Record<string, (...args: unknown[]) => unknown>

interface Entry {
  readonly name: string
  readonly holder: Methods
  readonly selectors: ReadonlySet<string>
  readonly generators: ReadonlySet<string>
  readonly declared: ReadonlyMap<string, Declared | undefined>
  /** The methods by their former names. */
  readonly aliases: ReadonlyMap<string, string>
  /** By their letters alone, for callers that write `send_email`. */
  readonly bySpelling: ReadonlyMap<string, string>
}

export interface Directory {
  /** Rewrites an alias or a snake_case selector to the method's real name, so that middleware sees only that. */
  normalize(message: Message): void
  /** The method that a continuation names, by its real name. */
  continuationOf(next: Continuation): Pick<Message, 'receiver' | 'selector'>
  /** Throws `not_found` unless the message names a callable method. */
  check(message: Pick<Message, 'receiver' | 'selector'>): void
  /** Tells whether a message's method is an async generator. Absent when no method is. */
  readonly yields: ((message: Message) => boolean) | undefined
  /** Finds what a message's method declares, if `method` made it. Absent when it made none. */
  readonly declared: ((message: Pick<Message, 'receiver' | 'selector'>) => Declared | undefined) | undefined
  /** Calls the method. Use `check` first. */
  apply(message: Message): unknown
}

const spelling = (name: string): string => name.replaceAll('_', '').toLowerCase()

// An instance's own fields came from the sender, so its method is taken from its class.
const methodOf = (instance: object, selector: string): unknown => Object.getPrototypeOf(instance)[selector]

function entryFor(definition: ServiceDefinition, holder: Methods): Entry {
  const selectors = exposedNames(definition, holder)
  const aliases = Object.entries(definition.aliases ?? {}).filter(([, method]) => selectors.includes(method))
  const names = [...aliases, ...selectors.map((method) => [method, method] as const)]
  return {
    aliases: new Map(aliases),
    name: definition.name,
    holder,
    selectors: new Set(selectors),
    generators: new Set(selectors.filter((method) => yields(holder[method]))),
    declared: new Map(selectors.map((method) => [method, declaredAt(definition, holder, method)])),
    bySpelling: new Map(names.map(([name, method]) => [spelling(name), method])),
  }
}

/**
 * The only things that a message can reach: the callable methods of the given services. With `ownInstances`, the
 * receivers are this process's own objects, whose overriding methods it could as well call directly.
 */
export function directory(services: Services, ownInstances: boolean): Directory {
  const byName = new Map<string, Entry>()
  const byPrototype = new Map<object, Entry>()
  for (const definition of definitionsOf(services)) {
    byName.set(definition.name, entryFor(definition, definition.implementation as Methods))
    const prototype = instancePrototype(definition.implementation)
    if (prototype) byPrototype.set(prototype, entryFor(definition, prototype as Methods))
  }

  function find(receiver: Message['receiver']): Entry | undefined {
    if (typeof receiver === 'string') return byName.get(receiver)
    for (let at = Object.getPrototypeOf(receiver); at; at = Object.getPrototypeOf(at)) {
      // A subclass that is a service of its own is served only if it was given too.
      if (byPrototype.has(at) || serviceClasses.has(at)) return byPrototype.get(at)
    }
    return undefined
  }

  const entries = [...byName.values(), ...byPrototype.values()]
  const hasAliases = entries.some((entry) => entry.aliases.size > 0)

  function realName({ receiver, selector }: Pick<Message, 'receiver' | 'selector'>): string {
    const isSnakeCase = selector.indexOf('_') > 0
    const entry = isSnakeCase || hasAliases ? find(receiver) : undefined
    if (!entry || entry.selectors.has(selector)) return selector
    return (
      entry.aliases.get(selector) ?? ((isSnakeCase && entry.bySpelling.get(spelling(selector))) || selector)
    )
  }

  return {
    yields: entries.some((entry) => entry.generators.size > 0)
      ? (message) => find(message.receiver)?.generators.has(realName(message)) === true
      : undefined,
    declared: entries.some((entry) => [...entry.declared.values()].some(Boolean))
      ? (message) => find(message.receiver)?.declared.get(realName(message))
      : undefined,
    normalize(message) {
      const selector = realName(message)
      if (selector !== message.selector) message.selector = selector
    },
    continuationOf: ({ service: receiver, method }) => ({
      receiver,
      selector: realName({ receiver, selector: method }),
    }),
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

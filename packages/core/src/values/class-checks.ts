import { warnOnce } from '../base/warn.js'
import { standardFix } from './advice.js'
import { defineField, type Fields } from './fields.js'
import { hiddenState } from './hidden-state.js'
import { membersOf } from './members.js'
import type { RegisteredClass } from './registered-class.js'

/**
 * Checks that an instance of a class without `decode` would not arrive with its state missing. A call fails rather than
 * the registration, since `service` registers classes whose instances may never travel.
 */
export function classChecks(prototype: object): Pick<RegisteredClass, 'flaw' | 'readGetters'> {
  const name = prototype.constructor?.name || 'Class'
  const hidden = hiddenState(prototype)
  if (!(prototype instanceof Error)) {
    return {
      flaw(instance) {
        // decimal.js puts a function there, which no copy can hold.
        const holdsMaker =
          instance && Object.hasOwn(instance, 'constructor') && typeof instance.constructor === 'function'
        if (holdsMaker) return describe(instance.constructor.name, 'in a function')
        const where = hidden(instance)
        return where && describe(name, where, standardFix(prototype))
      },
    }
  }
  // A thrown error must arrive in any case. What its getters give goes as fields, so only a method can fail.
  const hiddenFromMethods = hiddenState(prototype, ({ isAccessor }) => !isAccessor)
  return {
    flaw(error) {
      const where = hiddenFromMethods(error)
      const flaw = where && describe(name, where)
      if (flaw) warnOnce(`shell ${name}`, `an error loses its class, since it ${flaw}.`)
      return flaw
    },
    readGetters: (error) => (hidden(error) ? readGetters(prototype, error) : undefined),
  }
}

function describe(
  name: string,
  where: string,
  fix = `call registerClass(${name}, { encode, decode }) on both ends`,
): string {
  return `is an instance of ${name}, which keeps state ${where} and would arrive without it; ${fix}`
}

function readGetters(prototype: object, error: object): Fields {
  const fields: Fields = {}
  for (const { key, isAccessor } of membersOf(prototype)) {
    try {
      if (isAccessor && typeof key === 'string') defineField(fields, key, (error as Fields)[key])
    } catch {
      // This getter throws on the original too, so nothing is lost.
    }
  }
  return fields
}

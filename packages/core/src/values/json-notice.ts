import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { warnOnce } from '../base/warn.js'
import type { Class } from './class-registry.js'
import { placeOf } from './fields.js'
import type { Envelope } from './tree.js'

const intended = (): WeakSet<object> => sharedState('asJson', () => new WeakSet<object>())
const noticed = new WeakSet<object>()

/** Says that a class and its subclasses are meant to arrive as their `toJSON`, so nothing warns of it. */
export function travelsAsJson<Target extends Class>(target: Target): Target {
  if (typeof target !== 'function' || !(target as Class).prototype) {
    throw new AsirError('invalid', `travelsAsJson takes a class, not ${quote(target)}`)
  }
  intended().add((target as Class).prototype)
  return target
}

/** Warns in development that an instance somewhere in `root` is typed as its class, but arrives as its JSON. */
export function noticeJson(instance: object, root: unknown, envelope?: Envelope): void {
  const prototype = Object.getPrototypeOf(instance)
  if (noticed.has(prototype)) return
  noticed.add(prototype)
  if (globalThis.process?.env?.NODE_ENV === 'production') return
  for (let at = prototype; at; at = Object.getPrototypeOf(at)) if (intended().has(at)) return
  // Each of mongoose's models is a class named `model`.
  const maker: { name?: string; modelName?: string } | undefined = instance.constructor
  const name = maker?.modelName ?? maker?.name
  if (name === 'Object') return
  const path = pathTo(instance, root, new Set(), 16)
  const shown = name || 'Class'
  warnOnce(
    `toJSON ${name}`,
    `an instance of ${name || 'an anonymous class'}${path?.length ? ` at ${placeOf(path, envelope)}` : ''} arrives as what its toJSON gives, ` +
      `though it is typed as its class. To keep the class, call registerClass(${shown}, { ${name ? '' : 'name, '}encode, decode }) on both ends. ` +
      `If the JSON is what you want, call travelsAsJson(${shown}), and type the result with Arrived or Arriving.`,
  )
}

/** Searching once for each class spares every walk the cost of keeping a path. It runs no getter. */
function pathTo(
  target: object,
  from: unknown,
  seen: Set<unknown>,
  levels: number,
): (string | number)[] | undefined {
  if (from === target) return []
  if (typeof from !== 'object' || from === null || levels === 0) return undefined
  // The fields behind a toJSON are not the path that the receiver sees.
  if (seen.has(from) || ArrayBuffer.isView(from) || 'toJSON' in from) return undefined
  seen.add(from)
  for (const key of Object.keys(from)) {
    const rest = pathTo(target, Object.getOwnPropertyDescriptor(from, key)?.value, seen, levels - 1)
    if (rest) return [Array.isArray(from) ? Number(key) : key, ...rest]
  }
  return undefined
}

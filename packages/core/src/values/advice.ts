import { hiddenState } from './hidden-state.js'
import type { WhyNot } from './untravelable.js'
import { NO_STREAMS } from './web-values.js'

const AS_BYTES = 'send new Uint8Array(await value.arrayBuffer()) instead'
const BY_TAG = new Map([
  ['Blob', AS_BYTES],
  ['File', `${AS_BYTES}, with its name and type`],
  ['FormData', 'send [...value] instead, with each file as its bytes'],
  ['Headers', 'send [...value] instead, which new Headers() takes'],
  ['URLSearchParams', 'send String(value) instead, which new URLSearchParams() takes'],
  ['WeakMap', 'use a Map'],
  ['WeakSet', 'use a Set'],
  ['WeakRef', 'send value.deref() instead'],
])

/** The fix for a standard class that `encode` cannot read, or that has a simpler way to travel. */
export function standardFix(value: object): string | undefined {
  return BY_TAG.get(Object.prototype.toString.call(value).slice('[object '.length, -1))
}

/** Says what an unsupported value is and what to do about it. */
export function whyNot(value: unknown): WhyNot {
  if (typeof value === 'function') return ['a function', 'send data instead, or use onResult or continueWith']
  if (typeof value === 'symbol') return ['a unique symbol', 'use Symbol.for(name)']
  const object = value as Record<string | symbol, unknown>
  if (typeof object.then === 'function') return ['a promise', 'await it first']
  if (typeof object.pipe === 'function' || typeof object.getReader === 'function')
    return ['a stream', `read it into bytes first (${NO_STREAMS})`]
  if (Symbol.asyncIterator in object)
    return ['an async iterable', `collect it into an array first (${NO_STREAMS})`]
  if (Symbol.iterator in object && typeof object.next === 'function')
    return ['an iterator', 'collect it into an array first']
  const prototype = Object.getPrototypeOf(object)
  const name = prototype?.constructor?.name
  return [
    `an instance of ${name || 'an anonymous class'}`,
    () => standardFix(object) ?? classFix(object, name),
  ]
}

function classFix(instance: object, name: string | undefined): string {
  const prototype = Object.getPrototypeOf(instance)
  if (prototype.constructor?.prototype !== prototype) return 'copy its data into a plain object'
  // TanStack Query passes it, in a second argument, to a method that was given as its `mutationFn`.
  if ('getQueryCache' in instance)
    return "use @asir/query's mutationOptions(), or write mutationFn: (input) => method(input)"
  // pg's result also holds its parsers.
  if ('rowCount' in instance && 'rows' in instance) return 'send its rows and rowCount instead'
  const hasFunctions = Object.values(instance).some((field) => typeof field === 'function')
  const needsCoding = hasFunctions || hiddenState(prototype)(instance)
  const options = [...(name ? [] : ['name']), ...(needsCoding ? ['encode', 'decode'] : [])].join(', ')
  return `call registerClass(${name || 'Class'}${options && `, { ${options} }`}) on both ends, or give it a toJSON`
}

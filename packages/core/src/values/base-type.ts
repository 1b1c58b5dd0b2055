import { NodeBuffer } from '../base/payload.js'
import { defineField, type Fields } from './fields.js'
import { VIEWS } from './tree.js'

const BUILT_IN = new Set([
  'Array',
  'Date',
  'RegExp',
  'URL',
  'Map',
  'Set',
  'Uint8Array',
  'ArrayBuffer',
  ...VIEWS,
])

const makerOf = (prototype: object): { name?: string } | undefined =>
  Object.hasOwn(prototype, 'constructor') ? prototype.constructor : undefined

/**
 * What an object that is neither an error nor registered travels as: the name of a built-in type, `JSON` for its
 * `toJSON`, or undefined if it cannot travel.
 */
export function baseType(value: object): string | undefined {
  if (NodeBuffer?.isBuffer(value)) return 'Buffer'
  const { toJSON } = value as Fields
  const hasJson = typeof toJSON === 'function'
  const chain: object[] = []
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const maker = makerOf(at)
    const name = maker?.name as string
    if (name === 'Object' && !Object.getPrototypeOf(at)) break
    // The tag finds another realm's types, and tells them from a program's own class named Map.
    if (
      BUILT_IN.has(name) &&
      (maker === (globalThis as Fields)[name] || Object.prototype.toString.call(value) === `[object ${name}]`)
    ) {
      return hasJson && chain.length > 0 && toJSON !== at.toJSON ? 'JSON' : name
    }
    chain.push(at)
  }
  if (hasJson) return 'JSON'
  return !(Symbol.asyncIterator in value) && isData(value, chain) ? 'Object' : undefined
}

/** Its fields are all there is to it. */
function isData(value: object, chain: object[]): boolean {
  const makers = chain.map(makerOf).filter(Boolean)
  // The only methods of mysql's rows are its parser's.
  const isRecord = (maker?: { name?: string }): boolean =>
    Object.getPrototypeOf(maker) === Object || /^(RowData|Ok)Packet$/.test(maker?.name as string)
  if (makers.some(isRecord)) return true
  const onlyData = (prototype: object): boolean =>
    Reflect.ownKeys(prototype).every((key) => {
      const member = Object.getOwnPropertyDescriptor(prototype, key)
      return key === 'constructor' || !(member?.get || typeof member?.value === 'function')
    })
  return chain.every(onlyData) && (makers.length === 0 || Object.keys(value).length > 0)
}

/** The fields of an object that travels as a plain one, with the data that it inherits. */
export function dataOf(value: object): Fields {
  const fields: Fields = { ...value }
  for (const key in value) {
    if (Object.hasOwn(fields, key)) continue
    const inherited = (value as Fields)[key]
    if (typeof inherited !== 'function') defineField(fields, key, inherited)
  }
  return fields
}

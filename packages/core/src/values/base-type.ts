import { NodeBuffer } from '../base/payload.js'
import { type Fields, ownConstructor } from './fields.js'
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

/**
 * What an object that is neither an error nor registered travels as: the name of a built-in type, `JSON` for its
 * `toJSON`, or undefined if it cannot travel. `isData` is a parameter because a page's bundle has a smaller one.
 */
export function baseType(
  value: object,
  isData: (value: object, chain: object[]) => boolean,
): string | undefined {
  if (NodeBuffer?.isBuffer(value)) return 'Buffer'
  const { toJSON } = value as Fields
  const hasJson = typeof toJSON === 'function'
  const chain: object[] = []
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const maker = ownConstructor(at)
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

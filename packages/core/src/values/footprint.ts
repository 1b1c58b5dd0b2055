import { checkHeap, exceedsHeap, VALUE_SHARE } from '../base/heap.js'
import { sharedState } from '../base/shared-state.js'
import { contentsOf, isPlainData } from './contents.js'
import { type Fields, isError } from './fields.js'
import { tooDeep } from './tree.js'

// About the bytes that V8 takes for a slot with its value, and for each kind of object before its contents.
const SLOT = 16
const OBJECT = 64
const BUILT_IN = 256
const ERROR = 1024
/** Checking a value against a schema can make an issue of about this many bytes. */
export const CHECKED_VALUE = 512

const QUICK_DEPTH = 32
const QUICK_STEPS = 1000
// References can lead deeper than the nesting that a coder has checked.
const DEEPEST = 2000

function bytesOfPrimitive(value: unknown): number {
  if (typeof value !== 'string') return SLOT
  return SLOT + (value.length > 1024 && /[\u0100-\uffff]/.test(value) ? 2 : 1) * value.length
}

function partsOf(value: object): readonly unknown[] {
  if (Array.isArray(value) && isPlainData(value)) return value
  try {
    return contentsOf(value)
  } catch {
    // A class that only arrives here may have an `encode` that cannot run.
    return []
  }
}

function ownBytes(value: object): number {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return BUILT_IN + value.byteLength
  if (isError(value)) return ERROR
  return Symbol.toStringTag in value || value instanceof RegExp ? BUILT_IN : OBJECT
}

let stepsLeft = 0

/** Measures a value as a tree, which needs no record of what it has seen. It gives up by leaving no steps. */
function quickly(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return bytesOfPrimitive(value)
  if (depth === QUICK_DEPTH) stepsLeft = -1
  let bytes = OBJECT
  if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const key in value) {
      if (--stepsLeft < 0) break
      bytes += key.length + quickly((value as Fields)[key], depth + 1)
    }
    return bytes
  }
  if (!Array.isArray(value)) bytes = ownBytes(value)
  const contents = stepsLeft < 0 ? [] : partsOf(value)
  for (let index = 0; index < contents.length && --stepsLeft >= 0; index++)
    bytes += quickly(contents[index], depth + 1)
  return bytes
}

interface Expansion {
  readonly bytes: number
  readonly values: number
}

/** Measures a value in which objects are shared. One that leads to a cycle has no end, and so counts only once. */
class Measure {
  bytes = 0
  values = 0
  repeatedValues = 0
  /** Null for an object that leads to a cycle, or that is still being measured. */
  readonly #known = new Map<object, Expansion | null>()

  /** True if the value leads to a cycle. */
  add(value: unknown, depth: number, isInList = false): boolean {
    this.values++
    if (typeof value !== 'object' || value === null) {
      this.bytes += bytesOfPrimitive(value)
      return false
    }
    const known = this.#known.get(value)
    if (known !== undefined) {
      // `flat()` copies a list in a list, even one that holds itself.
      const copied = isInList && Array.isArray(value) ? value.length : 0
      const { bytes, values } = known ?? { bytes: SLOT, values: copied }
      this.bytes += bytes
      this.values += values
      this.repeatedValues += values
      return known === null
    }
    if (depth === DEEPEST) throw tooDeep(DEEPEST)
    const { bytes, values } = this
    this.#known.set(value, null)
    this.bytes += ownBytes(value)
    let isCyclic = false
    for (const item of partsOf(value)) if (this.add(item, depth + 1, Array.isArray(value))) isCyclic = true
    if (!isCyclic) this.#known.set(value, { bytes: this.bytes - bytes, values: this.values - values })
    return isCyclic
  }
}

/** The arguments that a schema could fill the heap with, each with the count of values in its call. */
const unsafeToCheck = sharedState('unsafe-to-check', () => new WeakMap<object, number>())

/**
 * About the bytes that a decoded value takes with each repeat written out, as a schema or `JSON.stringify` would. Throws
 * `too_large` if its `sent` bytes have grown to too much of the heap, as by references, a table's keys or compression.
 */
export function footprint(value: unknown, sent: number): number {
  // No more values than its bytes could have spelt out.
  const steps = QUICK_STEPS + sent / 2
  stepsLeft = steps
  let bytes = quickly(value, 0)
  let values = steps - stepsLeft
  let atMost = bytes
  let isCyclic = false
  if (stepsLeft < 0) {
    const measure = new Measure()
    isCyclic = measure.add(value, 0)
    ;({ bytes, values } = measure)
    atMost = bytes + measure.repeatedValues * CHECKED_VALUE
  }
  if (atMost > 4 * sent) checkHeap(atMost)
  if (isCyclic || exceedsHeap(values * CHECKED_VALUE, VALUE_SHARE)) {
    const { arguments: args } = value as Fields
    for (const each of Array.isArray(args) ? args : [])
      if (Object(each) === each) unsafeToCheck.set(each, values)
  }
  // A short string may keep the whole payload alive.
  return Math.max(bytes, sent)
}

/** For an argument of a measured message that has a cycle or very many values: how many. Otherwise 0. */
export const valuesIfUnsafe = (argument: unknown): number => unsafeToCheck.get(argument as object) ?? 0

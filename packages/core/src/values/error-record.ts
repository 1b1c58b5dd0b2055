import { AsirError } from '../base/asir-error.js'
import { nearestRegistered, registeredClass, registeredPrototype } from './class-registry.js'
import { diagnosticFields } from './extras.js'
import { defineField, type Fields, isFields } from './fields.js'
import type { RegisteredClass } from './registered-class.js'

export { isError } from './fields.js'

/** An Error as plain data. */
export interface ErrorRecord {
  name: string
  message: string
  stack?: string
  /** Its class and that class's ancestors. The receiver uses the first that it knows. */
  classes?: string[]
  /** Its own enumerable fields, and the hidden ones that tell what went wrong. */
  fields?: Fields
  cause?: unknown
  /** The members of an AggregateError. */
  errors?: unknown
  /** What its class's registered `encode` gave. */
  state?: unknown
}

const BUILT_IN = new Map<string, object | undefined>(
  Object.entries({
    EvalError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    URIError,
    AggregateError,
    AsirError,
    SuppressedError: (globalThis as { SuppressedError?: ErrorConstructor }).SuppressedError,
  }).map(([name, builtIn]) => [name, builtIn?.prototype]),
)
const HIDDEN_FIELDS = ['cause', 'errors'] as const

export function toErrorRecord(error: Error): ErrorRecord {
  const record: ErrorRecord = { name: String(error.name), message: String(error.message) }
  if (typeof error.stack === 'string') record.stack = error.stack
  const classes = classNames(error)
  if (classes.length > 0) record.classes = classes
  const registered = nearestRegistered(error)
  const fields: Fields = { ...registered?.readGetters?.(error), ...error, ...diagnosticFields(error) }
  delete fields.stack
  if (Object.keys(fields).length > 0) record.fields = fields
  for (const key of HIDDEN_FIELDS) {
    if (Object.hasOwn(error, key) && !(key in fields)) record[key] = (error as unknown as Fields)[key]
  }
  if (registered?.encode) record.state = registered.encode(error)
  return record
}

function classNames(error: Error): string[] {
  const names: string[] = []
  for (let at = Object.getPrototypeOf(error); at; at = Object.getPrototypeOf(at)) {
    const registered = registeredPrototype(at)
    // It arrives as the nearest class whose methods work.
    if (registered?.flaw?.(error)) continue
    const name: unknown = registered?.name ?? at.constructor?.name
    if (name === 'Error' || name === 'Object') break
    if (typeof name === 'string' && name) names.push(name)
  }
  return names
}

/** The error without its fields, which `fillError` adds: they may refer back to it. */
export function createError(record: ErrorRecord): Error {
  const { name, message, stack } = record
  const error = instantiate(record)
  if (error.message !== message) defineField(error, 'message', message, false)
  if (error.name !== name) defineField(error, 'name', name, false)
  // The frames of the code that rebuilt it would only mislead.
  defineField(error, 'stack', typeof stack === 'string' ? stack : `${name}: ${message}`, false)
  return error
}

function instantiate(record: ErrorRecord): Error {
  for (const name of Array.isArray(record.classes) ? record.classes : []) {
    if (name === 'DOMException') return new DOMException(record.message, record.name)
    const registered = registeredErrorClass(name)
    if (registered?.decode && 'state' in record) return registered.decode(record.state) as Error
    const prototype = registered?.prototype ?? BUILT_IN.get(name)
    if (prototype) return Object.setPrototypeOf(new Error(record.message), prototype)
  }
  return new Error(record.message)
}

function registeredErrorClass(name: unknown): RegisteredClass | undefined {
  const registered = typeof name === 'string' ? registeredClass(name) : undefined
  return registered?.prototype instanceof Error ? registered : undefined
}

export function fillError(error: Error, record: ErrorRecord): Error {
  if (isFields(record.fields)) {
    for (const [key, value] of Object.entries(record.fields)) defineField(error, key, value)
  }
  for (const key of HIDDEN_FIELDS) if (key in record) defineField(error, key, record[key], false)
  return error
}

/** A `screen` for `flatten` that only leaves the stacks out. */
export function withoutStack(_: Error, { stack: _stack, ...rest }: ErrorRecord): ErrorRecord {
  return rest
}

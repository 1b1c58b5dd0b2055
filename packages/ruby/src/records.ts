// Messages and Results, between ASIR's fields and the original's.
import { AsirError, type Tree } from '@asir/core'
import { type ErrorClasses, ownErrorName, rubyErrorClass, UNFORWARDABLE } from './errors.js'
import { isNode, nameOf, object, type RubyObject, type RubyValue, symbol } from './model.js'
import { type Fields, isFields, type Spelling, toRuby } from './to-ruby.js'

export interface Naming extends Spelling {
  readonly snakeCase: boolean
  /** Every message that is read is one-way. */
  readonly oneWay: boolean
}

type ToTree = (value: RubyValue | undefined) => Tree

const MESSAGE = 'ASIR::Message'
const RESULT = 'ASIR::Result'
const RESULT_FIELDS = ['result', 'exception', 'identifier', 'metadata']

function toSnakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase()
}

/** Maps each field that is present, in the record's own order, which is that of its shared values. */
function mapFields(record: Fields, naming: Naming): Record<string, RubyValue | undefined> {
  const map = toRuby(naming)
  return Object.fromEntries(Object.entries(record).map(([name, tree]) => [name, map(tree)]))
}

function writeMessage(record: Fields, naming: Naming): RubyValue {
  if (record.terms)
    throw new AsirError(
      'encode',
      "the Ruby original's messages hold no attempts, backoff or runTimeout; set them on the worker",
    )
  if (record.continueWith)
    throw new AsirError('encode', 'the Ruby original has no continueWith; use onResult')
  const { receiver = null, delay, ...fields } = mapFields(record, naming)
  const selector = String(record.selector)
  const isInstance = isNode(receiver) && receiver.kind === 'object'
  return object(MESSAGE, {
    arguments: fields.arguments,
    selector: symbol(naming.snakeCase ? toSnakeCase(selector) : selector),
    receiver: typeof receiver === 'string' ? { kind: 'constant', name: receiver } : receiver,
    receiver_class: { kind: 'constant', name: isInstance ? receiver.className : 'Module' },
    // The original's last version looks a receiver's name up only when this says so.
    receiver_name: typeof receiver === 'string' || undefined,
    // Ruby does not answer a one-way message, and a REP socket that owes an answer can receive no more.
    one_way: fields.needsReply ? null : (fields.oneWay ?? null),
    result_unwanted: fields.needsReply,
    delay: typeof delay === 'number' ? delay / 1000 : delay,
    identifier: fields.identifier,
    timestamp: fields.timestamp,
    additional_data: fields.metadata,
  })
}

function writeException(exception: Fields, naming: Naming): RubyValue {
  const { name, message, stack, fields } = exception
  const { code, mayHaveRun } = isFields(fields) ? fields : ({} as Fields)
  const frames = String(stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line))
  const details = {
    name: String(name),
    ...(typeof code === 'string' && { code }),
    ...(mayHaveRun === false && { mayHaveRun }),
  }
  return object('ASIR::EncapsulatedException', {
    exception_class: rubyErrorClass(exception, naming.errorClasses),
    exception_message: String(message).toWellFormed(),
    exception_backtrace: frames.map((line) => line.trim().slice('at '.length).toWellFormed()),
    additional_data: toRuby({ ...naming, symbolKeys: true })(details),
  })
}

function writeResult({ exception, ...record }: Fields, naming: Naming): RubyValue {
  const fields = mapFields(record, naming)
  return object(RESULT, {
    message: null,
    result: fields.result ?? null,
    exception: isFields(exception) ? writeException(exception, naming) : null,
    identifier: fields.identifier ?? null,
    additional_data: fields.metadata,
  })
}

/** A coder is handed plain records, so they are told apart by their fields. */
export function writeRecord(tree: Tree, naming: Naming): RubyValue {
  if (!isFields(tree)) return toRuby(naming)(tree)
  if (typeof tree.selector === 'string' && 'receiver' in tree && 'arguments' in tree)
    return writeMessage(tree, naming)
  if (
    ('result' in tree || 'exception' in tree) &&
    Object.keys(tree).every((key) => RESULT_FIELDS.includes(key))
  )
    return writeResult(tree, naming)
  const isSigned = Object.keys(tree).join() === 'function,signature,payload'
  return toRuby({ ...naming, symbolKeys: naming.symbolKeys || isSigned })(tree)
}

export function isRecord(value: RubyValue): value is RubyObject {
  return (
    isNode(value) && value.kind === 'object' && (value.className === MESSAGE || value.className === RESULT)
  )
}

function withoutNulls(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null))
}

function readIdentifier(value: RubyValue | undefined): Tree {
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : (nameOf(value) ?? null)
}

function readMessage({ fields }: RubyObject, map: ToTree, oneWay: boolean): Tree {
  const delay = fields.get('delay')
  const isSet = (name: string): boolean => (fields.get(name) ?? false) !== false
  return withoutNulls({
    receiver: nameOf(fields.get('receiver')) ?? map(fields.get('receiver')),
    selector: nameOf(fields.get('selector')) ?? null,
    arguments: map(fields.get('arguments') ?? []),
    identifier: readIdentifier(fields.get('identifier')),
    timestamp: map(fields.get('timestamp')),
    delay: typeof delay === 'number' ? delay * 1000 : map(delay),
    oneWay: oneWay || isSet('one_way') || isSet('result_unwanted') || null,
    metadata: map(fields.get('additional_data')),
  })
}

function readException(exception: RubyValue, errorClasses: ErrorClasses): Tree {
  if (!isNode(exception) || exception.kind !== 'object')
    throw new AsirError('decode', 'exception is not an EncapsulatedException')
  const { fields } = exception
  const rubyClass = nameOf(fields.get('exception_class')) ?? 'RuntimeError'
  const message = nameOf(fields.get('exception_message')) ?? rubyClass
  const data = fields.get('additional_data')
  const details = new Map(
    isNode(data) && data.kind === 'hash' ? data.entries.map(([key, value]) => [nameOf(key), value]) : [],
  )
  const unforwardable = rubyClass === UNFORWARDABLE
  const name = unforwardable
    ? 'AsirError'
    : (nameOf(details.get('name')) ?? ownErrorName(rubyClass, errorClasses))
  const code = unforwardable ? 'unforwardable' : nameOf(details.get('code'))
  const frames = [fields.get('exception_backtrace') ?? []].flat().slice(0, 1000)
  return withoutNulls({
    name,
    message,
    stack: [`${name}: ${message}`, ...frames.map((frame) => `    at ${nameOf(frame)?.slice(0, 1000)}`)].join(
      '\n',
    ),
    classes: [name, rubyClass],
    fields: code
      ? withoutNulls({ code, mayHaveRun: name === 'AsirError' ? details.get('mayHaveRun') !== false : null })
      : null,
  })
}

/** Fields that it does not name, such as a Result's copy of its message, are never looked at. */
export function readRecord(value: RubyValue, map: ToTree, { errorClasses, oneWay }: Naming): Tree {
  if (!isRecord(value)) return map(value)
  if (value.className === MESSAGE) return readMessage(value, map, oneWay)
  const { fields } = value
  const exception = fields.get('exception')
  return {
    ...(exception
      ? { exception: readException(exception, errorClasses) }
      : { result: map(fields.get('result')) }),
    ...withoutNulls({
      identifier: readIdentifier(fields.get('identifier')),
      metadata: map(fields.get('additional_data')),
    }),
  }
}

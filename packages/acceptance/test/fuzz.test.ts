import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  AsirError,
  dispatcher,
  FrameReader,
  frame,
  joinPayloads,
  json,
  messageCodec,
  responders,
  service,
  toBytes,
} from '@asir/core'
import { readLog } from '@asir/core/node'
import { rubyJson, rubyXml } from '@asir/ruby'
import { tempDir } from '@asir/test-support'
import fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import { CODERS } from './coders.js'
import { storedValue } from './stored-values.js'

const seeded = (numRuns) => ({ seed: 1207, numRuns })
const WORDS = [
  '__proto__',
  'constructor',
  'prototype',
  '$ref',
  '&a ',
  '*a',
  '!ruby/object:Money ',
  '9999999999',
  '-1',
  '\n',
  '"',
  '[',
  '@\x06',
  ';\x00',
  'I',
]

/** A few cuts, changed bytes and telling words, anywhere. */
const edits = fc.array(
  fc.record({
    share: fc.noBias(fc.integer({ min: 0, max: 9999 })),
    remove: fc.nat(3),
    insert: fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom(...WORDS).map(toBytes)),
  }),
  { minLength: 1, maxLength: 4 },
)

function damaged(payload, changes) {
  return changes.reduce((bytes, { share, remove, insert }) => {
    const at = Math.floor((bytes.length * share) / 10_000)
    return Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + remove)])
  }, toBytes(payload))
}

function valueOrCodedError(attempt) {
  try {
    attempt()
  } catch (error) {
    if (!(error instanceof AsirError)) throw error
  }
}

const shapes = () =>
  [Object, Array, Function, Error, Map, String].map((type) => [type, type.prototype].map(Reflect.ownKeys))
const pristine = shapes()
afterEach(() => expect(shapes()).toEqual(pristine))

const message = (name) => ({
  receiver: 'Work',
  selector: 'echo',
  arguments: [storedValue(name)],
  metadata: { a: 1 },
})

test.each(Object.keys(CODERS))(
  '%s gives a message, a Result or a coded error for damaged payloads',
  (name) => {
    const codec = messageCodec({ coder: CODERS[name] })
    const payloads = [
      codec.encodeMessage(message(name)),
      codec.encodeResult({ exception: { name: 'E', message: 'm', stack: '  at x' } }),
    ]
    const survives = (payload, changes) => {
      for (const decode of [codec.decodeMessage, codec.decodeResult, CODERS[name].decode])
        valueOrCodedError(() => decode(damaged(payload, changes)))
    }
    expect(fc.check(fc.property(fc.constantFrom(...payloads), edits, survives), seeded(2000))).toMatchObject({
      failed: false,
    })
  },
)

test.each([rubyXml, rubyJson])('%o gives a value or a coded error for damaged payloads', (make) => {
  const coder = make()
  const payload = coder.encode({ list: [1, 2.5, 'text', null, true], nested: { name: 'é' } })
  const survives = (changes) => valueOrCodedError(() => coder.decode(damaged(payload, changes)))
  expect(fc.check(fc.property(edits, survives), seeded(2000))).toMatchObject({ failed: false })
})

test('any tree of tags gives a value or a coded error', () => {
  const tags =
    'shared ref bare map set error instance undefined string number bigint symbol date regexp url bytes buffer view'.split(
      ' ',
    )
  const key = fc.constantFrom(
    ...tags.map((tag) => `$${tag}`),
    ...'id value class state name message classes fields cause __proto__ constructor $"__proto__"'.split(' '),
  )
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, 2, true, 'Money', 'Object', 'DataView', 'AA==', '/a/', '"x"'),
      fc.array(tie('tree'), { maxLength: 2 }),
      fc.dictionary(key, tie('tree'), { minKeys: 1, maxKeys: 1 }),
      fc.dictionary(key, tie('tree'), { maxKeys: 4 }),
    ),
  }))
  const survives = (value) => valueOrCodedError(() => CODERS.json.decode(JSON.stringify(value)))
  expect(fc.check(fc.property(tree, survives), seeded(10_000))).toMatchObject({ failed: false })
})

const calls = json().encode([1, 2].map((number) => ['Work', 'echo', [number], { delay: 0, timeout: 5 }]))
const stream = joinPayloads([
  frame(calls, 'calls=1-2'),
  frame('', 'abort=1'),
  frame(messageCodec().encodeMessage(message('json'))),
])

test('the frame reader gives the same frames or the same refusal, however damaged bytes are split', () => {
  function read(bytes, step) {
    const seen = []
    const reader = new FrameReader({
      maxPayload: 4096,
      onFrame: (payload, label) => seen.push(label, String(Buffer.from(payload))),
    })
    try {
      for (let at = 0; at < bytes.length; at += step) reader.push(bytes.subarray(at, at + step))
    } catch (error) {
      if (!(error instanceof AsirError)) throw error
      seen.push(error.code)
    }
    return seen.join()
  }
  const agrees = (changes, step) =>
    read(damaged(stream, changes), step) === read(damaged(stream, changes), 1e6)
  expect(fc.check(fc.property(edits, fc.integer({ min: 1, max: 64 }), agrees), seeded(3000))).toMatchObject({
    failed: false,
  })
})

test('a server answers or refuses a damaged stream, and owes nothing afterwards', async () => {
  const respond = responders(
    dispatcher([service('Work', { echo: (value) => value })], { onError() {} }).handle,
  )
  async function settles(changes) {
    const responder = respond({ onError() {}, write: () => true })
    valueOrCodedError(() => responder.push(damaged(stream, changes)))
    responder.abandon()
    await responder.answered()
    return responder.owed === 0
  }
  expect(await fc.check(fc.asyncProperty(edits, settles), seeded(2000))).toMatchObject({ failed: false })
})

test('damage in a log costs no frame after it', async () => {
  const path = join(tempDir(), 'log')
  const entry = (selector) =>
    frame(messageCodec().encodeMessage({ receiver: 'Work', selector, arguments: [] }))
  async function findsTheLast(changes) {
    writeFileSync(
      path,
      Buffer.concat([
        toBytes(entry('first')),
        damaged(entry('hurt').repeat(2), changes),
        toBytes(entry('last')),
      ]),
    )
    const entries = []
    for await (const read of readLog(path)) entries.push(read)
    return (
      entries.every(({ message, error }) => message || error instanceof AsirError) &&
      entries.at(-1).message?.selector === 'last'
    )
  }
  expect(await fc.check(fc.asyncProperty(edits, findsTheLast), seeded(1500))).toMatchObject({ failed: false })
})

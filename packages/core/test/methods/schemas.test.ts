import { collector, rejection } from '@asir/test-support'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { client, json, local, method, service, validate } from '../../src/index.js'

const isFree = async (title) => title !== 'taken'
const trim = (text) => text.trim()

describe.each([
  [
    'Zod',
    z.object({ title: z.string().transform(trim), tags: z.array(z.string()), size: z.number().default(1) }),
    z.object({ id: z.number() }),
  ],
  [
    'Valibot',
    v.object({
      title: v.pipe(v.string(), v.transform(trim)),
      tags: v.array(v.string()),
      size: v.optional(v.number(), 1),
    }),
    v.object({ id: v.number() }),
  ],
  [
    'ArkType',
    type({ title: type('string').pipe(trim), tags: 'string[]', size: 'number = 1' }),
    type({ '+': 'delete', id: 'number' }),
  ],
])('with %s', (_, Input, Output) => {
  function start(options) {
    const runs = []
    const errors = collector()
    const Issues = service('Issues', {
      create: method.input(Input).run((input) => runs.push(input)),
      plain() {},
      show: method
        .input(z.any())
        .output(Output)
        .run((given) => given),
      list: method
        .input(z.any())
        .output(Output)
        .run(async function* (items) {
          try {
            yield* items
          } finally {
            runs.push('stopped')
          }
        }),
    })
    const use = validate(Issues, { plain: [z.any(), Input] })
    const issues = client(Issues, local([Issues], { coder: json(), onError: errors.add, use, ...options }))
    return { Issues, issues, runs, errors }
  }

  test('the body gets what the schema gives', async () => {
    const { Issues, issues, runs } = start()
    for (const { create } of [issues, Issues]) await create({ title: ' Tea ', tags: [] })
    expect(runs).toEqual(Array(2).fill({ title: 'Tea', tags: [], size: 1 }))
  })

  test('a refusal names each field by its keys, and proves that nothing ran', async () => {
    const { Issues, issues, runs } = start({ forwardable: [] })
    const wrong = { title: 1, tags: ['a', 2] }
    const calls = [issues.create(wrong), Issues.create(wrong), issues.plain(0, wrong)]
    for (const [at, error] of (await Promise.all(calls.map(rejection))).entries()) {
      expect(error).toMatchObject({ code: 'invalid', status: 400, mayHaveRun: false })
      expect(error.message).toMatch(/^Issues\.\w+ was refused: arguments/)
      const argument = `arguments[${at === 2 ? 1 : 0}]`
      expect(error.issues.toSorted((a, b) => a.path.localeCompare(b.path))).toEqual([
        { path: `${argument}.tags[1]`, keys: ['tags', 1], message: expect.any(String) },
        { path: `${argument}.title`, keys: ['title'], message: expect.any(String) },
      ])
    }
    expect(runs).toEqual([])
  })

  test('output strips the result', async () => {
    expect(await start().issues.show({ id: 1, hash: 'secret' })).toEqual({ id: 1 })
  })

  test.each([[{}], [{ forwardable: [] }], [{ forwardable: [Error] }]])(
    'a failed output is masked and logged under %o',
    async (options) => {
      const { issues, errors } = start(options)
      const error = await rejection(issues.show({ id: 'secret' }))
      expect(error).toMatchObject({ code: 'unforwardable', mayHaveRun: true })
      expect(JSON.stringify([error, error.message, error.stack, error.cause])).not.toMatch(
        /secret|result\.id|"status"/,
      )
      expect(errors.items).toMatchObject([
        {
          errorId: error.id,
          message: expect.stringContaining('Issues.show gave what its output refuses: result.id'),
        },
      ])
    },
  )

  test('output checks each item of a stream, and stops its producer at a wrong one', async () => {
    const { issues, runs, errors } = start()
    const items = []
    const reading = async () => {
      for await (const item of await issues.list([{ id: 1, hash: 'secret' }, { id: 'secret' }, { id: 3 }]))
        items.push(item)
    }
    expect(await rejection(reading())).toMatchObject({ code: 'unforwardable' })
    expect([items, runs, errors.items.length]).toEqual([[{ id: 1 }], ['stopped'], 1])
  })
})

// ArkType has no asynchronous checks.
test.each([
  ['Zod', z.object({ title: z.string().refine(isFree, 'It is taken') })],
  ['Valibot', v.objectAsync({ title: v.pipeAsync(v.string(), v.checkAsync(isFree, 'It is taken')) })],
])('an asynchronous check of %s is awaited, in the input and the output', async (_, Named) => {
  const echo = method.input(Named).run((input) => input)
  expect(await echo({ title: 'free' })).toEqual({ title: 'free' })
  expect(await rejection(echo({ title: 'taken' }))).toMatchObject({
    issues: [{ keys: ['title'], message: 'It is taken' }],
  })
  await expect(method.output(Named).run(() => ({ title: 'taken' }))()).rejects.toThrow(
    'result.title: It is taken',
  )
})

test('a second input adds fields, and cannot change those that a check has seen', async () => {
  const seen = []
  const inProject = method
    .input(z.object({ project: z.string().toLowerCase() }))
    .use((_, input) => void seen.push(input))
  const create = inProject.input(z.looseObject({ title: z.string() })).run((input) => input)
  expect(await create({ project: 'TEA', title: 'Spout' })).toEqual({ project: 'tea', title: 'Spout' })
  expect(await rejection(create({ project: 'TEA' }))).toMatchObject({ issues: [{ keys: ['title'] }] })
  expect(seen).toEqual([{ project: 'tea' }, { project: 'tea' }])
  await expect(
    method
      .input(z.string())
      .input(z.string())
      .run(() => 1)(''),
  ).rejects.toThrow('must give a plain object')
})

test("a base that keeps unknown fields does not undo a second input's parsing", async () => {
  const inProject = method.input(type({ project: 'string.lower' }))
  const save = inProject
    .input(z.object({ count: z.coerce.number(), by: z.object({ name: z.string() }) }))
    .run((input) => input)
  expect(await save({ project: 'TEA', count: '1', by: { name: 'Ada', isAdmin: true } })).toEqual({
    project: 'tea',
    count: 1,
    by: { name: 'Ada' },
  })
  const Optional = z.object({}).optional()
  expect(
    await method
      .input(Optional)
      .input(Optional)
      .run((input) => input)(),
  ).toBeUndefined()
})

test('a caller can pass no argument that the method does not take', async () => {
  const Work = service('Work', {
    none: method.run((input) => input),
    one: method.input(z.number()).run((input, { context }) => [input, context]),
  })
  const work = client(Work)
  expect([await work.none(), await work.none(undefined)]).toEqual([undefined, undefined])
  for (const call of [work.none({ result: 1 }), Work.none(1), work.one(1, { context: { user: 'admin' } })])
    expect(await rejection(call)).toMatchObject({
      code: 'invalid',
      mayHaveRun: false,
      issues: [{ keys: [] }],
    })
  expect(await Promise.all([7].map(Work.one))).toEqual([[7, {}]])
})

test.each([
  ['text', 'é'.repeat(400), 'é'.repeat(600)],
  ['a list', Array(400).fill(1), Array(600).fill(1)],
  ['bytes', new Uint8Array(900), new Uint8Array(1100)],
  ['keys', { ['k'.repeat(900)]: 1 }, { ['k'.repeat(1100)]: 1 }],
  ["a File's name", new File([], 'n'.repeat(900)), new File([], 'n'.repeat(1100))],
  ['a Map', new Map([[1, 'x'.repeat(900)]]), new Map([[1, 'x'.repeat(1100)]])],
  [
    'Blobs',
    [new Blob(['x'.repeat(2000)])],
    [new Blob(['x'.repeat(1500)]), { in: new Blob(['x'.repeat(1500)]) }],
  ],
])("a method's limits count %s", async (_, small, large) => {
  const save = method
    .limits({ maxPayload: 1000 })
    .limits({ maxBlobBytes: 2000, maxPayload: 5000 })
    .input(z.any())
    .run(() => 'saved')
  const { save: served } = client(service('Work', { save }))
  expect(await served(small)).toBe('saved')
  for (const call of [save, served])
    expect(await rejection(call(large))).toMatchObject({ code: 'too_large', status: 413, mayHaveRun: false })
})

test('a limit counts a cycle once', async () => {
  const cycle = []
  cycle.push(cycle)
  expect(
    await method
      .limits({ maxPayload: 100 })
      .input(z.any())
      .run(() => 1)(cycle),
  ).toBe(1)
})

test("an output's complaint does not travel as another error's cause", async () => {
  const inner = method.output(v.number()).run(() => 'secret')
  const Work = service('Work', {
    run: () => inner().catch((cause) => Promise.reject(new Error('failed', { cause }))),
  })
  expect(await rejection(client(Work, local([Work], { coder: json() })).run())).toMatchObject({
    cause: '[an error]',
  })
})

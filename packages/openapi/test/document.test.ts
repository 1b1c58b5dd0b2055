import { method, StatusError, service } from '@asir/core'
import { Validator } from '@seriousme/openapi-schema-validator'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { openapi } from '../src/index.js'
import { app } from './shop.js'

const INFO = { title: 'Shop', version: '1' }
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const json = (holder) => holder.content['application/json'].schema

async function valid(services, options) {
  const document = openapi(services, { ...INFO, ...options })
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
  return document
}
const of = (methods) => valid([service('S', methods)])
const post = (builder, path = '/x') => builder.route(`POST ${path}`).run(() => {})

test('it has parameters, bodies, errors, descriptions and shared schemas', async () => {
  const securitySchemes = { token: { type: 'http', scheme: 'bearer' } }
  const { paths, components, security } = await valid(app, { servers: [{ url: '/v1' }], securitySchemes })
  expect(Object.keys(paths)).toEqual(['/items/{id}', '/items', '/items/{id}/photo', '/changes'])
  expect(security).toEqual([{ token: [] }])
  const { get, put, delete: remove } = paths['/items/{id}']
  expect(get).toMatchObject({
    operationId: 'Items_get',
    summary: 'Gives one item.',
    description: 'It may be out of stock.',
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
  })
  expect([json(get.responses[200]), json(put.responses[200])]).toEqual([ref('Item'), ref('Item')])
  expect(components.schemas.Item.properties.due).toEqual({ type: 'string', format: 'date-time' })
  expect(json(put.requestBody).required).toEqual(['title', 'due', 'stock'])
  expect(put.responses[409].content['application/problem+json'].schema).toEqual(ref('ConflictProblem'))
  expect(Object.keys(remove.responses)).toEqual(['204', '400', 'default'])
  expect(paths['/items'].get.parameters).toMatchObject([
    { name: 'ids', in: 'query', required: true, description: 'Which' },
    { name: 'where', required: false, style: 'deepObject' },
  ])
  expect(Object.keys(paths['/items/{id}/photo'].post.requestBody.content)).toEqual(['multipart/form-data'])
  expect(paths['/changes'].get.responses[200].content['text/event-stream'].schema.type).toBe('integer')
})

test('one name for two forms gives two schemas, and a schema may hold itself', async () => {
  const Page = z.object({ size: z.int().default(10) }).meta({ id: 'Page' })
  const Book = z.object({ page: Page }).meta({ id: 'Book' })
  const Tree = z.object({
    get kids() {
      return z.array(Tree)
    },
  })
  const Chain = z.object({
    get next() {
      return Chain.optional()
    },
  })
  const {
    components: { schemas },
  } = await of({
    book: post(method.input(Book).output(Book)),
    tree: post(method.input(Tree), '/tree'),
    chain: post(method.input(Chain), '/chain'),
  })
  expect([schemas.Book.properties.page, schemas.BookInput.properties.page]).toEqual([
    ref('Page'),
    ref('PageInput'),
  ])
  expect([schemas.Page.required, schemas.PageInput.required]).toEqual([['size'], undefined])
  expect(schemas.S_treeInput.properties.kids.items).toEqual(ref('S_treeInput'))
  expect(schemas.S_chainInput.properties.next).toEqual(ref('S_chainInput'))
})

test("a union's members lose the path's fields, and stacked inputs are joined", async () => {
  const member = (kind) => z.object({ id: z.int(), kind: z.literal(kind) })
  const { paths } = await of({
    union: post(method.input(z.discriminatedUnion('kind', [member('a'), member('b')])), '/u/{id}'),
    stacked: post(method.input(z.object({ id: z.int() })).input(z.object({ to: z.string() })), '/s/{id}'),
  })
  expect(json(paths['/u/{id}'].post.requestBody).anyOf.map(({ required }) => required)).toEqual([
    ['kind'],
    ['kind'],
  ])
  expect(json(paths['/s/{id}'].post.requestBody).required).toEqual(['to'])
})

test.each([
  ['Valibot', toStandardJsonSchema(v.object({ at: v.date(), n: v.bigint() }))],
  ['ArkType', type({ at: 'Date', n: 'bigint' })],
])('it describes a schema of %s', async (_, schema) => {
  const { paths } = await of({ x: post(method.input(schema).output(schema)) })
  for (const part of [paths['/x'].post.requestBody, paths['/x'].post.responses[200]])
    expect(json(part).properties).toEqual({
      at: { type: 'string', format: 'date-time' },
      n: { type: 'string', pattern: '^-?[0-9]+$' },
    })
})

test("an error whose status is its constructor's argument is listed under default", async () => {
  class Refused extends StatusError {}
  class Gone extends Error {
    status = 410
  }
  const { responses } = (await of({ x: post(method.errors(Refused, Gone)) })).paths['/x'].post
  expect([responses[410].description, responses.default.description]).toEqual([
    'Gone',
    expect.stringMatching(/^Refused/),
  ])
})

test.each([
  [
    method.input(z.object({ a: z.array(z.object({ b: z.custom(() => true) })) })),
    "S.x's input, at a[].b, cannot",
  ],
  [method.output(z.object({ n: z.string().transform(Number) })), "S.x's output, at n, cannot"],
  [method.input(z.object({ a: z.object({ file: z.file() }) })), "S.x's input, at a.file, cannot"],
  [method.output(z.object({ file: z.file() })), "S.x's output, at file, cannot"],
  [method.input(toStandardJsonSchema(v.object({ s: v.symbol() }))), "S.x's input, at s, cannot"],
  [method.input(type({ s: 'symbol' })), "S.x's input, at s, cannot"],
  [method.input(v.object({})), 'toStandardJsonSchema'],
])('what cannot be described is an error that says where: %#', (builder, text) => {
  expect(() => openapi([service('S', { x: post(builder) })], INFO)).toThrow(text)
})

test('two spellings of one path, and a missing title, are refused', () => {
  const by = (verb, name) =>
    method
      .input(z.int())
      .route(`${verb} /x/{${name}}`)
      .run(() => {})
  expect(() => openapi([service('S', { a: by('GET', 'id'), b: by('PUT', 'key') })], INFO)).toThrow(
    'must name their parameters alike',
  )
  expect(() => openapi(app, { version: '1' })).toThrow('needs a title')
})

test('a default that is made anew is left out, and a field that may be undefined is not required', async () => {
  const made = z.object({
    size: z.int().default(1),
    id: z.string().default(() => crypto.randomUUID()),
    at: z.date().default(() => new Date()),
    big: z.bigint().default(1n),
  })
  const { paths } = await of({
    x: post(
      method.input(made).output(z.object({ a: z.int(), b: z.unknown(), c: z.int().or(z.undefined()) })),
    ),
    y: post(method.output(z.file().mime(['image/png', 'image/gif'])), '/y'),
  })
  const { properties } = json(paths['/x'].post.requestBody)
  expect(['size', 'id', 'at'].map((name) => properties[name].default)).toEqual([1, undefined, undefined])
  expect(json(paths['/x'].post.responses[200]).required).toEqual(['a'])
  expect(Object.keys(paths['/y'].post.responses[200].content)).toEqual(['image/png', 'image/gif'])
})

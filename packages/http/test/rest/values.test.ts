import { json, method, registerClass, service } from '@asir/core'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { restOn } from './hosts.js'

async function echoing(schema) {
  const got = []
  const echo = (route) =>
    method
      .input(schema)
      .route(route)
      .run((input) => {
        got.push(input)
        return input
      })
  const send = await restOn('serve', [service('S', { get: echo('GET /x'), post: echo('POST /x') })])
  return { send, got }
}

const WHEN = '2020-02-03T04:05:06.007Z'

test.each([
  ['a Date', z.date(), new Date(WHEN), WHEN],
  ['a bigint', z.bigint(), -(2n ** 70n), '-1180591620717411303424'],
  ['a Map', z.map(z.date(), z.bigint()), new Map([[new Date(WHEN), 1n]]), [[WHEN, '1']]],
  ['a Set', z.set(z.date()), new Set([new Date(WHEN)]), [WHEN]],
  ['bytes', z.instanceof(Uint8Array), Uint8Array.of(251, 255), '+/8='],
  ['a Buffer', z.instanceof(Buffer), Buffer.of(1), 'AQ=='],
  ['a Date or null', z.date().nullable(), null, null],
  [
    'a record',
    z.record(z.string(), z.tuple([z.string(), z.date()])),
    { a: [WHEN, new Date(WHEN)] },
    { a: [WHEN, WHEN] },
  ],
  [
    'a union',
    z.discriminatedUnion('is', [
      z.object({ is: z.literal('text'), it: z.string() }),
      z.object({ is: z.literal('date'), it: z.date() }),
    ]),
    { is: 'date', it: new Date(WHEN) },
    { is: 'date', it: WHEN },
  ],
])('%s has one plain form in both directions', async (_, schema, value, plain) => {
  const { send, got } = await echoing(z.object({ value: schema }))
  expect(await (await send('POST /x', { json: { value: plain } })).json()).toEqual({ value: plain })
  expect(got).toStrictEqual([{ value }])
})

test.each([
  [
    'Zod',
    z.object({
      n: z.number(),
      b: z.boolean(),
      s: z.string(),
      d: z.date(),
      big: z.bigint(),
      list: z.array(z.number()),
      one: z.array(z.string()),
    }),
  ],
  [
    'Valibot',
    toStandardJsonSchema(
      v.object({
        n: v.number(),
        b: v.boolean(),
        s: v.string(),
        d: v.date(),
        big: v.bigint(),
        list: v.array(v.number()),
        one: v.array(v.string()),
      }),
    ),
  ],
  [
    'ArkType',
    type({
      n: 'number',
      b: 'boolean',
      s: 'string',
      d: 'Date',
      big: 'bigint',
      list: 'number[]',
      one: 'string[]',
    }),
  ],
])("a query's text becomes what a schema of %s asks for", async (_, schema) => {
  const { send, got } = await echoing(schema)
  await send('GET /x?n=-1.5&b=false&s=007&d=2020-02-03&big=9&list=1&list=2&one=a,b')
  expect(got).toEqual([
    { n: -1.5, b: false, s: '007', d: new Date('2020-02-03'), big: 9n, list: [1, 2], one: ['a,b'] },
  ])
})

test('an object in a query is written with brackets, or as JSON', async () => {
  const { send, got } = await echoing(z.object({ by: z.object({ n: z.int() }), page: z.int().default(1) }))
  await send('GET /x?by[n]=1')
  await send('GET /x?by={"n":2}&page=3')
  expect(got).toEqual([
    { by: { n: 1 }, page: 1 },
    { by: { n: 2 }, page: 3 },
  ])
})

test.each(['n=', 'n=0x10', 'n=1&n=2', 'b=yes', 'd=2021-02-31', 'd=5', 'big=1.5'])(
  '%s is refused, not guessed at',
  async (query) => {
    const { send } = await echoing(
      z.object({ n: z.number(), b: z.boolean(), d: z.date(), big: z.bigint() }).partial(),
    )
    expect(await (await send(`GET /x?${query}`)).json()).toMatchObject({
      status: 400,
      issues: [{ path: query.split('=')[0] }],
    })
  },
)

test("JSON's own types are taken as they are", async () => {
  const { send } = await echoing(z.object({ n: z.number() }))
  expect((await send('POST /x', { json: { n: '1' } })).status).toBe(400)
})

test('a field named __proto__ stays data, and a deep body is refused', async () => {
  const { send, got } = await echoing(z.looseObject({}))
  await send('GET /x?__proto__[admin]=1&constructor[prototype]=1')
  expect([got[0].admin, {}.admin]).toEqual([undefined, undefined])
  const body = `{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`
  expect((await send('POST /x', { body, headers: { 'content-type': 'application/json' } })).status).toBe(413)
})

const DAY = new Date('2020-02-03')
const tagged = (tag, it) => z.object({ is: z.literal(tag), it })

test.each([
  [z.uuid().or(z.int()), 'v=7', 7],
  [z.int().or(z.string()), 'v=1.5', '1.5'],
  [z.email().or(z.date()), 'v=2020-02-03', DAY],
  [z.number().or(z.bigint()), 'v=9007199254740993', 9007199254740993n],
  [z.array(z.number()).or(z.array(z.date())), 'v=2020-02-03', [DAY]],
  [z.object({ at: z.number() }).or(z.object({ at: z.date() })), 'v[at]=2020-02-03', { at: DAY }],
  [z.literal('me').or(z.string()), 'v=ME', 'ME'],
  [z.strictObject({ n: z.int().optional() }).or(z.object({ at: z.date() })), 'v[at]=2020-02-03', { at: DAY }],
  [z.literal(true), 'v=1', true],
  [z.array(z.int()), '', []],
  [z.object({ at: z.date() }).meta({ id: 'v1/A thing' }), 'v[at]=2020-02-03', { at: DAY }],
  [z.preprocess((text) => text === 'true', z.boolean()), 'v=true', true],
  [z.preprocess((text) => text.split(',').map(Number), z.array(z.int())).optional(), 'v=1,2', [1, 2]],
])('a field is read as its schema means it: %#', async (schema, query, value) => {
  const { send, got } = await echoing(z.object({ v: schema }))
  expect((await send(`GET /x?${query}`)).status).toBe(200)
  expect(got).toEqual([{ v: value }])
})

test("a union keeps JSON's number, and complains only of what is wrong", async () => {
  const both = z.object({ at: z.date(), n: z.int() })
  const union = z.discriminatedUnion('is', [tagged('a', z.string()), tagged('b', both)])
  const { send, got } = await echoing(z.object({ n: z.bigint().or(z.number()), union }).partial())
  await send('POST /x', { json: { n: 5 } })
  expect(got).toEqual([{ n: 5 }])
  const bad = await send('POST /x', { json: { union: { is: 'b', it: { at: WHEN, n: 'x' } } } })
  expect((await bad.json()).issues.map(({ path }) => path)).toEqual(['union.it.n'])
})

test('JSON in a query is held to maxDepth, and a Set of colliding keys is refused', async () => {
  const { send } = await echoing(z.object({ a: z.array(z.unknown()), set: z.set(z.bigint()) }).partial())
  expect((await send(`GET /x?a=${'['.repeat(600)}${']'.repeat(600)}`)).status).toBe(413)
  const keys = Array.from({ length: 3000 }, (_, at) => BigInt(at) << 64n)
  expect((await send('POST /x', { json: { set: keys.map(String) } })).status).toBe(413)
  for (const value of [new Set(keys), new Map(keys.map((key) => [key, 1]))])
    expect(() => json().decode(json().encode(value))).toThrow('lowest 64 bits')
})

test("a class's encode decides which of its fields leave, and a Response is no result", async () => {
  class User {
    since = DAY
    passwordHash = 'secret'
  }
  registerClass(User, { encode: ({ since }) => ({ since }), decode: () => new User() })
  const giving = (path, value) => method.route(`GET ${path}`).run(() => [value])
  const send = await restOn('serve', [
    service('S', { a: giving('/user', new User()), b: giving('/raw', new Response()) }),
  ])
  expect(await (await send('GET /user')).json()).toEqual([{ since: DAY.toJSON() }])
  expect((await (await send('GET /raw')).json()).detail).toContain('it holds a Response')
})

import { method, service } from '@asir/core'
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

import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import {
  type Arriving,
  type Client,
  client,
  clients,
  type ErrorOf,
  type JobHandle,
  type JobTransport,
  local,
  method,
  type QueueTransport,
  remote,
  serve,
  service,
  type Transport,
} from '../../src/index.js'

declare const twoWay: Transport<false>
declare const oneWay: Transport<true>
declare const jobs: JobTransport<true>
declare const plainQueue: QueueTransport<true>

interface User {
  name: string
  isAdmin: boolean
}
class NotFound extends Error {
  readonly status = 404
}
class Conflict extends Error {
  readonly status = 409
}

const visitor = method.use((): { user?: User } => ({}))
const authed = visitor.use(({ context }) => (context.user ? { user: context.user } : false))
const Issue = z.object({
  id: z.number(),
  state: z.enum(['open', 'closed']),
  at: z.string().transform((text) => new Date(text)),
})
type Issue = z.output<typeof Issue>
const row = { id: 1, state: 'open', at: '', hash: '' } as const

const Issues = service('Issues', {
  get: authed
    .input(z.object({ id: z.string().transform(Number), full: z.boolean().default(false) }))
    .use(async ({ context }, input) => {
      expectTypeOf(input).toEqualTypeOf<{ id: number; full: boolean }>()
      return { owner: context.user.name }
    })
    .output(Issue)
    .errors(NotFound)
    .errors(Conflict)
    .run(async (input, { context, signal }) => {
      expectTypeOf(input).toEqualTypeOf<{ id: number; full: boolean }>()
      expectTypeOf([context.user, context.owner, signal] as const).toEqualTypeOf<
        readonly [User, string, AbortSignal]
      >()
      return { id: 1, state: 'open', at: '' }
    }),
  count: method.run(() => 1),
  search: method.input(z.string().optional()).run((text) => [text]),
  watch: method.output(Issue).run(async function* () {
    yield row
    yield { id: 2, state: 'closed', at: '' }
  }),
  tail: method.run(async function* () {
    yield 'line'
  }),
  untyped: method.output(Issue).run(() => JSON.parse('')),
  untypedItems: method.output(Issue).run(async function* () {
    yield JSON.parse('')
  }),
  fail: method.output(Issue).run(() => Promise.reject(new Error())),
  build: method.progress<{ done: number }>().run(async (_, { job }) => {
    await job.progress({ done: 1 })
    // @ts-expect-error not the declared progress
    await job.progress('half')
    return 'built'
  }),
  plain: (a: number, b: number) => a + b,
})
const Users = service(
  'Users',
  { name: method.run(() => ''), erase: method.run(() => {}), reset() {} },
  { expose: ['name'] },
)
const app = { Issues, Users }
const api = clients<typeof app>(twoWay)
await serve(jobs, app, { strict: true })

// Arguments and results.
expectTypeOf(api.Issues.get).parameters.toEqualTypeOf<[input: { id: string; full?: boolean | undefined }]>()
expectTypeOf(api.Issues.get({ id: '1' })).toEqualTypeOf<Promise<Issue>>()
expectTypeOf(Issues.get({ id: '1' })).toEqualTypeOf<Promise<Issue>>()
expectTypeOf(api.Issues.count()).toEqualTypeOf<Promise<number>>()
expectTypeOf(api.Issues.search()).toEqualTypeOf<Promise<(string | undefined)[]>>()
expectTypeOf(api.Issues.watch()).toEqualTypeOf<Promise<AsyncIterable<Issue>>>()
expectTypeOf(api.Issues.tail()).toEqualTypeOf<Promise<AsyncIterable<string>>>()
expectTypeOf(api.Issues.untyped()).toEqualTypeOf<Promise<Issue>>()
expectTypeOf(api.Issues.untypedItems()).toEqualTypeOf<Promise<AsyncIterable<Issue>>>()
expectTypeOf(api.Issues.fail()).toEqualTypeOf<Promise<Issue>>()
expectTypeOf(api.Issues.plain(1, 2)).toEqualTypeOf<Promise<number>>()
// @ts-expect-error the caller gives the schema's input type
api.Issues.get({ id: 1 })
// @ts-expect-error it needs its input
api.Issues.get()
// @ts-expect-error it takes none
api.Issues.count(1)
// @ts-expect-error a caller cannot give the call
Issues.get({ id: '1' }, {})
// @ts-expect-error no such service
api.Isues
// @ts-expect-error the body must give what the output takes
method.output(Issue).run(() => ({ id: 1 }))
// @ts-expect-error and so must each item
method.output(Issue).run(async function* () {
  yield 1
})
// @ts-expect-error the body's parameter must suit the schema
method.input(z.string()).run((input: number) => input)
// @ts-expect-error without a schema, there is no input
method.run((input: string) => input)
// @ts-expect-error a route has a verb
method.route('/issues')

// Each library's types.
const valibot = method.input(v.object({ id: v.pipe(v.string(), v.transform(Number)) })).run(({ id }) => id)
expectTypeOf(valibot).parameters.toEqualTypeOf<[input: { id: string }]>()
expectTypeOf(valibot).returns.toEqualTypeOf<Promise<number>>()
const ark = method.input(type({ id: 'string.numeric.parse' })).run(({ id }) => id)
expectTypeOf(ark).parameters.toEqualTypeOf<[input: { id: string }]>()
expectTypeOf(ark).returns.toEqualTypeOf<Promise<number>>()
const both = method
  .input(z.object({ a: z.string() }))
  .input(v.object({ b: v.number() }))
  .run(({ a, b }) => a + b)
both({ a: '', b: 1 })
// @ts-expect-error both inputs are needed
both({ b: 1 })

// Checks.
// @ts-expect-error without the check there may be no user
visitor.run((_, { context }) => context.user.name)
// @ts-expect-error it gives undefined for a stranger, which would let that one in
visitor.use(({ context }) => context.user?.isAdmin)
// @ts-expect-error nor after an await
visitor.use(async ({ context }) => context.user?.isAdmin)
// @ts-expect-error nor does a row that may be missing
visitor.use(async ({ context }) => context.user && { user: context.user })
visitor.use(({ context }) => (context.user ? undefined : new Error('no')))
visitor.use(() => ({ name: '', message: '' })).run((_, { context }) => context.name + context.message)
// @ts-expect-error text neither refuses nor admits
visitor.use(() => 'no')
// @ts-expect-error nor does a list of rows
visitor.use(() => [1])
authed.use(({ context }) => context.user.isAdmin).run((_, { context }) => context.user.name)
authed
  .use(() => {})
  .use(async () => {})
  .run((_, { context }) => context.user.name)
visitor
  .use(({ context }) => (context.user ? { user: context.user } : new Response(null, { status: 401 })))
  .use(({ context }) => (context.user.isAdmin ? { level: 1 } : new Error('no')))
  .run((_, { context }) => context.user.name + context.level)
visitor
  .use(({ context }) => (context.user ? { user: context.user, known: true } : true))
  .run((_, { context }) => {
    expectTypeOf(context.user).toEqualTypeOf<User | undefined>()
    expectTypeOf(context.known).toEqualTypeOf<boolean | undefined>()
  })
method.run((_, { client }) => expectTypeOf(client(Issues).count()).toEqualTypeOf<Promise<number>>())

// Errors.
expectTypeOf<ErrorOf<typeof api.Issues.get>>().toEqualTypeOf<NotFound | Conflict>()
expectTypeOf<ErrorOf<typeof Issues.get>>().toEqualTypeOf<NotFound | Conflict>()
expectTypeOf<ErrorOf<typeof api.Issues.count>>().toBeNever()
expectTypeOf<ErrorOf<typeof api.Issues.plain>>().toBeNever()
const arriving = client(remote<Arriving<typeof Issues>>('Issues'), twoWay)
expectTypeOf<ErrorOf<typeof arriving.get>>().toEqualTypeOf<NotFound | Conflict>()

// Transports and jobs.
expectTypeOf(clients<typeof app>(oneWay).Issues.count()).toEqualTypeOf<Promise<void>>()
expectTypeOf(clients<typeof app>(local(app)).$with({ timeout: 1 }).Issues.count()).toEqualTypeOf<
  Promise<number>
>()
expectTypeOf(api.Issues.$with({ oneWay: true }).count()).toEqualTypeOf<Promise<void>>()
expectTypeOf(clients<typeof app>(plainQueue, { attempts: 3 }).Issues.count()).toEqualTypeOf<Promise<void>>()
// @ts-expect-error this queue keeps no records
clients<typeof app>(plainQueue).Issues.$job()
// @ts-expect-error it would make every result's type untrue
clients<typeof app>(twoWay, { oneWay: true })
type Build = JobHandle<string, { done: number }>
const job = await clients<typeof app>(jobs).Issues.$job().build()
expectTypeOf(job).toEqualTypeOf<Build>()
expectTypeOf((await job.status()).progress).toEqualTypeOf<{ done: number } | undefined>()
expectTypeOf(await jobs.queue.job<typeof Issues.build>('a')).toEqualTypeOf<Build | undefined>()
expectTypeOf(await jobs.queue.job<string, { done: number }>('a')).toEqualTypeOf<Build | undefined>()
expectTypeOf(await jobs.queue.job<string>('a')).toEqualTypeOf<JobHandle<string> | undefined>()
expectTypeOf(await jobs.queue.job('a')).toEqualTypeOf<JobHandle | undefined>()

// What `expose` leaves out.
expectTypeOf<keyof typeof api.Users>().toEqualTypeOf<'name' | '$with'>()
expectTypeOf<keyof Client<typeof Users>>().toEqualTypeOf<'name' | 'reset' | '$with'>()
expectTypeOf<keyof typeof Users>().toEqualTypeOf<'name' | 'erase' | 'reset'>()
// @ts-expect-error no such method
service('Users', { name() {} }, { expose: ['nme'] })

// A plain function can stand in for a method in a test.
export const fake: typeof api.Issues.count = async () => 1

// A method that uses `this` is typed in a second pass, and `expose` must survive that.
const Counter = service(
  'Counter',
  {
    one: () => 1,
    two() {
      return this.one() + 1
    },
  },
  { expose: ['two'] },
)
expectTypeOf<keyof ReturnType<typeof clients<{ Counter: typeof Counter }>>['Counter']>().toEqualTypeOf<
  'two' | '$with'
>()

// What compiled before `method` still does.
export const found: JobHandle<number> | undefined = await jobs.queue.job('a')
export const table: Record<string, () => number> = service(
  'Table',
  { a: () => 1, b: () => 2 },
  { expose: ['a'] },
)
export const stub: typeof Counter = { one: () => 1, two: () => 2 }
expectTypeOf(client(Users, twoWay).reset()).toEqualTypeOf<Promise<void>>()

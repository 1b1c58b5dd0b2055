import { collector, rejection } from '@asir/test-support'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import {
  client,
  clients,
  declarationOf,
  json,
  local,
  method,
  methodsOf,
  registerClass,
  remote,
  service,
} from '../../src/index.js'

class NotFound extends Error {}
class Conflict extends Error {}

test('what a method declares can be read as data', () => {
  const [Input, Output] = [z.object({ id: z.number() }), z.string()]
  const get = method
    .errors(Conflict)
    .input(Input)
    .output(Output)
    .errors(NotFound, Conflict)
    .limits({ maxPayload: 100 })
    .describe('Finds an issue')
    .route('GET /issues/{id}')
    .tool()
    .run(() => '')
  expect(declarationOf(get)).toEqual({
    inputs: [Input],
    output: Output,
    errors: [Conflict, NotFound],
    limits: { maxPayload: 100 },
    description: 'Finds an issue',
    route: { verb: 'GET', path: '/issues/{id}' },
    tool: true,
    streams: false,
  })
  const watch = method.run(async function* () {})
  const Issues = service(
    'Issues',
    { get, watch, plain() {}, hidden: get },
    { expose: ['get', 'watch', 'plain'] },
  )
  expect(methodsOf({ Issues })).toEqual([
    { service: 'Issues', name: 'get', declaration: declarationOf(get) },
    {
      service: 'Issues',
      name: 'watch',
      declaration: { inputs: [], errors: [], limits: {}, tool: false, streams: true },
    },
    { service: 'Issues', name: 'plain', declaration: undefined },
  ])
})

test.each([
  ['use', undefined, 'a function'],
  ['input', { id: z.number() }, 'a Standard Schema'],
  ['output', String, 'a Standard Schema'],
  ['errors', [NotFound], 'subclasses of Error'],
  ['limits', { maxBlobbytes: 1 }, '"maxBlobbytes"'],
  ['limits', { maxPayload: '1mb' }, 'maxPayload must be a number'],
  ['limits', 1000, 'maxPayload and maxBlobBytes'],
  ['route', '/issues', 'a verb and a path'],
  ['describe', {}, 'text'],
  ['run', undefined, 'a function'],
])('%s refuses %o at once', (link, given, words) => {
  expect(() => method[link](given)).toThrow(words)
})

test('a builder without run is refused, since its method would be missing', () => {
  expect(() => service('Issues', { get: method.input(z.string()) })).toThrow('Issues.get needs .run(')
})

describe('errors', () => {
  const fail = () => Promise.reject(new NotFound('no such issue'))
  const Issues = service('Issues', {
    declared: method.errors(NotFound).run(fail),
    other: method.errors(Conflict).run(fail),
    inCheck: method
      .errors(NotFound)
      .use(fail)
      .run(() => {}),
    inResult: method.errors(NotFound).run(() => [new NotFound('shown'), new Conflict('hidden')]),
    inStream: method.errors(NotFound).run(async function* () {
      yield await fail()
    }),
  })
  const start = (options) => client(Issues, local([Issues], { coder: json(), onError() {}, ...options }))

  test('are forwardable for their own method, and arrive as their class', async () => {
    const issues = start({ forwardable: [] })
    const inStream = issues.inStream().then((stream) => stream.next())
    for (const call of [issues.declared(), issues.inCheck(), issues.in_check(), inStream].map(rejection))
      expect(await call).toStrictEqual(new NotFound('no such issue'))
    expect(await rejection(issues.other())).toMatchObject({ code: 'unforwardable' })
    expect(await issues.inResult()).toMatchObject([{ message: 'shown' }, { code: 'unforwardable' }])
  })

  test('give way to unforwardable', async () => {
    expect(await rejection(start({ unforwardable: [NotFound] }).declared())).toMatchObject({
      code: 'unforwardable',
    })
  })

  test('are not logged as unexpected in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(vi.unstubAllEnvs)
    const errors = collector()
    const Work = service('Work', {
      declared: method.errors(RangeError).run(() => Array(-1)),
      other: method.run(() => Array(-1)),
    })
    const work = client(
      Work,
      local([Work], { coder: json(), onError: (_, message) => errors.add(message.selector) }),
    )
    await Promise.allSettled([work.declared(), work.other()])
    expect(errors.items).toEqual(['other'])
  })

  test('take no name away from a class that is registered', () => {
    class Missing extends Error {}
    class Gone extends Error {}
    registerClass(Missing, { name: 'Gone' })
    method.errors(Gone)
    expect(json().decode(json().encode(new Missing()))).toBeInstanceOf(Missing)
  })
})

describe('an application', () => {
  const Issues = service('Issues', { get: method.run((_, { message }) => message.metadata ?? 'issue') })
  const Users = service('Users', { get: () => 'user' })

  test('has a client for each service', async () => {
    const api = clients(local({ Issues, Users }))
    expect([await api.Issues.get(), await (await api).Users.get()]).toEqual(['issue', 'user'])
    expect(api.Users).toBe(api.Users)
    const tagged = clients(local({ Issues }), { metadata: { a: 1 } }).$with({ metadata: { b: 2 } })
    expect(await tagged.Issues.get()).toEqual({ a: 1, b: 2 })
    expect(() => clients('/api')).toThrow('takes a transport')
  })

  test.each([
    [{ issues: Issues }, 'services.issues is the service "Issues"'],
    [{ Issues: remote('Issues') }, 'services.Issues is a remote()'],
    [{ Issues: {} }, 'services.Issues was not made by service'],
    [Issues, 'or as an object, such as { Email }'],
    [Promise.resolve([Issues]), 'Pass the services as an array'],
    [new Set([Issues]), 'Pass the services as an array'],
  ])('refuses %o', (services, words) => {
    expect(() => local(services)).toThrow(words)
  })

  test('under strict is refused for each plain method that a caller could reach', () => {
    class Base {
      inherited() {}
    }
    class Injected extends Base {
      get = method.run(() => {})
      _helper() {}
    }
    class Account {
      static open = method.run(() => {})
      close() {}
    }
    const app = {
      Issues,
      Users,
      Injected: service('Injected', new Injected()),
      Account: service('Account', Account),
    }
    expect(() => local(app, { strict: true })).toThrow('not Users.get, Injected.inherited, Account.close.')
    const exposed = service('Injected', new Injected(), { expose: ['get'] })
    expect(() => local([Issues, exposed], { strict: true })).not.toThrow()
  })
})

import { setImmediate } from 'node:timers/promises'
import { collector, rejection } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import {
  AsirError,
  client,
  currentCall,
  dedupe,
  json,
  local,
  method,
  StatusError,
  service,
} from '../../src/index.js'
import { asyncContext } from '../../src/node/index.js'

const authed = method.use(({ context }) => {
  if (!context.user) throw new StatusError(401, 'Log in')
  return { name: context.user.toUpperCase() }
})
const as = (user, target, options) => client(target, local([target], { context: { user }, ...options }))

describe('a check', () => {
  const outcomeOf = (answer) => {
    const ran = []
    const calls = [() => answer, async () => answer].map((check) =>
      method.use(check).run(() => ran.push('ran'))(),
    )
    return Promise.all(calls.map(rejection)).then((outcomes) => ({ outcomes, ran }))
  }

  test.each([
    [false, { status: 403 }],
    [null, { status: 403 }],
    [0, { status: 403 }],
    ['', { status: 403 }],
    [new RangeError('no'), { name: 'RangeError' }],
    [new Response(null, { status: 401 }), { status: 401 }],
    [Response.redirect('http://127.0.0.1/login'), { status: 403 }],
    ['Not allowed', { name: 'TypeError' }],
    [[], { name: 'TypeError' }],
    [new (class Failure {})(), { name: 'TypeError' }],
  ])('refuses by giving %o', async (answer, expected) => {
    expect(await outcomeOf(answer)).toMatchObject({ outcomes: [expected, expected], ran: [] })
  })

  test.each([[undefined], [true], [{}]])('lets the call through by giving %o', async (answer) => {
    expect((await outcomeOf(answer)).ran).toEqual(['ran', 'ran'])
  })

  test('runs in its place in the chain, and leaves its base as it was', async () => {
    const seen = []
    const note = (name) => async (_, input) => void seen.push([name, input])
    const base = method.use(note('first'))
    const longer = base
      .input(z.coerce.number())
      .use(note('second'))
      .run(() => {})
    await longer('7')
    await rejection(longer('seven'))
    await base.run(() => {})()
    expect(seen).toEqual([
      ['first', undefined],
      ['second', 7],
      ['first', undefined],
      ['first', undefined],
    ])
  })
})

test('a call in process, or a direct one, has no user unless it is given one', async () => {
  const Issues = service('Issues', {
    open: authed.run(() => 'opened'),
    viaDirect: authed.run(() => Issues.open()),
    viaPlain: () => Issues.open(),
    viaClient: authed.run(() => client(Issues).open()),
    again: authed.input(z.boolean()).run((isFirst) => (isFirst ? Issues.again(false) : 'opened')),
  })
  const ada = as('ada', Issues)
  expect(await ada.open()).toBe('opened')
  const calls = [
    Issues.open(),
    client(Issues).open(),
    ada.viaDirect(),
    ada.viaPlain(),
    ada.viaClient(),
    ada.again(true),
  ]
  expect(await Promise.all(calls.map(rejection))).toMatchObject(Array(6).fill({ status: 401 }))
})

test('a method that a spy or a tracer has wrapped keeps its caller and its this', async () => {
  const Issues = service('Issues', {
    prefix: 'Dear',
    open: authed.run(function (_, { context }) {
      return `${this.prefix} ${context.name}`
    }),
  })
  const { open } = Issues
  Issues.open = function (...args) {
    return open.apply(this, args)
  }
  expect(await as('ada', Issues).open()).toBe('Dear ADA')
})

describe('the context', () => {
  test('keeps what a check adds from the continuation, and from other calls', async () => {
    const seen = []
    const Work = service('Work', {
      first: authed.run(() => {}),
      next: method.run((_, { context }) => void seen.push(context)),
    })
    const work = as('ada', Work)
    await work.$with({ continueWith: { service: 'Work', method: 'next' } }).first()
    await work.next()
    expect(seen).toEqual([{ user: 'ada' }, { user: 'ada' }])
  })

  test('keeps a getter lazy, and lets a check replace one', async () => {
    let reads = 0
    const context = {
      get db() {
        return ++reads
      },
      get user() {
        return 'guest'
      },
    }
    const Work = service('Work', {
      run: method.use(() => ({ user: 'ada' })).run((_, call) => [reads, { ...call.context }]),
    })
    expect(await client(Work, local([Work], { context })).run()).toEqual([0, { db: 1, user: 'ada' }])
  })

  test('may be a class instance that calls share, which no check changes', async () => {
    class Session {
      #user = 'ada'
      tenant = 'acme'
      get user() {
        return this.#user
      }
      greet() {
        return `Hello, ${this.#user}`
      }
    }
    const context = new Session()
    const Work = service('Work', {
      run: method
        .input(z.number())
        .use((_, project) => ({ project }))
        .use(() => setImmediate({ role: 'owner' }))
        .run((_, { context }) => [{ ...context }, context.user, context.greet(), context instanceof Session]),
    })
    const { run } = client(Work, local([Work], { context }))
    expect(await Promise.all([run(1), run(2)])).toEqual(
      [1, 2].map((project) => [{ tenant: 'acme', project, role: 'owner' }, 'ada', 'Hello, ada', true]),
    )
    expect(Object.keys(context)).toEqual(['tenant'])
  })
})

describe('the call', () => {
  const Inner = service('Inner', {
    who: authed.run((_, { context, deadline }) => ({ context, deadline })),
    plain: () => currentCall().context.name,
    wait: method.input(z.any()).run(({ onStart, onAbort }, { signal }) => {
      onStart()
      return new Promise((resolve) => signal.addEventListener('abort', () => resolve(onAbort())))
    }),
  })
  const Outer = service('Outer', {
    run: authed.input(z.any()).run(async (work, call) => {
      await setImmediate()
      return work(call)
    }),
  })

  test("gives a client with its own user's context and deadline, after any await", async () => {
    const ask = async ({ client, deadline }) => {
      const inner = await client(Inner).$with({ metadata: {} }).who()
      return [inner.context, await client(Inner).plain(), Math.abs(inner.deadline - deadline) < 100]
    }
    expect(
      await Promise.all(['ada', 'bob'].map((user) => as(user, Outer).$with({ timeout: 20_000 }).run(ask))),
    ).toEqual([
      [{ user: 'ada', name: 'ADA' }, 'ADA', true],
      [{ user: 'bob', name: 'BOB' }, 'BOB', true],
    ])
  })

  test.each([
    ['in process', undefined],
    ['over a transport', local([Inner])],
  ])('passes its abort on %s', async (_, transport) => {
    const [stop, aborts] = [new AbortController(), collector()]
    const hooks = { onStart: () => stop.abort(), onAbort: aborts.add }
    const call = as('ada', Outer)
      .$with({ signal: stop.signal })
      .run(({ client }) =>
        client(Inner, transport).wait({ ...hooks, onStart: () => setImmediate().then(hooks.onStart) }),
      )
    expect(await rejection(call)).toMatchObject({ code: 'aborted' })
    expect(await aborts.until(1)).toHaveLength(1)
  })

  test("is the currentCall() of its client's middleware, though its context does not travel", async () => {
    const use = (message, next) => next({ ...message, metadata: { name: currentCall().context.name } })
    const Far = service('Far', { see: () => [currentCall().message.metadata, currentCall().context] })
    expect(await as('ada', Outer).run(({ client }) => client(Far, local([Far]), { use }).see())).toEqual([
      { name: 'ADA' },
      {},
    ])
  })

  test("does not pass a nested call's refusal off as its own", async () => {
    const Strict = service('Strict', { take: method.input(z.number()).run(() => {}) })
    const outer = as('ada', Outer, { forwardable: [], onError() {} })
    expect(await rejection(outer.run(({ client }) => client(Strict).take('x')))).toMatchObject({
      code: 'unforwardable',
      mayHaveRun: true,
    })
  })

  test('is currentCall() where that works, in a generator and under asyncContext too', async () => {
    const slow = authed.use(() => setImmediate())
    const Work = service('Work', {
      async: slow.run(async (_, call) => [
        currentCall() === call,
        await setImmediate().then(() => currentCall() === call),
      ]),
      stream: slow.run(async function* (_, call) {
        yield currentCall() === call
      }),
    })
    expect(await as('ada', Work, { use: asyncContext() }).async()).toEqual([true, true])
    for await (const isSame of await as('ada', Work).stream()) expect(isSame).toBe(true)
  })
})

describe('dedupe', () => {
  function start(around, body = () => {}) {
    let runs = 0
    const Bank = service('Bank', {
      pay: authed.input(z.object({ key: z.string(), sum: z.number() })).run(() => body(++runs) ?? runs),
      plain: () => ++runs,
    })
    const use = around(dedupe({ key: (message) => message.arguments[0].key }))
    return ['ada', undefined].map((user) => as(user, Bank, { use, coder: json() }))
  }
  const payment = { key: 'a', sum: 1 }
  const again = async (_, next) => {
    const result = await next()
    return result.exception ? next() : result
  }

  test.each([
    ['alone', (once) => once],
    ['inside other middleware', (once) => (message, next) => once(message, next)],
    ['behind a retry', (once) => [again, once]],
    ['twice', (once) => [once, dedupe({ key: () => 'a' })]],
    [
      'in front of middleware that reads the Result',
      (once) => [
        once,
        (_, next) =>
          next().then((result) => (result.result?.toFixed() ? result : { exception: result.exception })),
      ],
    ],
  ])(
    '%s gives a Result only to a caller who passes the checks, and remembers no refusal',
    async (_, around) => {
      const [ada, stranger] = start(around)
      expect(await rejection(stranger.pay(payment))).toMatchObject({ status: 401 })
      expect(await rejection(ada.pay({ key: 'a' }))).toMatchObject({ status: 400 })
      const results = []
      const { pay } = ada.$with({ onResult: (result) => results.push(result) })
      await Promise.all([pay(payment), pay(payment)])
      expect(results).toEqual([{ result: 1 }, { result: 1 }])
      expect(await rejection(stranger.pay(payment))).toMatchObject({ status: 401 })
    },
  )

  test.each([
    ['a retry', again, 2],
    ['middleware that always calls on twice', (_, next) => next().then(() => next()), 2],
    ['a change of method', (message, next) => next({ ...message, selector: 'plain' }), 1],
  ])('in front of %s runs a message once', async (_, inner, runs) => {
    const [ada] = start(
      (once) => [once, inner],
      (run) => (run === 1 ? Promise.reject(new Error('down')) : undefined),
    )
    expect([await ada.pay(payment), await ada.pay(payment)]).toEqual([runs, runs])
  })
})

describe('a call whose check is under way', () => {
  function start(options) {
    const [events, gate] = [collector(), collector()]
    const check = () => gate.until(1).finally(events.add('checking'))
    const Work = service('Work', {
      run: method.use(async () => void (await check())).run(() => events.add('ran')),
    })
    const transport = local([Work], options)
    return { events, gate, transport, work: client(Work, transport) }
  }

  test('does not start its body after an abort', async () => {
    const { events, gate, transport, work } = start()
    const stop = new AbortController()
    const call = rejection(work.$with({ signal: stop.signal }).run())
    await events.until(1)
    stop.abort()
    gate.add('open')
    await transport.close()
    expect([(await call).code, events.items]).toEqual(['aborted', ['checking']])
  })

  test('may have run, if middleware answers before the check does', async () => {
    const shed = (_, next) => Promise.race([next(), Promise.reject(new AsirError('overloaded', 'busy'))])
    expect(await rejection(start({ use: shed }).work.run())).toMatchObject({
      code: 'overloaded',
      mayHaveRun: true,
    })
  })
})

test("a check's own bad call is the server's fault", async () => {
  const inner = method.input(z.number()).run(() => {})
  const Work = service('Work', { run: method.use(() => inner('secret')).run(() => {}) })
  expect(await rejection(as('ada', Work, { forwardable: [], onError() {} }).run())).toMatchObject({
    code: 'unforwardable',
  })
})

test('a one-way caller hears of a refusal, and waits for no body', async () => {
  const Work = service('Work', { run: authed.input(z.number()).run(() => new Promise(() => {})) })
  const send = (user, input) =>
    as(user, Work, { onError() {} })
      .$with({ oneWay: true })
      .run(input)
  expect(
    await Promise.all([send(undefined, 1), send('ada', 'x'), send('ada', 1)].map(rejection)),
  ).toMatchObject([{ status: 401 }, { status: 400 }, { resolvedWith: undefined }])
})

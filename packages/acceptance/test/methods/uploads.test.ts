// A method's first checks run before its Blobs are read, and all that worked with Blobs still does.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { sign } from '@asir/coder-sign'
import {
  chain,
  client,
  clients,
  fallback,
  json,
  method,
  registerClass,
  serve,
  service,
  validate,
} from '@asir/core'
import { http, nodeHandler } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { ws, wsHandler } from '@asir/ws'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { app, authed, hashOf, logIn, options } from './app.js'

const MB = 1_000_000
const ADA = { metadata: { user: 'ada' } }
const photo = new File([randomBytes(3 * MB)], 'a.png', { type: 'image/png' })
const hash = await hashOf(photo)

/** A File that tells how much of it a client has read to send. Each piece waits for `gate`. */
function watchedFile(size, gate) {
  const file = new File([new Uint8Array(size)], 'large.bin')
  const reads = collector()
  file.slice = (start, end) => {
    const piece = File.prototype.slice.call(file, start, end)
    reads.add(piece.size)
    return { arrayBuffer: async () => Promise.resolve(gate).then(() => piece.arrayBuffer()) }
  }
  return { file, reads, sent: () => reads.items.reduce((sum, bytes) => sum + bytes, 0) }
}

async function mount(event, handler) {
  const server = closeAfter(createServer().on(event, closeAfter(handler(app, options))))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `127.0.0.1:${server.address().port}`
}

// An HTTP caller sends without asking, so what the sockets hold is on its way before the refusal comes back.
test.each([
  ['tcp', 0, async () => tcp(closeAfter(await serve(tcp('tcp://127.0.0.1:0'), app, options)).url)],
  ['ws', 0, async () => ws(closeAfter(await serve(ws('ws://127.0.0.1:0'), app, options)).url)],
  ['wsHandler', 0, async () => ws(`ws://${await mount('upgrade', wsHandler)}`)],
  ['http', 20 * MB, async () => http(closeAfter(await serve(http('http://127.0.0.1:0'), app, options)).url)],
  ['nodeHandler', 20 * MB, async () => http(`http://${await mount('request', nodeHandler)}`)],
])('over %s, a check or a limit refuses an upload before it has been sent', async (_, most, create) => {
  const { Issues } = clients(closeAfter(await create()))
  const cases = [
    [{}, 39 * MB, { status: 401 }],
    [{ oneWay: true }, 39 * MB, { status: 401 }],
    [{ delay: 20 }, 39 * MB, { status: 401 }],
    [
      ADA,
      41 * MB,
      {
        code: 'too_large',
        status: 413,
        mayHaveRun: false,
        message: expect.stringContaining('Issues.attach takes 40000000'),
      },
    ],
  ]
  for (const [given, size, refusal] of cases) {
    // An HTTP upload that never goes on shows that the answer does not wait for it.
    const { file, sent } = watchedFile(size, most > 0 && new Promise(() => {}))
    expect(await rejection(Issues.$with(given).attach({ file }))).toMatchObject(refusal)
    expect(sent()).toBeLessThanOrEqual(most)
  }
  expect(await rejection(Issues.attach({ file: watchedFile(39 * MB).file }))).toMatchObject({ status: 401 })
  expect(await Issues.$with(ADA).attach({ file: photo })).toEqual(['a.png', hash])
})

class Sealed {
  #file
  constructor(file) {
    this.#file = file
  }
  get file() {
    return this.#file
  }
}
registerClass(Sealed, { encode: ({ file }) => file, decode: (file) => new Sealed(file) })

describe.each([
  ['tcp', tcp, 'tcp://127.0.0.1:0'],
  ['http', http, 'http://127.0.0.1:0'],
])('over %s', (_, create, url) => {
  async function start({ wire, use = () => [], ...more } = {}) {
    const [saved, gate] = [collector(), collector()]
    const Files = service('Files', {
      save: authed.input(z.any()).run(async (input) => {
        saved.add(input)
        for await (const line of input.lines ?? []) saved.add(line)
      }),
      plain: (input) => saved.add(input),
      hold: () => gate.until(1).finally(saved.add('held')),
      told: method.input(z.any()).run(() => saved.add('told')),
    })
    const server = closeAfter(
      await serve(create(url, wire), [Files], {
        ...options,
        strict: false,
        use: [logIn, use(Files)].flat(),
        ...more,
      }),
    )
    const transport = closeAfter(create(server.url, wire))
    return { Files, server, transport, saved, gate, files: client(Files, transport, ADA) }
  }

  test.each([
    ['as they are', undefined],
    ['under a signature', { coder: chain(json(), sign({ secret: 'a'.repeat(32) })) }],
  ])('Blobs arrive whole in every place, %s', async (_, wire) => {
    const { files, saved } = await start({ wire })
    const form = new FormData()
    form.append('name', 'Tea')
    form.append('photo', photo)
    async function* lines() {
      yield 'a line'
    }
    const input = {
      lines: lines(),
      list: [photo],
      map: new Map([[photo, photo]]),
      set: new Set([photo]),
      form,
    }
    await files.save({ ...input, sealed: new Sealed(photo), empty: new Blob([]) })
    const [{ list, map, set, form: sent, sealed, empty }, line] = saved.items
    const blobs = [...list, ...[...map].flat(), ...set, sent.get('photo'), sealed.file]
    expect(await Promise.all(blobs.map(hashOf))).toEqual(Array(6).fill(hash))
    expect([[...sent.keys()], list[0].type, await empty.text(), line]).toEqual([
      ['name', 'photo'],
      'image/png',
      '',
      'a line',
    ])
  })

  test('middleware can describe, read and change what has yet to arrive', async () => {
    const seen = []
    async function look(message, next) {
      const [{ file }] = message.arguments
      const read = [file.slice(-MB).slice(1).arrayBuffer(), new Response(file.stream()).arrayBuffer()]
      seen.push(inspect(file), ...(await Promise.all(read.map(async (bytes) => hashOf(await bytes)))))
      seen.push(await rejection(hashOf(file)))
      return next({ ...message, arguments: [{ renamed: file }] })
    }
    const use = (Files) => [
      validate(Files, {
        save: [
          z.object({
            file: z
              .file()
              .max(4 * MB)
              .mime('image/png'),
          }),
        ],
      }),
      look,
    ]
    const { files, saved } = await start({ use })
    await files.save({ file: photo })
    expect(seen).toMatchObject([
      expect.stringContaining('a.png'),
      await hashOf(photo.slice(1 - MB)),
      hash,
      { code: 'invalid' },
    ])
    expect(await hashOf(saved.items[0].renamed)).toBe(hash)
  })

  test.each([[{}], [{ delay: 20 }]])(
    'a one-way call with %o is acknowledged only once its Blobs are there',
    async (given) => {
      const { files, saved, transport } = await start({ concurrency: 1, wire: { maxCalls: 1 } })
      await Promise.all([1, 2, 3].map(() => files.$with({ oneWay: true, ...given }).save(photo)))
      await transport.close()
      expect(await Promise.all((await saved.until(3)).map(hashOf))).toEqual(Array(3).fill(hash))
    },
  )

  test("a slow upload holds none of the server's concurrency, and an abort leaves it none the less", async () => {
    const started = collector()
    const { files, saved } = await start({
      concurrency: 1,
      use: () => (_, next) => next().finally(started.add()),
    })
    const stop = new AbortController()
    const slow = rejection(
      files.$with({ signal: stop.signal }).save(watchedFile(MB, new Promise(() => {})).file),
    )
    await started.until(1)
    await files.save('passes')
    stop.abort()
    expect(await slow).toMatchObject({ code: 'aborted' })
    await files.save('follows')
    expect(saved.items).toEqual(['passes', 'follows'])
  })

  test.each([
    ['passes the call to a plain method', (message, next) => next({ ...message, selector: 'plain' })],
    [
      'runs it twice on copies',
      (message, next) => next({ ...message, arguments: [{ ...message.arguments[0] }] }).then(() => next()),
    ],
  ])('a body gets native Blobs when middleware %s', async (_, middleware) => {
    const { files, saved } = await start({ use: () => middleware })
    await files.save({ photo })
    expect(await hashOf(saved.items.at(-1).photo)).toBe(hash)
  })

  test('a continuation does not read the upload of a call that was refused', async () => {
    const { Files, transport, saved } = await start()
    const continueWith = { service: 'Files', method: 'told' }
    const call = client(Files, transport, { continueWith }).save(watchedFile(MB, new Promise(() => {})).file)
    expect([(await rejection(call)).status, saved.items]).toEqual([401, ['told']])
  })

  test('a call that waits for a slot after its upload counts toward maxBuffered', async () => {
    const [started, sending] = [collector(), collector()]
    const use = () => (_, next) => next().finally(started.add())
    const { files, saved, gate } = await start({ concurrency: 1, maxBuffered: 1, use })
    const calls = []
    for (const count of [1, 2]) {
      calls.push(rejection(files.save(watchedFile(1, sending.until(1)).file)))
      await started.until(count)
      // Its check has ended, and it has given up its slot, once another call gets through.
      await files.plain('passes')
      started.items.pop()
    }
    const held = files.hold()
    await saved.until((items) => items.includes('held'))
    sending.add()
    expect(await Promise.race(calls)).toMatchObject({ code: 'overloaded', mayHaveRun: false })
    gate.add()
    await Promise.all([held, ...calls])
    expect(saved.items.filter((item) => item instanceof Blob)).toHaveLength(1)
  })

  test("an upload that meets its server's close runs once: over http there, and over tcp on the next server", async () => {
    const [started, closing] = [collector(), collector()]
    const first = await start({ use: () => (_, next) => next().finally(started.add()) })
    const second = await start()
    const { file } = watchedFile(MB, create === tcp ? first.server.closed : closing.until(1))
    const call = client(first.Files, fallback([first.transport, second.transport]), ADA).save(file)
    await started.until(1)
    closing.add(first.server.close())
    await call
    expect([first, second].map(({ saved }) => saved.items.map(({ size }) => size))).toEqual(
      create === tcp ? [[], [MB]] : [[MB], []],
    )
  })
})

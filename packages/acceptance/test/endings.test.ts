// A call or a stream ends with the right answer, or with an error that names the true cause.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { sign } from '@asir/coder-sign'
import { chain, client, frame, json, local, remote, StatusError, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, rejection } from '@asir/test-support'
import { ws } from '@asir/ws'
import { describe, expect, onTestFinished, test } from 'vitest'

const MB = 2 ** 20
const Files = service('Files', {
  async *rows() {
    yield* [1, 2, 3]
  },
  audit() {},
  blob: (size) => new Blob([new Uint8Array(size)]),
  size: (blob) => blob.size,
  async count(items) {
    let length = 0
    for await (const item of items) length += item.length
    return length
  },
})
const SOCKETS = [
  ['tcp', tcp, 'tcp://127.0.0.1:0'],
  ['http', http, 'http://127.0.0.1:0'],
  ['ws', ws, 'ws://127.0.0.1:0'],
]

async function open(create, url, ofServer, ofCaller, options) {
  const server = closeAfter(await serve(create(url, ofServer), [Files], { onError() {}, ...options }))
  return client(Files, closeAfter(create(server.url, ofCaller)))
}

async function* repeated(count, item) {
  for (let index = 0; index < count; index++) yield item
}

describe.each(SOCKETS)('over %s', (_, create, url) => {
  test.each([
    ['the default coder', undefined],
    ['a signature', chain(json(), sign({ secret: 'k' }))],
  ])("uploads pass a server's lower maxPayload under %s, and a long item does not", async (_, coder) => {
    const files = await open(create, url, { coder, maxPayload: 16_384 }, { coder }, { forwardable: [] })
    expect(await files.size(new Blob([new Uint8Array(3 * MB)]))).toBe(3 * MB)
    expect(await files.count(repeated(2, Buffer.alloc(MB)))).toBe(2 * MB)
    expect(await files.count(repeated(200, 'x'.repeat(1000)))).toBe(200_000)
    expect(await rejection(files.count(repeated(1, 'x'.repeat(20_000))))).toMatchObject({ code: 'too_large' })
  })

  test("a download passes a caller's lower maxPayload", async () => {
    const files = await open(create, url, {}, { maxPayload: 16_384 })
    expect((await files.blob(3 * MB)).size).toBe(3 * MB)
  })

  test('a call that is far over maxPayload is refused by name, and harms no other', async () => {
    const files = await open(create, url, {}, { maxPayload: 64 * MB })
    const outcomes = await Promise.all([files.size({ size: 1 }), rejection(files.size('x'.repeat(17 * MB)))])
    expect(outcomes).toMatchObject([1, { code: 'too_large', mayHaveRun: false }])
  })
})

test.each([10, 200_000, 4 * MB])("a WebSocket's refusal reaches a call of %i bytes", async (size) => {
  const context = () => new StatusError(401, 'Log in')
  const files = await open(ws, 'ws://127.0.0.1:0', {}, {}, { context })
  expect(await rejection(files.size('x'.repeat(size)))).toMatchObject({ status: 401, message: 'Log in' })
})

test('a stream with a continuation is refused, and does not look empty', async () => {
  const continueWith = { service: 'Files', method: 'audit' }
  const overHttp = await open(http, 'http://127.0.0.1:0', {}, {}, { forwardable: [] })
  for (const files of [client(Files, local([Files], { onError() {} })), overHttp])
    expect(await rejection(files.$with({ continueWith }).rows())).toMatchObject({
      code: 'invalid',
      message: expect.stringContaining('continueWith'),
    })
})

test('a stream whose Result came twice throws when its connection ends', async () => {
  const result = frame('[[{"$attached":0},null,[{}]]]', 'results=1')
  const server = createServer((socket) =>
    socket.on('error', () => {}).once('data', () => socket.end(result + result)),
  )
  onTestFinished(() => void server.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const files = client(remote('Files'), closeAfter(tcp(`tcp://127.0.0.1:${server.address().port}`)))
  expect(await rejection(files.rows().then((rows) => rows.next()))).toMatchObject({ code: 'connection_lost' })
})

test('a caller whose event loop is blocked for longer than connectTimeout still connects', async () => {
  const files = await open(tcp, 'tcp://127.0.0.1:0', {}, { connectTimeout: 2000 })
  const size = files.size({ size: 1 })
  await new Promise((resolve) => setImmediate(resolve))
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100)
  expect(await size).toBe(1)
})

import { once } from 'node:events'
import { request } from 'node:http'
import { method, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { fetchHandler } from '../../src/index.js'
import { HOSTS, restOn } from './hosts.js'

const Upload = z.object({ id: z.int(), files: z.array(z.file()), at: z.date().optional() })
const read = async ({ files, ...fields }) => ({
  ...fields,
  files: await Promise.all(files.map(async (file) => [file.name, file.type, await file.text()])),
})
const Files = service('Files', {
  put: method.input(Upload).limits({ maxBlobBytes: 5000 }).route('POST /files/{id}').run(read),
  guarded: method
    .use(() => false)
    .input(Upload)
    .route('POST /guarded/{id}')
    .run(read),
  noted: method
    .use(() => true)
    .input(z.object({ note: z.string() }))
    .limits({ maxPayload: 1000 })
    .route('POST /notes')
    .run(() => {}),
  broken: method.route('GET /broken').run(() => {
    const file = new Blob([new Uint8Array(17 * 1024 * 1024)])
    const slice = (at, end) =>
      at > 0
        ? { arrayBuffer: () => Promise.reject(new Error('disk')) }
        : Blob.prototype.slice.call(file, at, end)
    return Object.assign(file, { slice })
  }),
  get: method
    .input(z.int())
    .route('GET /files/{size}')
    .run((size) => new File([new Uint8Array(size).fill(7)], 'é "a".html', { type: 'text/html' })),
})

function form(...fields) {
  const body = new FormData()
  for (const [name, value] of fields) body.append(name, value)
  return body
}

describe.each(Object.keys(HOSTS))('on %s', (host) => {
  test('files come as multipart, within their limit', async () => {
    const send = await restOn(host, [Files])
    const body = form(
      ['files', new File(['one'], 'ü.txt', { type: 'text/plain' })],
      ['at', '2020-01-01'],
      ['files', new File([], 'b')],
    )
    expect(await (await send('POST /files/3', { body })).json()).toEqual({
      id: 3,
      at: '2020-01-01T00:00:00.000Z',
      files: [
        ['ü.txt', 'text/plain', 'one'],
        ['b', 'application/octet-stream', ''],
      ],
    })
    const large = form(['files', new File([new Uint8Array(5001)], 'a')])
    expect((await send('POST /files/3', { body: large })).status).toBe(413)
    const cut = {
      body: '--b\r\ncontent-disposition: form-data; name="at"\r\n\r\n2020',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
    }
    expect((await send('POST /files/3', cut)).status).toBe(400)
  })

  test.each([10, 17 * 1024 * 1024])('a file of %i bytes leaves as a download', async (size) => {
    const answer = await (await restOn(host, [Files]))(`GET /files/${size}`)
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      'content-type': 'text/html',
      'content-length': String(size),
      'content-disposition': `attachment; filename="_ _a_.html"; filename*=UTF-8''%C3%A9%20%22a%22.html`,
      'x-content-type-options': 'nosniff',
    })
    expect(Buffer.from(await answer.arrayBuffer()).equals(Buffer.alloc(size, 7))).toBe(true)
  })
})

test('a guard refuses an upload before it has arrived', async () => {
  const { origin } = await restOn('serve', [Files])
  const headers = { 'content-type': 'multipart/form-data; boundary=b', 'content-length': 1e8 }
  const sending = request(`${origin}/v1/guarded/1`, { method: 'POST', headers, agent: false }).on(
    'error',
    () => {},
  )
  sending.write('--b\r\n')
  const [response] = await once(sending, 'response')
  sending.destroy()
  expect(response.statusCode).toBe(403)
})

test.each([
  ['a line break', undefined],
  ['its last dash', -2],
])('a form that ends with %s reads the same wherever it is cut', async (_, end) => {
  const handler = closeAfter(fetchHandler([Files], { rest: '/v1' }))
  const text = 'a\r\n--\r\n--formdata-\r\n'
  const whole = new Response(
    form(
      ['files', new File([text], 'é', { type: 'a/b' })],
      ['at', '2020-01-01'],
      ['files', new File(['\r'], 'b', { type: 'a/b' })],
    ),
  )
  const bytes = new Uint8Array(await whole.arrayBuffer()).slice(0, end)
  const cuts = [...bytes.keys()].map((at) => [bytes.slice(0, at), bytes.slice(at)])
  for (const pieces of [...cuts, [...bytes].map((byte) => Uint8Array.of(byte))]) {
    const init = { method: 'POST', headers: whole.headers, body: ReadableStream.from(pieces), duplex: 'half' }
    const answer = await handler(new Request('http://localhost/v1/files/1', init))
    expect(await answer.json(), `cut at ${pieces[0].length} of ${bytes.length}`).toEqual({
      id: 1,
      at: '2020-01-01T00:00:00.000Z',
      files: [
        ['é', 'a/b', text],
        ['b', 'a/b', '\r'],
      ],
    })
  }
})

test("a form's fields are held to the method's maxPayload, though they arrive after its check", async () => {
  const send = await restOn('serve', [Files])
  const noting = async (length) =>
    (await send('POST /notes', { body: form(['note', 'x'.repeat(length)]) })).status
  expect([await noting(900), await noting(2000)]).toEqual([204, 413])
})

test('a download that fails midway is cut, and reported', async () => {
  const errors = collector()
  const send = await restOn('serve', [Files], { onError: errors.add })
  const handler = closeAfter(fetchHandler([Files], { rest: '/v1', onError: errors.add }))
  for (const get of [() => send('GET /broken'), () => handler(new Request('http://localhost/v1/broken'))])
    await expect(get().then((answer) => answer.arrayBuffer())).rejects.toThrow()
  expect(await errors.until(2)).toMatchObject([{ message: 'disk' }, { message: 'disk' }])
})

test('a download that nobody reads holds up closing only for the grace time', async () => {
  const handler = fetchHandler([Files], { rest: '/v1', grace: 10 })
  const answer = await handler(new Request(`http://localhost/v1/files/${17 * 1024 * 1024}`))
  await expect(handler.close()).resolves.toBeUndefined()
  await answer.body.cancel()
})

import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import net from 'node:net'
import { join } from 'node:path'
import { client, serve, service } from '@asir/core'
import { closeAfter, collector, rejection, startCode, tempDir } from '@asir/test-support'
import { faultProxy } from '@asir/testing'
import { expect, onTestFinished, test } from 'vitest'
import { curveKeyPair } from 'zeromq'
import { zmq } from '../src/index.js'

const LOOPBACK = 'tcp://127.0.0.1:0'

async function listening(options, url = LOOPBACK) {
  const seen = collector()
  const Notes = service('Notes', { add: seen.add, hold: () => seen.until(1) })
  const server = closeAfter(await serve(zmq(url, options), [Notes], { grace: 100 }))
  const caller = (more, address = server.url) => client(Notes, closeAfter(zmq(address, more)))
  return { seen, server, caller }
}

/** A relay that keeps what each connection sent. */
async function wiretap(url) {
  const sent = []
  const relay = net.createServer((socket) => {
    const upstream = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
    const index = sent.push('') - 1
    onTestFinished(() => void socket.destroy())
    socket.on('error', () => {}).on('close', () => upstream.destroy())
    socket.on('data', (bytes) => {
      sent[index] += bytes.toString('latin1')
    })
    socket.pipe(upstream).pipe(socket)
  })
  await once(closeAfter(relay).listen(0, '127.0.0.1'), 'listening')
  return { sent, url: `tcp://127.0.0.1:${relay.address().port}` }
}

test.each(['request', 'push', 'publish'])(
  'CURVE hides a %s, and keeps out callers without the key',
  async (pattern) => {
    const { publicKey, secretKey } = curveKeyPair()
    const { seen, server, caller } = await listening({
      pattern,
      curveServer: true,
      curveSecretKey: secretKey,
    })
    for (const keys of [{}, { curveServerKey: curveKeyPair().publicKey }]) {
      const stranger = caller({ pattern, connectTimeout: 200, ...keys }).add('stranger')
      expect(await rejection(stranger)).toMatchObject({
        code: 'unavailable',
        message: expect.stringContaining('keys'),
      })
    }
    const tap = await wiretap(server.url)
    await caller({ pattern, curveServerKey: publicKey }, tap.url).add('the secret')
    expect(await seen.until(1)).toEqual(['the secret'])
    expect(tap.sent.join()).toMatch(/CURVE/)
    expect(tap.sent.join()).not.toMatch(/the secret/)
  },
)

test('security options that would not take effect are refused by name', async () => {
  expect(() => zmq(LOOPBACK, { curveServerKey: undefined })).toThrow('curveServerKey must be 40 characters')
  expect(() => zmq(LOOPBACK, { plainPassword: 'x' })).toThrow('no option "plainPassword"')
  const { publicKey, secretKey } = curveKeyPair()
  await expect(listening({ curveServerKey: publicKey })).rejects.toThrow('needs curveSecretKey')
  const { caller } = await listening({ curveSecretKey: secretKey })
  await expect(caller({ curveSecretKey: secretKey }).add(1)).rejects.toThrow('needs curveServerKey')
})

test("binding ipc:// takes neither a live server's socket nor a file", async () => {
  const dir = tempDir()
  const { caller, seen, server } = await listening({}, `ipc://${dir}/socket`)
  await expect(listening({}, server.url)).rejects.toThrow('EADDRINUSE')
  await caller().add('still here')
  expect(seen.items).toEqual(['still here'])
  writeFileSync(join(dir, 'file'), 'data')
  await expect(listening({}, `ipc://${dir}/file`)).rejects.toThrow('not a socket')
  expect(readFileSync(join(dir, 'file'), 'utf8')).toBe('data')
})

test('a burst to a plain REP server loses no reply', async () => {
  const server = startCode(`import { Reply } from 'zeromq'
    const socket = new Reply()
    await socket.bind('tcp://127.0.0.1:*')
    console.log(socket.lastEndpoint)
    for await (const _ of socket) await socket.send(JSON.stringify({ result: 'x'.repeat(10_000) }))`)
  const plain = client(service('Plain', { get() {} }), closeAfter(zmq(await server.line())), {
    timeout: 15_000,
  })
  await plain.get()
  const calls = Array.from({ length: 6000 }, () => plain.get().then((text) => text.length))
  // Busy here, this end reads nothing while the server answers all that it was sent.
  await new Promise(setImmediate)
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000)
  expect(new Set(await Promise.all(calls))).toEqual(new Set([10_000]))
})

test('our own server is known before its first answer, and so takes more calls than a plain one', async () => {
  const { caller, seen } = await listening()
  const notes = caller()
  const held = Array.from({ length: 900 }, () => notes.hold())
  await notes.add('open')
  expect([(await Promise.all(held)).length, seen.items]).toEqual([900, ['open']])
})

test.each(['push', 'publish'])('an idle %s link keeps both of its connections in use', async (pattern) => {
  const { caller, server } = await listening({ pattern })
  const tap = await wiretap(server.url)
  await caller({ pattern, silenceTimeout: 1000 }, tap.url).add(1)
  await expect.poll(() => tap.sent.filter((text) => text.split('PING').length > 3)).toHaveLength(2)
})

test('a busy push caller hears of a silence too', async () => {
  const { caller, server } = await listening({ pattern: 'push' })
  const proxy = closeAfter(await faultProxy(server.url))
  const errors = []
  const notes = caller(
    { pattern: 'push', silenceTimeout: 1000, onError: (error) => errors.push(error) },
    proxy.address,
  )
  await notes.add(1)
  proxy.silence()
  await expect
    .poll(() => notes.add(2).then(() => errors[0]?.message), { interval: 5, timeout: 10_000 })
    .toContain('went silent')
})

import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import net from 'node:net'
import { join } from 'node:path'
import { client, currentCall, FrameReader, frame, serve, service } from '@asir/core'
import { certificates, closeAfter, collector, rejection, startCode, tempDir } from '@asir/test-support'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tcp } from '../src/index.js'

const Echo = service('Echo', { echo: (value) => value, peer: () => currentCall().peer })
const LOOPBACK = 'tcp://127.0.0.1:0'

async function listening(url = LOOPBACK, options = {}, services = [Echo]) {
  const errors = collector()
  const server = closeAfter(await serve(tcp(url, options), services, { onError: errors.add, grace: 100 }))
  return { server, url: server.url, errors }
}
const caller = (url, options, target = Echo) => client(target, closeAfter(tcp(url, options)))

async function rawSocket(url) {
  const socket = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  return socket
}

async function rawServer(onConnection) {
  const server = net.createServer((socket) => {
    onTestFinished(() => void socket.destroy())
    onConnection(socket.on('error', () => {}))
  })
  await once(closeAfter(server).listen(0, '127.0.0.1'), 'listening')
  return `tcp://127.0.0.1:${server.address().port}`
}

test('a greeting comes first, and calls made in one tick share a frame of tuples', async () => {
  const frames = collector()
  const reader = new FrameReader({ onFrame: (payload, label) => frames.add([label, JSON.parse(payload)]) })
  const echo = caller(await rawServer((socket) => socket.on('data', (chunk) => reader.push(chunk))))
  for (const value of [1, 2, 3]) rejection(echo.echo(value))
  expect(await frames.until(2)).toEqual([
    ['abort=', { id: expect.any(String), window: 1024, beat: 3000, streams: true, tables: true }],
    ['calls=1-3', [1, 2, 3].map((value) => ['Echo', 'echo', [value]])],
  ])
})

test('connects again on the next call after a restart', async () => {
  const { server, url } = await listening()
  const echo = caller(url)
  await echo.echo(1)
  await server.close()
  await expect(echo.echo(2)).rejects.toMatchObject({ code: 'unavailable' })
  await listening(url)
  expect(await echo.echo(3)).toBe(3)
})

test('serves IPv6, and loopback when no host is named', async () => {
  const { url } = await listening('tcp://[::1]:0')
  expect(await caller(url).peer()).toEqual({ address: '::1' })
  expect((await listening('tcp://:0')).url).toMatch(/^tcp:\/\/127\.0\.0\.1:\d+$/)
})

test.each([
  ['localhost:80', 'wrong scheme'],
  ['tcp://localhost', 'has no port'],
  [`unix:///${'a'.repeat(200)}`, 'needs a path'],
])('refuses the address %s', (url, reason) => {
  expect(() => tcp(url)).toThrow(reason)
})

describe('bad bytes cost one connection', () => {
  test.each([
    ['garbage', 'GET / HTTP/1.1\r\n\r\n', 'decode'],
    ['a truncated frame', '# asir_payload_size: 100\nabc', 'decode'],
    ['a huge size', '# asir_payload_size: 99999999999\n', 'too_large'],
    ['an endless header', `# asir_payload_size: ${'1'.repeat(100_000)}`, 'decode'],
    ['a huge range of calls', '# asir_payload_size: calls=1-999999999 2\n[]\n# asir_payload_end\n', 'decode'],
  ])('%s', async (_, bytes, code) => {
    const { url, errors } = await listening()
    const echo = caller(url)
    await echo.echo('before')
    await once((await rawSocket(url)).end(bytes).resume(), 'close')
    expect(await errors.until(1)).toMatchObject([{ code }])
    expect(await echo.echo('after')).toBe('after')
  })

  test('a frame that trickles', async () => {
    const { url, errors } = await listening(LOOPBACK, { frameTimeout: 50 })
    const socket = await rawSocket(url)
    socket.resume().write('# asir_payload_size: 100\na')
    await once(socket, 'close')
    expect(errors.items[0].message).toContain('frameTimeout')
  })

  test('a server that is not ASIR', async () => {
    const url = await rawServer((socket) =>
      socket.once('data', () => socket.write('-ERR unknown command\r\n')),
    )
    await expect(caller(url).echo()).rejects.toMatchObject({
      code: 'decode',
      message: expect.stringContaining('-ERR'),
    })
  })
})

describe('backpressure', () => {
  test('a connection runs at most maxCalls at once', async () => {
    const gates = collector()
    const Gate = service('Gate', { pass: () => new Promise(gates.add) })
    const { url } = await listening(LOOPBACK, { maxCalls: 3 }, [Gate, Echo])
    const gate = caller(url, {}, Gate)
    const calls = Promise.all(Array.from({ length: 10 }, () => gate.pass()))
    await gates.until(3)
    await caller(url).echo('another connection is served')
    expect(gates.items).toHaveLength(3)
    for (let index = 0; index < 10; index++) (await gates.until(index + 1))[index](index)
    expect(await calls).toHaveLength(10)
  })

  test('a caller that does not read stops its own calls until it does', async () => {
    const runs = collector()
    const Big = service('Big', { get: () => runs.add(1) ?? 'x'.repeat(1 << 20) })
    const { url } = await listening(LOOPBACK, {}, [Big, Echo])
    const socket = await rawSocket(url)
    socket.write(frame('{"receiver":"Big","selector":"get"}').repeat(100))
    await runs.until(1)
    const labelled = (id) => `# asir_payload_size: calls=${id} 18\n[["Big","get",[]]]\n# asir_payload_end\n`
    socket.write(Array.from({ length: 100 }, (_, id) => labelled(id + 1)).join(''))
    await caller(url).echo('another connection is served')
    expect(runs.items.length).toBeLessThan(50)
    socket.resume()
    expect(await runs.until(200)).toHaveLength(200)
  })

  test('a server that does not read leaves calls unsent, and maxBuffered bounds them', async () => {
    const echo = caller(await rawServer((socket) => socket.pause()), { maxBuffered: 60 }).$with({
      timeout: 1500,
    })
    const failures = await Promise.all(
      Array.from({ length: 61 }, () => rejection(echo.echo('x'.repeat(1 << 20)))),
    )
    expect(failures[59]).toMatchObject({ code: 'timeout', mayHaveRun: false })
    expect(failures[60]).toMatchObject({ code: 'overloaded' })
  })
})

describe('TLS', async () => {
  const keys = await certificates()
  const mutual = { tls: { ...keys.server, ca: keys.client.cert, requestCert: true } }

  test('shows the server a verified client certificate', async () => {
    const { url } = await listening('tls://127.0.0.1:0', mutual)
    const peer = await caller(url, { tls: { ...keys.client, ca: keys.server.cert } }).peer()
    expect(peer.certificate.subject).toEqual({ CN: 'billing' })
  })

  test('refuses a stranger on either end', async () => {
    const { url } = await listening('tls://127.0.0.1:0', mutual)
    await expect(caller(url, { tls: keys.client }).echo()).rejects.toMatchObject({ code: 'unavailable' })
    const stranger = caller(url, { tls: { ...keys.stranger, ca: keys.server.cert } })
    expect((await rejection(stranger.echo())).code).toMatch(/unavailable|connection_lost/)
  })

  test('does not fall back to plain text', async () => {
    expect(() => tcp(LOOPBACK, mutual)).toThrow('would not be encrypted')
    await expect(serve(tcp('tls://127.0.0.1:0'), [Echo])).rejects.toThrow('needs the option tls')
  })
})

describe('a Unix socket', () => {
  test("takes over a killed server's file, and not a live one's", async () => {
    const url = `unix://${join(tempDir(), 'a b.sock')}`
    const child = startCode(
      `import net from 'node:net'; net.createServer().listen(${JSON.stringify(url.slice(7))}, () => console.log('up'))`,
    )
    await child.line()
    await expect(serve(tcp(url), [Echo])).rejects.toThrow('EADDRINUSE')
    await child.kill()
    await listening(url)
    expect(await caller(url).echo(1)).toBe(1)
  })

  test('leaves any other file alone', async () => {
    const path = join(tempDir(), 'notes')
    writeFileSync(path, 'mine')
    await expect(serve(tcp(`unix://${path}`), [Echo])).rejects.toThrow('not a socket')
    expect(readFileSync(path, 'utf8')).toBe('mine')
  })
})

test('a fault is reported under the port that the server really got', async () => {
  const errors = collector()
  const server = closeAfter(await serve(tcp('tcp://127.0.0.1:0'), [], { onError: errors.add }))
  net
    .connect(Number(new URL(server.url).port), '127.0.0.1')
    .resume()
    .end('garbage\n')
  expect((await errors.until(1))[0].message).toContain(server.url)
})

test('a connection over the limit is told so, however large its first call', async () => {
  const Sink = service('Sink', { size: (text) => text.length })
  const { url } = closeAfter(
    await serve(tcp('tcp://127.0.0.1:0'), [Sink], { maxConnections: 1, onError() {} }),
  )
  await client(Sink, closeAfter(tcp(url))).size('')
  const refused = await rejection(client(Sink, closeAfter(tcp(url))).size('x'.repeat(4_000_000)))
  expect(refused).toMatchObject({ code: 'overloaded', mayHaveRun: false })
})

test('a caller hears of a close only once the port refuses, so that its next connection is not reset', async () => {
  const server = await serve(tcp('tcp://127.0.0.1:0'), [service('Echo', { echo: (value) => value })])
  const port = Number(new URL(server.url).port)
  const socket = net.connect(port, '127.0.0.1')
  socket.write(frame('[["Echo","echo",[1]]]', 'calls=1'))
  await once(socket, 'data')
  const closed = server.close()
  const [heard] = await once(socket, 'data')
  const again = net.connect(port, '127.0.0.1')
  const outcome = await once(again, 'connect').catch((error) => error.code)
  for (const open of [socket, again]) open.destroy()
  await closed
  expect([String(heard), outcome]).toEqual([expect.stringContaining('closing='), 'ECONNREFUSED'])
})

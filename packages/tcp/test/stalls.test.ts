import { once } from 'node:events'
import net from 'node:net'
import { client, FrameReader, frame, remote, serve, service } from '@asir/core'
import { closeAfter, collector, rejection, startCode } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { tcp } from '../src/index.js'

const LOOPBACK = 'tcp://127.0.0.1:0'
const SILENT = expect.stringMatching(/went silent.*silenceTimeout/)
const BLOCK = 'const block = (ms) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)'
const IMPORTS = `import { client, remote, serve, service } from '@asir/core'; import { tcp } from '@asir/tcp'; ${BLOCK}`
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

async function listening(services, options = {}) {
  const errors = collector()
  const onError = (error) => errors.add(error.message)
  return {
    errors,
    url: closeAfter(await serve(tcp(LOOPBACK, options), services, { onError, grace: 100 })).url,
  }
}

async function rawCaller(url, greeting) {
  const socket = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  const labels = collector()
  const reader = new FrameReader({ onFrame: (_, label) => labels.add(label) })
  socket.on('data', (chunk) => reader.push(chunk))
  await once(socket, 'connect')
  if (greeting) socket.write(frame(JSON.stringify(greeting), 'abort='))
  return { socket, labels }
}

test('a method that blocks its event loop for many silences still answers', async () => {
  const server = startCode(`${IMPORTS}
    const Busy = service('Busy', { block: (ms) => block(ms) ?? 'done' })
    console.log((await serve(tcp('${LOOPBACK}', { silenceTimeout: 200 }), [Busy])).url)`)
  const errors = collector()
  const transport = tcp(await server.line(), {
    silenceTimeout: 200,
    onError: (error) => errors.add(error.message),
  })
  const busy = client(remote('Busy'), closeAfter(transport))
  await busy.block(0)
  const blocked = busy.block(2000)
  expect(await errors.until(1)).toEqual([SILENT])
  expect(await Promise.all([blocked, busy.block(0)])).toEqual(['done', 'done'])
  expect((await server.kill()).stderr).toBe('')
})

test('a caller that blocks its own event loop blames nobody, and keeps its answers', async () => {
  const Big = service('Big', { make: (size) => 'x'.repeat(size) })
  const { url, errors } = await listening([Big], { silenceTimeout: 200 })
  const caller = startCode(`${IMPORTS}
    const big = client(remote('Big'), tcp('${url}', { silenceTimeout: 200 }))
    await big.make(1)
    const making = big.make(12_000_000)
    await new Promise(setImmediate)
    block(2500)
    console.log((await Promise.all([making, big.make(3)])).map((text) => text.length).join())`)
  expect(await caller.ended).toEqual({ code: 0, stdout: '12000000,3\n', stderr: '' })
  expect(errors.items).toContainEqual(SILENT)
})

test('a server reports a caller that went silent, and in the end hangs up on it', async () => {
  const { url, errors } = await listening([], { silenceTimeout: 100 })
  const { socket, labels } = await rawCaller(url, { id: 'caller', window: 8, beat: 20 })
  await once(socket, 'end')
  expect(errors.items).toEqual([SILENT])
  expect(labels.items.filter((label) => label !== 'pong=')).toEqual(['hello=', 'closing=', 'closed='])
})

test('a caller that has not greeted is sent no signal, however many of its calls wait', async () => {
  const gate = collector()
  const { url } = await listening([service('Gate', { pass: () => gate.until(1) })], { maxCalls: 1 })
  const { socket, labels } = await rawCaller(url)
  const call = JSON.stringify([['Gate', 'pass', ['x'.repeat(50_000)], { oneWay: true }]])
  for (let id = 1; id <= 5; id++) socket.write(frame(call, `calls=${id}`))
  await labels.until(5)
  gate.add('open')
  socket.write(frame('[["Gate","pass",[]]]', 'calls=6'))
  expect(await labels.until(6)).toEqual([1, 2, 3, 4, 5].map((id) => `taken=${id}`).concat('results=6'))
})

test('a full server asks its caller to hold back, and goes on answering pings', async () => {
  const gate = collector()
  const Gate = service('Gate', { pass: () => gate.until(1) })
  const { url } = await listening([Gate], { maxCalls: 1 })
  const { socket, labels } = await rawCaller(url, { id: 'caller', window: 8 })
  for (let id = 1; id <= 3; id++)
    socket.write(frame(JSON.stringify([['Gate', 'pass', ['x'.repeat(50_000)]]]), `calls=${id}`))
  await labels.until(2)
  socket.write(frame('', 'ping='))
  expect(await labels.until(3)).toEqual(['hello=', 'full=', 'pong='])
  gate.add('open')
  await labels.until((seen) => seen.includes('room='))
})

test('calls that come back through another server do not deadlock at the limit', async () => {
  const limits = { maxCalls: 8 }
  const A = service('A', {
    async start(value) {
      await new Promise(setImmediate)
      return b.bounce(value)
    },
    finish: async (value) => value,
  })
  const B = service('B', { bounce: (value) => a.finish(value) })
  const a = client(A, closeAfter(tcp((await listening([A], limits)).url, limits)))
  const b = client(B, closeAfter(tcp((await listening([B], limits)).url, limits)))
  const outcomes = await times(200, (index) => a.start(index).catch((error) => error.code))
  expect(outcomes).toEqual(outcomes.map((_, index) => index))
})

test('recursion past twice the limit fails at once as overloaded', async () => {
  const Deep = service('Deep', { down: async (left) => (left === 0 ? 'bottom' : deep.down(left - 1)) })
  const limits = { maxCalls: 4 }
  const deep = client(Deep, closeAfter(tcp((await listening([Deep], limits)).url, limits)))
  expect(await deep.down(7)).toBe('bottom')
  expect(await rejection(deep.down(50))).toMatchObject({
    code: 'overloaded',
    message: expect.stringContaining('maxCalls'),
  })
})

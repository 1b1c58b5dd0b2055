import { join } from 'node:path'
import { client, json, serve, service } from '@asir/core'
import { closeAfter, collector, freePort, rejection, runCode, tempDir } from '@asir/test-support'
import { expect, test } from 'vitest'
import { Pull, Reply, Request, Subscriber } from 'zeromq'
import { zmq } from '../src/index.js'

const ANY_PORT = 'tcp://127.0.0.1:0'
const Maths = service('Maths', { double: (number) => number * 2, take: (_value) => {} })
const coder = json()

async function bound(socket) {
  await closeAfter(socket).bind('tcp://127.0.0.1:*')
  return socket
}

test('a plain REQ client is served, also after a one-way message and after garbage', async () => {
  const server = closeAfter(await serve(zmq(ANY_PORT), [Maths], { onError() {} }))
  const socket = closeAfter(new Request())
  socket.connect(server.url)
  const ask = async (text) => String(await socket.send(text).then(() => socket.receive()))
  expect(await ask('{"receiver":"Maths","selector":"double","arguments":[1],"oneWay":true}')).toBe('')
  expect(await ask('garbage')).toContain('"refused":"decode"')
  expect(await ask('{"receiver":"Maths","selector":"double","arguments":[21]}')).toBe('{"result":42}')
})

test('a plain REP server answers many calls at once, and one that timed out is in nobody’s way', async () => {
  const socket = await bound(new Reply())
  const maths = client(Maths, closeAfter(zmq(socket.lastEndpoint)))
  const answerNext = async () => {
    const [number] = coder.decode((await socket.receive())[0]).arguments
    await socket.send(coder.encode({ result: number * 2 }))
  }
  const answers = Promise.all([1, 2, 3].map((number) => maths.double(number)))
  for (const _ of [1, 2, 3]) await answerNext()
  expect(await answers).toEqual([2, 4, 6])

  expect(await rejection(maths.$with({ timeout: 50 }).double(4))).toMatchObject({ code: 'timeout' })
  const next = maths.double(5)
  for (const _ of [4, 5]) await answerNext()
  expect(await next).toBe(10)
})

test('a publication is the topic, a space and the payload, and the first one arrives', async () => {
  const socket = await bound(new Subscriber())
  socket.subscribe('news')
  const received = socket.receive()
  await client(Maths, closeAfter(zmq(`${socket.lastEndpoint}/news`, { pattern: 'publish' }))).double(1)
  expect(String(await received)).toMatch(/^news \{"version":1,"receiver":"Maths"/)
})

test('a topic that the server does not subscribe to is refused, not dropped', async () => {
  const server = closeAfter(await serve(zmq(`${ANY_PORT}/news`, { pattern: 'publish' }), [Maths]))
  const other = closeAfter(zmq(server.url, { pattern: 'publish', topic: 'newsletter' }))
  expect(await rejection(client(Maths, other).double(1))).toMatchObject({
    code: 'unavailable',
    message: expect.stringContaining('newsletter'),
  })
})

test('push waits for a server that is behind, and never delivers a call that it gave up on', async () => {
  const socket = await bound(new Pull({ receiveHighWaterMark: 1 }))
  const maths = client(Maths, closeAfter(zmq(socket.lastEndpoint, { pattern: 'push' })))
  const padding = 'x'.repeat(20_000)
  await maths.take([0, padding])
  let sent = 1
  let failure
  while (!failure && sent < 10_000) {
    failure = await maths
      .$with({ timeout: 300 })
      .take([sent, padding])
      .catch((error) => error)
    if (!failure) sent++
  }
  expect(failure).toMatchObject({ code: 'timeout', mayHaveRun: false })
  const last = maths.take(['last'])
  const numbers = []
  while (numbers.at(-1) !== 'last') numbers.push(coder.decode((await socket.receive())[0]).arguments[0][0])
  await last
  expect(numbers).toEqual([...Array(sent).keys(), 'last'])
})

test.each(['request', 'push', 'publish'])('%s follows a server through a restart', async (pattern) => {
  const url = `tcp://127.0.0.1:${await freePort()}`
  const seen = collector()
  const Log = service('Log', { add: seen.add })
  const log = client(Log, closeAfter(zmq(url, { pattern })))
  const first = await serve(zmq(url, { pattern }), [Log])
  await log.add('before')
  await seen.until(1)
  await first.close()
  // Until the socket has heard of the loss, a one-way message is simply gone.
  let failure
  for (let tries = 0; failure?.code !== 'unavailable' && tries < 5000; tries++)
    failure = await rejection(log.add('between'))
  expect(failure).toMatchObject({ code: 'unavailable' })
  closeAfter(await serve(zmq(url, { pattern }), [Log]))
  await log.add('after')
  expect(await seen.until(2)).toEqual(['before', 'after'])
})

test('ipc:// and IPv6 addresses work', async () => {
  for (const url of [`ipc://${join(tempDir(), 'asir.sock')}`, 'tcp://[::1]:0']) {
    const server = closeAfter(await serve(zmq(url), [Maths]))
    expect(await client(Maths, closeAfter(zmq(server.url))).double(2)).toBe(4)
  }
})

test('a script ends after a call that timed out', async () => {
  const { lastEndpoint } = await bound(new Reply())
  const ended = await runCode(`
    import { client, remote } from '@asir/core'
    import { zmq } from '@asir/zmq'
    await client(remote('Maths'), zmq('${lastEndpoint}'), { timeout: 200 }).double(1).catch((e) => console.log(e.code))`)
  expect(ended).toEqual({ code: 0, stdout: 'timeout\n', stderr: '' })
})

test('a wrong pattern or topic is refused by name', () => {
  expect(() => zmq(ANY_PORT, { pattern: 'pair' })).toThrow('pattern must be')
  expect(() => zmq(ANY_PORT, { pattern: 'publish', topic: 'a b' })).toThrow('without a space')
})

import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { closeAfter, collector, freePort } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { faultProxy } from '../src/index.js'

/** A socket, with all that happens to it. */
function watch(socket) {
  const events = collector()
  onTestFinished(() => void socket.destroy())
  socket.setEncoding('utf8').on('data', events.add)
  socket.on('end', () => events.add('<end>')).on('error', ({ code }) => events.add(`<${code}>`))
  const text = () => events.items.join('')
  return { socket, text, until: (ending) => events.until(() => text().endsWith(ending)).then(text) }
}

async function setUp() {
  const server = closeAfter(createServer({ allowHalfOpen: true }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const proxy = closeAfter(await faultProxy(`tcp://127.0.0.1:${server.address().port}`))
  async function open() {
    const socket = connect({ host: '127.0.0.1', port: new URL(proxy.address).port, allowHalfOpen: true })
    const near = watch(socket)
    const far = watch((await once(server, 'connection'))[0])
    far.socket.write('hi ')
    await near.until('hi ')
    return { near, far }
  }
  return { proxy, open }
}

test('it passes much data, and then the end of each direction', async () => {
  const { near, far } = await (await setUp()).open()
  const much = 'x'.repeat(4_000_000)
  near.socket.end(much)
  expect((await far.until('<end>')).length).toBe(much.length + '<end>'.length)
  far.socket.end('bye')
  expect(await near.until('<end>')).toBe('hi bye<end>')
})

test('cut resets both ends, and a new connection passes', async () => {
  const { proxy, open } = await setUp()
  const { near, far } = await open()
  proxy.cut()
  expect(await Promise.all([near.until('>'), far.until('>')])).toEqual(['hi <ECONNRESET>', '<ECONNRESET>'])
  expect((await open()).near.text()).toBe('hi ')
})

test('silence holds back bytes and ends until resume, while a new connection passes', async () => {
  const { proxy, open } = await setUp()
  const { near, far } = await open()
  proxy.silence()
  near.socket.end('request')
  far.socket.write('reply')
  await open()
  expect([near.text(), far.text()]).toEqual(['hi ', ''])
  proxy.resume()
  expect(await Promise.all([near.until('reply'), far.until('>')])).toEqual(['hi reply', 'request<end>'])
})

test('a fault in one direction leaves the other alone', async () => {
  const { proxy, open } = await setUp()
  const { near, far } = await open()
  proxy.silence('replies')
  far.socket.write('reply')
  near.socket.write('request')
  expect([await far.until('request'), near.text()]).toEqual(['request', 'hi '])
})

test('delay delivers late and in order', async () => {
  const { proxy, open } = await setUp()
  const { near, far } = await open()
  proxy.delay(200)
  const start = performance.now()
  near.socket.write('one ')
  near.socket.end('two')
  expect(await far.until('>')).toBe('one two<end>')
  expect(performance.now() - start).toBeGreaterThanOrEqual(200)
})

test('it resets a caller whose server is absent, and refuses all once it is closed', async () => {
  const proxy = closeAfter(await faultProxy(`127.0.0.1:${await freePort()}`))
  const dial = () => watch(connect(Number(proxy.address.split(':')[1]), '127.0.0.1')).until('>')
  expect(await dial()).toBe('<ECONNRESET>')
  await proxy.close()
  expect(await dial()).toBe('<ECONNREFUSED>')
})

test.each([
  ['redis://user:1@127.0.0.1:1/queue?db=2', /^redis:\/\/user:1@127\.0\.0\.1:\d{4,5}\/queue\?db=2$/],
  ['tls://localhost:1', /^tls:\/\/localhost:\d{4,5}$/],
  ['tcp://[::1]:1', /^tcp:\/\/127\.0\.0\.1:\d{4,5}$/],
])('it changes only the host and port of %s', async (address, expected) => {
  expect(closeAfter(await faultProxy(address)).address).toMatch(expected)
})

test.each(['unix:///tmp/a.sock', 'http://127.0.0.1/asir', 'tcp://127.0.0.1:0', 'tcp://127.0.0.1:65536'])(
  'it refuses %s',
  (address) => expect(faultProxy(address)).rejects.toMatchObject({ code: 'invalid' }),
)

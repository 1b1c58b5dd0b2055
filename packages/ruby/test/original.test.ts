// What the original does that its bytes alone do not show.
import { once } from 'node:events'
import net from 'node:net'
import { client, FrameReader, frame, remote, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, freePort } from '@asir/test-support'
import { zmq } from '@asir/zmq'
import { describe, expect, test } from 'vitest'
import { marshal, rubyYaml } from '../src/index.js'
import { coderNamed, runRuby, startRuby } from './ruby.js'

const ANY_PORT = 'tcp://127.0.0.1:0'
const upTo = (count) => [...Array(count).keys()]

class Secret extends Error {}

async function shopOn(transport, options = {}) {
  const seen = collector()
  const Shop = service('Shop', {
    note: (value) => seen.add(value) ?? value,
    async noteLater(value) {
      await new Promise(setImmediate)
      seen.add(value)
    },
    leak() {
      throw new Secret('hush')
    },
  })
  const { url } = closeAfter(await serve(transport, [Shop], options))
  return { url, seen }
}

describe('a TCP caller that never reads', () => {
  test.each([
    ['note', {}],
    ['note_later', { concurrency: 1 }],
  ])('has its burst of %s run', async (selector, options) => {
    const { url, seen } = await shopOn(tcp(ANY_PORT, { coder: marshal() }), options)
    await runRuby(
      'marshal',
      `calls = Array.new(2000) { |number| message(Shop, :${selector}, number) }
       send_unread(ARGV[0]) { |send| calls.each(&send) }`,
      url,
    )
    expect(await seen.until(2000)).toEqual(upTo(2000))
  })

  async function rawCaller(coder) {
    const { url, seen } = await shopOn(tcp(ANY_PORT, { coder }))
    const socket = net.connect(Number(new URL(url).port), '127.0.0.1')
    closeAfter({ close: () => socket.destroy() })
    const replies = collector()
    const reader = new FrameReader({ onFrame: (payload) => replies.add(coder.decode(payload).result) })
    socket.on('data', (chunk) => reader.push(chunk))
    const call = (value) => frame(coder.encode({ receiver: 'Shop', selector: 'note', arguments: [value] }))
    return { socket, seen, replies, call }
  }

  test('is sent nothing at all under oneWay', async () => {
    const { socket, seen, replies, call } = await rawCaller(rubyYaml({ oneWay: true }))
    socket.write(call(1))
    await seen.until(1)
    await once(socket.end(call(2)), 'close')
    expect([await seen.until(2), replies.items]).toEqual([[1, 2], []])
  })

  test('is not confused with one that sends ahead and reads later', async () => {
    const { socket, replies, call } = await rawCaller(rubyYaml())
    socket.write(call(1) + call(2))
    expect(await replies.until(2)).toEqual([1, 2])
    socket.end(call(3))
    expect(await replies.until(3)).toEqual([1, 2, 3])
  })

  test('needs oneWay to be true or false', () => {
    expect(() => marshal({ oneWay: 'yes' })).toThrow('oneWay must be true or false')
  })
})

test.each(['yaml', 'marshal'])('a one-way call over HTTP gets a Result in %s', async (name) => {
  const { url, seen } = await shopOn(http('http://127.0.0.1:0', { coder: coderNamed(name) }))
  const code =
    'CLIENTS["http"].call(ARGV[0]) { |send| p decode(send.call(message(Shop, :note, 1, one_way: true))).class }'
  expect(await runRuby(name, code, url)).toBe('ASIR::Result')
  expect(await seen.until(1)).toEqual([1])
})

test('an unforwardable error reaches Ruby under its own class', async () => {
  const { url } = await shopOn(tcp(ANY_PORT, { coder: marshal() }), { unforwardable: [Secret], onError() {} })
  const code = 'CLIENTS["tcp"].call(ARGV[0]) { |send| puts outcome(send.call(message(Shop, :leak))) }'
  expect(await runRuby('marshal', code, url)).toMatch(/^ASIR::Error::Unforwardable: .*hush/)
})

describe('a one-way ZeroMQ request', () => {
  test('leaves a REP server working, whatever the method gives', async () => {
    const url = `tcp://127.0.0.1:${await freePort()}`
    await startRuby('marshal', 'SERVERS["zmq"].call(ARGV[0])', url).line(/ready/)
    const shop = client(remote('Shop'), closeAfter(zmq(url, { coder: marshal() })))
    const oneWay = shop.$with({ oneWay: true })
    expect([await oneWay.sendBack(1), await oneWay.refuse(), await oneWay.opaque()]).toEqual(
      Array(3).fill(undefined),
    )
    expect(await shop.sendBack(2)).toBe(2)
  })

  test('still does not wait for the method on a server of ours', async () => {
    const gate = collector()
    const Gate = service('Gate', { pass: () => gate.until(1) })
    const { url } = closeAfter(await serve(zmq(ANY_PORT, { coder: marshal() }), [Gate]))
    expect(
      await client(Gate, closeAfter(zmq(url, { coder: marshal() })), { oneWay: true }).pass(),
    ).toBeUndefined()
    gate.add('open')
  })
})

describe('ZeroMQ topics', () => {
  test.each([
    ['last', '', ''],
    ['last', '/mail', ''],
    ['last', '/mail', 'mail'],
    ['slides', '', ''],
  ])('the %s version publishes to us at the path "%s" with the queue "%s"', async (version, path, queue) => {
    const { url, seen } = await shopOn(zmq(ANY_PORT + path, { coder: marshal(), pattern: 'publish' }))
    await runRuby('marshal', 'publish(*ARGV, message(Shop, :note, "a b"))', url, queue, version)
    expect(await seen.until(1)).toEqual(['a b'])
  })

  test.each([
    ['last', 'marshal', '', '', undefined],
    ['last', 'yaml', '', '', undefined],
    ['last', 'yaml', '', 'asir', undefined],
    ['last', 'marshal', '/mail', '', undefined],
    ['last', 'marshal', '/mail', 'mail', undefined],
    ['slides', 'yaml', '', '', undefined],
    ['slides', 'marshal', '', '', ''],
  ])(
    'we publish to the %s version in %s at the path "%s" with the queue "%s"',
    async (version, name, path, queue, topic) => {
      const url = `tcp://127.0.0.1:${await freePort()}${path}`
      const server = startRuby(name, 'subscribe(*ARGV)', url, queue, version)
      await server.line(/ready/)
      const transport = closeAfter(zmq(url, { coder: coderNamed(name), pattern: 'publish', topic }))
      await client(remote('Shop'), transport).describe('a b')
      expect(await server.line(/ran/)).toBe('ran ["a b"]')
    },
  )
})

import { join } from 'node:path'
import { beanstalk } from '@asir/beanstalk'
import { client, remote, serve, service } from '@asir/core'
import { file, pipe } from '@asir/file'
import { http } from '@asir/http'
import { resque } from '@asir/resque'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, freePort, rejection, tempDir } from '@asir/test-support'
import { zmq } from '@asir/zmq'
import { describe, expect, onTestFinished, test } from 'vitest'
import { coderNamed, runRuby, startRuby } from './ruby.js'

class Basket {
  constructor(items) {
    this.items = items
  }

  itemCount() {
    return this.items.length
  }
}
service('Basket', Basket)

const TRANSPORTS = { file, pipe, tcp, http, zmq, beanstalk, resque }
const SCHEMES = { tcp: 'tcp', http: 'http', zmq: 'tcp', beanstalk: 'beanstalk', resque: 'redis' }

const cases = [
  ...Object.keys(TRANSPORTS).map((name) => [name, 'yaml']),
  ['file', 'marshal'],
  ['pipe', 'marshal+sign+yaml'],
  ['tcp', 'marshal'],
  ['tcp', 'yaml+sign+marshal'],
  ['tcp', 'xml'],
  ['http', 'yaml+json'],
  ['http', 'marshal+base64'],
  ['zmq', 'marshal'],
  ['beanstalk', 'marshal+zlib'],
]

describe.each(cases)('%s with %s', (name, coder) => {
  async function open() {
    const url = SCHEMES[name]
      ? `${SCHEMES[name]}://127.0.0.1:${await freePort()}`
      : join(tempDir(), 'messages')
    const transport = TRANSPORTS[name](url, { coder: coderNamed(coder) })
    if (transport.startConduit) onTestFinished((await transport.startConduit()).stop)
    return { url, transport: closeAfter(transport) }
  }

  test('Ruby calls us', async () => {
    const { url, transport } = await open()
    const seen = collector()
    const Shop = service('Shop', {
      placeOrder(...order) {
        seen.add(order)
        return { state: Symbol.for('ok'), note: 'né' }
      },
      refuse() {
        throw new (class Refusal extends Error {})('no way')
      },
    })
    closeAfter(await serve(transport, [Shop, Basket], { onError() {} }))
    const printed = await runRuby(
      coder,
      `calls = [[Shop, :place_order, :book, { to: 'Zoë 日本' }], [Shop, :refuse], [Shop, :missing], [Basket.new([1, 2]), :item_count], [Shop, :place_order]]
       CLIENTS[ARGV[0]].call(ARGV[1]) { |send| calls.each { |call| send.call(message(*call))&.then { |reply| puts JSON.dump([outcome(reply)].flatten.map { |v| v.is_a?(Hash) ? v.to_a.inspect : v }) } } }`,
      name,
      url,
    )
    expect(await seen.until(2)).toEqual([['book', { to: 'Zoë 日本' }], []])
    const placed = '[[:state, :ok], [:note, "né"]]'
    const answers = [
      placed,
      'RuntimeError: no way',
      expect.stringMatching(/^NoMethodError: .*missing/),
      2,
      placed,
    ]
    expect(JSON.parse(`[${printed.replaceAll('\n', ',')}]`).flat()).toEqual(transport.oneWay ? [] : answers)
  })

  test('we call Ruby', async () => {
    const { url, transport } = await open()
    const shop = client(remote('Shop'), transport)
    const startServer = () => startRuby(coder, 'SERVERS[ARGV[0]].call(ARGV[1])', name, url)
    let server = name === 'file' ? undefined : startServer()
    await server?.line(/ready/)
    await shop.$with({ oneWay: true }).describe(Symbol.for('book'), 'Zoë 日本')
    server ??= startServer()
    expect(await server.line(/ran/)).toBe('ran [:book, "Zoë 日本"]')
    if (transport.oneWay) return

    const values = Array.from({ length: 20 }, (_, index) => ({ index, text: `né ${index}` }))
    const [failure, count, ...answers] = await Promise.all([
      rejection(shop.refuse()),
      client(new Basket([1, 2, 3]), transport).itemCount(),
      ...values.map((value) => shop.sendBack(value)),
    ])
    expect(failure).toMatchObject({
      name: 'ArgumentError',
      message: 'no way',
      stack: expect.stringContaining('peer.rb'),
    })
    expect([count, answers]).toEqual([3, values])
  })
})

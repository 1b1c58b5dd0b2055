import { client, serve, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { expect, test } from 'vitest'
import { Dealer, Router } from 'zeromq'
import { zmq } from '../src/index.js'

const ANY_PORT = 'tcp://127.0.0.1:0'
const held = collector()
const Api = service('Api', { echo: async (value) => value, hold: () => new Promise(held.add) })
const request = (value) => JSON.stringify({ receiver: 'Api', selector: 'echo', arguments: [value] })

test.each([
  ['says that it takes bundles gets them', 'bundles', 1],
  ['answers pings and no more gets a message for each call', '', 3],
])('a server that %s', async (_, acceptance, messages) => {
  const socket = closeAfter(new Router())
  await socket.bind('tcp://127.0.0.1:*')
  const { echo } = client(Api, closeAfter(zmq(socket.lastEndpoint)))
  const first = echo()
  const [caller, offer] = await socket.receive()
  await socket.send([caller, 'asir!', '', acceptance])
  await socket.send([caller, offer, '', '{}'])
  await first
  const answers = Promise.all(['a', 'b', 'c'].map((value) => echo(value)))
  const envelopes = []
  while (envelopes.length < messages) envelopes.push(String((await socket.receive())[1]))
  expect(envelopes).toEqual(
    acceptance ? [expect.stringMatching(/^asir\*\[2,\d+,3,\d+,4,\d+\]$/)] : ['2', '3', '4'],
  )
  for (const id of ['2', '3', '4']) await socket.send([caller, id, '', `{"result":${id}}`])
  expect(await answers).toEqual([2, 3, 4])
})

test('a bundle is answered by one, and an envelope that only looks like one by a plain reply', async () => {
  const server = closeAfter(await serve(zmq(ANY_PORT), [Api]))
  const socket = closeAfter(new Dealer())
  socket.connect(server.url)
  const ask = async (...frames) => (await socket.send(frames).then(() => socket.receive())).map(String)
  const size = request(1).length
  expect(await ask(`asir*[7,${size},8,${size}]`, '', request(1) + request(2))).toEqual([
    'asir*[7,12,8,12]',
    '',
    '{"result":1}{"result":2}',
  ])
  for (const envelope of ['asir*[7,3]', 'asir*[7]', 'asir*[', 'asir*[]', 'asir*[7,-1]'])
    expect(await ask(envelope, '', request(1))).toEqual([envelope, '', '{"result":1}'])
})

test('calls that share a bundle end and fail alone, whatever their text and size', async () => {
  const server = closeAfter(await serve(zmq(ANY_PORT, { maxPayload: 200_000 }), [Api], { onError() {} }))
  const api = client(Api, closeAfter(zmq(server.url)))
  await api.echo()
  const slow = api.hold()
  const values = Array.from({ length: 100 }, (_, index) => 'é读😀\ud800'.repeat(index * 30))
  const [refused, ...echoed] = await Promise.all([
    api.echo('x'.repeat(200_000)).catch((error) => error.code),
    ...values.map((value) => api.echo(value)),
  ])
  expect([refused, echoed]).toEqual(['too_large', values])
  ;(await held.until(1))[0]('late')
  expect(await slow).toBe('late')
})

import { once } from 'node:events'
import net from 'node:net'
import { client, FrameReader, frame, serve, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { tcp } from '../src/index.js'

const Echo = service('Echo', { echo: async (value) => value })
const rows = Array.from({ length: 50 }, (_, id) => ({ id, name: `name ${id}` }))

function framesOn(socket) {
  onTestFinished(() => void socket.destroy())
  const frames = collector()
  const reader = new FrameReader({ onFrame: (payload, label) => frames.add([label, String(payload)]) })
  socket.on('data', (chunk) => reader.push(chunk)).on('error', () => {})
  return frames
}

test.each([
  [true, ['hello=', 'tables=', 'results=1'], '{"shapes":[["id","name"]]'],
  [undefined, ['hello=', 'results=1'], '[[[{"id":0'],
])('a server answers a greeting whose tables is %s in kind', async (tables, labels, start) => {
  const { url } = closeAfter(await serve(tcp('tcp://127.0.0.1:0'), [Echo]))
  const socket = net.connect(Number(new URL(url).port), '127.0.0.1')
  const frames = framesOn(socket)
  socket.write(frame(JSON.stringify({ id: 'a', window: 1024, tables }), 'abort='))
  socket.write(frame(JSON.stringify([['Echo', 'echo', [rows]]]), 'calls=1'))
  const got = await frames.until(labels.length)
  expect([got.map(([label]) => label), got.at(-1)[1].slice(0, start.length)]).toEqual([labels, start])
})

test('a caller writes tables once its server has said that it reads them', async () => {
  const server = closeAfter(net.createServer())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { echo } = client(Echo, closeAfter(tcp(`tcp://127.0.0.1:${server.address().port}`)))
  const first = echo(rows)
  const [socket] = await once(server, 'connection')
  const frames = framesOn(socket)
  expect((await frames.until(2))[1][1]).toMatch(/^\[\["Echo"/)
  socket.write(frame('', 'hello=') + frame('', 'tables=') + frame('[[]]', 'results=1'))
  await first
  const second = echo(rows)
  expect((await frames.until(3))[2][1]).toMatch(/^\{"shapes"/)
  socket.end(frame('[[]]', 'results=2'))
  await second
})

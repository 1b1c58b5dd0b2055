import { once } from 'node:events'
import { createServer } from 'node:http'
import { json, serve, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { http, nodeHandler } from '../src/index.js'
import { writeTogether } from '../src/server/write-together.js'

const Api = service('Api', { echo: async (value) => value })
const nested = (levels) => (levels === 0 ? 0 : [nested(levels - 1)])

async function poster(options) {
  const server = closeAfter(await serve(http('http://127.0.0.1:0/', options), [Api], { onError() {} }))
  return async (value) => {
    const body = JSON.stringify({ receiver: 'Api', selector: 'echo', arguments: [value] })
    const response = await fetch(server.url, { method: 'POST', body })
    return { status: response.status, ...(await response.json()) }
  }
}

test('many plain calls at once each get their own answer', async () => {
  const post = await poster()
  const numbers = Array.from({ length: 200 }, (_, index) => index)
  expect(await Promise.all(numbers.map(post))).toEqual(numbers.map((result) => ({ status: 200, result })))
})

test('maxDepth holds for a plain call, whatever came before it', async () => {
  const post = await poster({ coder: json({ maxDepth: 4 }) })
  const statuses = []
  for (const levels of [5, 1, 4, 5, 4, 900]) statuses.push((await post(nested(levels))).status)
  expect(statuses).toEqual([413, 200, 200, 413, 200, 413])
})

test("a turn's first write is at once, and the others wait for its end unless it grows long", async () => {
  await new Promise(setImmediate)
  const written = []
  const write = (name) => writeTogether(() => written.push(name))
  write('first')
  write('second')
  expect(written).toEqual(['first'])
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
  write('after a slow method')
  write('last')
  expect(written).toEqual(['first', 'second', 'after a slow method'])
  await new Promise(setImmediate)
  expect(written.at(-1)).toBe('last')
})

test('every answer has been written by the time that a handler has closed', async () => {
  const held = collector()
  const handler = nodeHandler([service('Held', { wait: () => new Promise(held.add) })])
  const responses = []
  const server = createServer((request, response) => responses.push(response) && handler(request, response))
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const body = JSON.stringify({ receiver: 'Held', selector: 'wait' })
  const answers = [1, 2, 3].map(() =>
    fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body }),
  )
  for (const release of await held.until(3)) release()
  await handler.close()
  expect(responses.map(({ writableEnded }) => writableEnded)).toEqual([true, true, true])
  await Promise.all(answers)
})

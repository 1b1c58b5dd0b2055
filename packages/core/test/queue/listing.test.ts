import { expect, test } from 'vitest'
import { defineQueue } from '../../src/driver/index.js'
import { client, remote } from '../../src/index.js'

async function setUp(count, skips) {
  const queue = { payloads: [], read: 0 }
  const transport = defineQueue({
    address: 'array',
    connect() {},
    disconnect() {},
    put: (_, jobs) => void queue.payloads.push(...jobs.map(({ payload }) => payload)),
    jobs: {
      skips,
      list: () => [],
      listPlain(_, _state, limit, skip) {
        const page = queue.payloads.slice(skips ? skip : 0).slice(0, limit)
        queue.read += page.length
        return page
      },
    },
  })
  await Promise.all(Array.from({ length: count }, (_, index) => client(remote('Work'), transport).run(index)))
  let after
  async function nextPage() {
    const page = await transport.queue.list({ state: 'ready', limit: 10, after })
    after = page.at(-1)?.cursor
    return page.map(({ message }) => message.arguments[0])
  }
  return { queue, nextPage }
}

test('paging reads each plain job about once', async () => {
  const { queue, nextPage } = await setUp(300, true)
  const seen = []
  while (seen.length < 300) seen.push(...(await nextPage()))
  expect(seen).toEqual([...Array(300).keys()])
  expect(queue.read).toBeLessThan(350)
})

test.each([true, false])('a page follows the last while the queue moves, with skips: %s', async (skips) => {
  const { queue, nextPage } = await setUp(100, skips)
  for (let page = 0; page < 4; page++) await nextPage()
  const firsts = []
  for (const taken of [3, 30, 40]) {
    queue.payloads.splice(0, taken)
    firsts.push((await nextPage())[0])
  }
  expect(firsts).toEqual([40, 50, 73])
})

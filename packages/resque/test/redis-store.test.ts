import { client, dedupe, local, serve, service } from '@asir/core'
import { closeAfter, collector, rejection, startCode } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { redisStore, resque } from '../src/index.js'

async function start(options) {
  const transport = closeAfter(resque('redis://127.0.0.1:0', options))
  const conduit = await transport.startConduit()
  onTestFinished(conduit.stop)
  const use = () => dedupe({ store: closeAfter(redisStore(transport.address, { lease: 300 })) })
  return { transport, conduit, use }
}

const message = () => ({ receiver: 'Work', selector: 'run', arguments: [], identifier: 'same' })

test('workers that share the store run a message once, and all answer with its result', async () => {
  const { use } = await start()
  let runs = 0
  const Work = service('Work', { run: async () => new Date(++runs) })
  const results = await Promise.all([1, 2, 3].map(() => local([Work], { use: use() }).send(message())))
  expect([runs, ...results.map(({ result }) => result)]).toEqual([1, new Date(1), new Date(1), new Date(1)])
})

test("a killed worker's claim runs out", async () => {
  const { transport, use } = await start()
  const child = startCode(`
    import { dedupe, local, service } from '@asir/core'
    import { redisStore } from '@asir/resque'
    const Work = service('Work', { run: () => new Promise(() => console.log('running')) })
    await local([Work], { use: dedupe({ store: redisStore('${transport.address}', { lease: 300 }) }) }).send(${JSON.stringify(message())})`)
  await child.line(/running/)
  const answer = local([service('Work', { run: () => 'here' })], { use: use() }).send(message())
  await child.kill()
  expect(await answer).toMatchObject({ result: 'here' })
})

test("a job's failure is not remembered, so its attempts and an operator's retry run", async () => {
  const { transport, use } = await start({ attempts: 2, backoff: { delay: 0 }, reply: true })
  const runs = collector()
  const Work = service('Work', {
    run() {
      runs.add()
      throw new Error('again')
    },
  })
  closeAfter(await serve(transport, [Work], { use: use() }))
  await rejection(client(Work, transport).run())
  await transport.queue.retryFailed((await transport.queue.listFailed())[0].id)
  expect(await runs.until(4)).toHaveLength(4)
})

test('without its store, nothing runs', async () => {
  const { conduit, use } = await start()
  await conduit.stop()
  const result = await local([service('Work', { run: () => 'ran' })], { use: use() }).send(message())
  expect(result.exception.fields).toMatchObject({ code: 'unavailable', mayHaveRun: false })
})

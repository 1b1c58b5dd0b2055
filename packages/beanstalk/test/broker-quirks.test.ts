import { client, serve, service } from '@asir/core'
import { closeAfter, collector } from '@asir/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { beanstalk } from '../src/index.js'

async function start(options) {
  const transport = closeAfter(beanstalk('beanstalk://127.0.0.1:0', options))
  const conduit = await transport.startConduit()
  onTestFinished(conduit.stop)
  return { transport, conduit }
}

test.each(['2024-01-01', '010', '1e3', 'True', 'null', '.inf'])(
  'the tube %s lists and retries its failed jobs',
  async (tube) => {
    const { transport } = await start({ tube })
    const Work = service('Work', { fail: () => Promise.reject(new Error('no')) })
    const worker = await serve(transport, [Work], { onError() {} })
    await Promise.all([1, 2].map(() => client(Work, transport).fail()))
    await expect.poll(() => transport.queue.counts()).toMatchObject({ failed: 2 })
    await worker.close()
    const [first, second] = await transport.queue.listFailed()
    expect([
      await transport.queue.retryFailed(first.id),
      await transport.queue.removeFailed(second.id),
    ]).toEqual([true, true])
    expect(await transport.queue.counts()).toMatchObject({ ready: 1, failed: 0 })
  },
)

test('a reply that a draining broker refuses is reported', async () => {
  const { transport, conduit } = await start({ reply: true })
  const [events, errors] = [collector(), collector()]
  const Work = service('Work', { slow: () => events.add('started') ?? events.until(2), quick() {} })
  closeAfter(await serve(transport, [Work], { onError: errors.add, concurrency: 2 }))
  const work = client(Work, transport)
  work.slow().catch(() => {})
  await events.until(1)
  process.kill(conduit.pid, 'SIGUSR1')
  await expect
    .poll(() =>
      work
        .$with({ oneWay: true })
        .quick()
        .catch((error) => error.message),
    )
    .toMatch('DRAINING')
  events.add('go')
  expect((await errors.until(1))[0].message).toMatch(/its result cannot be sent.*DRAINING/)
})

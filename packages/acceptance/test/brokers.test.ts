import { beanstalk } from '@asir/beanstalk'
import { client, fallback, local, serve, service, sleep } from '@asir/core'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { closeAfter, collector, freePort, rejection, runCode, tempDir } from '@asir/test-support'
import { describe, expect, onTestFinished, test } from 'vitest'

describe.each([
  ['beanstalk', beanstalk, 'beanstalk://'],
  ['resque', resque, 'redis://'],
  ['postgres', postgres, 'postgres://postgres@'],
])('%s', (name, create, scheme) => {
  async function setUp(options) {
    const url = `${scheme}127.0.0.1:${await freePort()}`
    const transport = closeAfter(create(url, options))
    const dir = tempDir()
    const seen = collector()
    const Work = service('Work', {
      add: seen.add,
      now: () => seen.add(Date.now()),
      // Here the time itself is the subject.
      last: (ms) => Promise.all([seen.add('started'), sleep(ms)]).then(() => seen.add('ended')),
    })
    async function startBroker() {
      const conduit = await transport.startConduit({ dir })
      onTestFinished(conduit.stop)
      return { kill: () => process.kill(conduit.pid, 'SIGKILL') && conduit.exited }
    }
    const startWorker = async () =>
      closeAfter(await serve(create(url, options), [Work], { onError() {}, concurrency: 4 }))
    return { url, transport, seen, Work, work: client(Work, transport), startBroker, startWorker }
  }

  test('while the broker is down, sends are unavailable and fall back; then both ends go on', async () => {
    const { transport, work, Work, seen, startBroker, startWorker } = await setUp()
    expect(await rejection(startWorker())).toMatchObject({ code: 'unavailable' })
    const broker = await startBroker()
    await startWorker()
    await work.add('before')
    await expect.poll(transport.queue.counts).toMatchObject({ ready: 0, running: 0 })
    await broker.kill()
    expect(await rejection(work.add('refused'))).toMatchObject({ code: 'unavailable', mayHaveRun: false })
    await client(Work, fallback([transport, local([Work])])).add('fell back')
    await startBroker()
    await work.add('after')
    expect(await seen.until(3)).toEqual(['before', 'fell back', 'after'])
  })

  test('a delay survives a restart, and does not fire early', async () => {
    const { work, seen, startBroker, startWorker } = await setUp()
    const broker = await startBroker()
    const due = Date.now() + 1500
    await work.$with({ delay: new Date(due) }).now()
    await broker.kill()
    await startBroker()
    await startWorker()
    expect((await seen.until(1))[0]).toBeGreaterThanOrEqual(due)
  })

  test('a call that waits for its reply settles when the broker dies, and the next is answered', async () => {
    const { transport, work, seen, startBroker, startWorker } = await setUp({ reply: true })
    const broker = await startBroker()
    const failure = rejection(work.add(1))
    await expect.poll(transport.queue.counts).toMatchObject({ ready: 1 })
    await broker.kill()
    expect(await failure).toMatchObject({ code: 'connection_lost', mayHaveRun: true })
    await startBroker()
    await startWorker()
    await work.add(2)
    expect(seen.items).toEqual([1, 2])
  })

  test('a job that runs longer than its lease runs once, with two workers', async () => {
    const { work, seen, startBroker, startWorker } = await setUp({ lease: 2000 })
    await startBroker()
    await Promise.all([startWorker(), startWorker()])
    await work.last(5000)
    expect(await seen.until(2)).toEqual(['started', 'ended'])
  })

  test('a worker and a caller close, and their process ends, after the broker has died', async () => {
    const ended = await runCode(`
      import { client, serve, service } from '@asir/core'
      import { ${name} } from '@asir/${name}'
      const transport = ${name}('${scheme}127.0.0.1:0')
      const conduit = await transport.startConduit()
      const Work = service('Work', { run() {} })
      const server = await serve(transport, [Work], { onError() {} })
      await client(Work, transport).run()
      await conduit.stop()
      await client(Work, transport).run().catch((error) => console.log(error.code))
      await Promise.all([server.close(), transport.close()])`)
    expect(ended).toEqual({ code: 0, stdout: 'unavailable\n', stderr: '' })
  })

  test('a conduit says when its port is taken, its arguments are wrong or its program is missing', async () => {
    const { url, transport, startBroker } = await setUp()
    expect((await rejection(transport.startConduit({ args: ['--no-such-flag', '1'] }))).message).toContain(
      'it exited',
    )
    const { stderr } = await runCode(
      `import { ${name} } from '@asir/${name}'; await ${name}('${url}').startConduit().then(({ stop }) => stop())`,
      { env: { PATH: '' } },
    )
    // PostgreSQL's programs are found without the PATH.
    expect(stderr).toMatch(name === 'postgres' ? /^$/ : /install it with apt-get/)
    await startBroker()
    expect((await rejection(startBroker())).message).toContain('EADDRINUSE')
  })
})

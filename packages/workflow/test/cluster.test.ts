import { execFileSync } from 'node:child_process'
import { remote } from '@asir/core'
import { resque } from '@asir/resque'
import { freePort, rejection, start, tempDir } from '@asir/test-support'
import { expect, test } from 'vitest'
import { event, send, workflow } from '../src/index.js'
import { serving, story, until } from './queues.js'

test('in Redis Cluster, a run has events, children on two queues, and undos', {
  timeout: 60_000,
}, async () => {
  const [port, bus] = [String(await freePort()), String(await freePort())]
  const settings = ['--bind', '127.0.0.1', '--port', port, '--dir', tempDir(), '--save', '']
  await start('redis-server', [...settings, '--cluster-enabled', 'yes', '--cluster-port', bus]).line(
    /Ready to accept/,
  )
  const cluster = (...words) => String(execFileSync('redis-cli', ['-p', port, 'cluster', ...words]))
  cluster('addslotsrange', '0', '16383')
  await until(() => cluster('info')).toContain('cluster_state:ok')

  const on = (queue) => () => resque(`redis://127.0.0.1:${port}`, { queue })
  const [Go, Self, undone] = [event('go'), remote('Flows'), []]
  const other = await serving(on('other'), { echo: (value) => -value })
  const { jobs, flows } = await serving(on('own'), {
    echo: (value) => value,
    run: workflow(async (flow) => {
      const value = await flow.wait(Go)
      const results = await Promise.all([
        flow.child(Self).echo(value),
        flow.child(Self, other.jobs).echo(value),
      ])
      flow.undo(() => undone.push(...results))
      await flow.wait(event('never'))
    }),
  })
  const job = await flows.$job().run()
  await send(jobs, job.id, Go, 7)
  await until(() => story(job)).toContain('wait never waiting')
  await job.cancel()
  expect([await rejection(job.result()), undone]).toMatchObject([{ code: 'aborted' }, [7, -7]])
})

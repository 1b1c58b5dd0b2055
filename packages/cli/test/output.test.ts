import { freePort } from '@asir/test-support'
import { expect, test } from 'vitest'
import { project } from './project.js'

const TEXT = 'a\nforged\n    at forged\rforged\u2028forged\u2029\u0085\u009b2J\u001b[2J\u007f\u202e\u2066z'

test("a caller's text starts no line and sends no control character, whatever prints it", async () => {
  const { asir, launch, json } = project(
    `transports: { api: tcp('tcp://127.0.0.1:${await freePort()}'), jobs: file('jobs.log') }`,
  )
  const call = (name, method, ...flags) =>
    asir(['call', name, `Work.${method}`, JSON.stringify(TEXT), ...flags])
  await Promise.all([asir('start api'), call('jobs', 'raise')])
  const [worker, tail] = [launch('run jobs'), launch('taillog api')]
  await worker.line(/failed/)
  const workerOutput = await worker.kill('SIGTERM')
  const outputs = await Promise.all([
    call('api', 'echo'),
    call('api', 'raise', '--verbose'),
    call('api', 'raise', '--json'),
    ...['inspect jobs.log', 'inspect jobs.log --json', 'replay jobs.log', 'failed list jobs'].map((words) =>
      asir(words),
    ),
  ])
  await call('api', 'crash')
  await tail.line(/is down/)
  for (const { stdout, stderr } of [...outputs, workerOutput, await tail.kill('SIGTERM')]) {
    expect(stdout + stderr).toContain('forged')
    expect(stdout + stderr).not.toMatch(/^\s*(at )?forged|(?!\n)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/mu)
  }
  expect(JSON.parse(outputs[0].stdout)).toEqual([TEXT])
  expect((await json('failed list jobs'))[0].message.arguments).toEqual([TEXT])
})

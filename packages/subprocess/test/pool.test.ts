import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, remote, serve } from '@asir/core'
import { closeAfter, rejection, runCode, startCode, tempDir } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { parent, subprocess, thread } from '../src/index.js'

const WORKER = 'test/worker.js'
const quiet = { grace: 100, onError() {} }
const work = (transport) => client(remote('Work'), closeAfter(transport))

describe.each([subprocess, thread])('$name', (create) => {
  const program = (
    module,
    body,
  ) => `import { client, remote } from '@asir/core'; import { ${create.name} } from '@asir/subprocess'
    const work = client(remote('Work'), ${create.name}('${module}')); ${body}`

  test('spreads calls over its workers', async () => {
    const { who } = work(create(WORKER, { workers: 3, ...quiet }))
    const names = new Set(await Promise.all(Array.from({ length: 9 }, () => who())))
    expect([names.size, names.has(`${process.pid}:0`)]).toEqual([3, false])
  })

  test('finishes one-way work after the caller reaches its end, and then exits', async () => {
    const path = join(tempDir(), 'done')
    const body = `for (let i = 0; i < 30; i++) await work.$with({ oneWay: true }).appendLater(${JSON.stringify(path)}, 'x'.repeat(5000))`
    // The output closes only when the child, which shares it, has gone too.
    expect(await runCode(program(WORKER, body))).toEqual({ code: 0, stdout: '', stderr: '' })
    expect(readFileSync(path, 'utf8')).toHaveLength(30)
  })

  test("loads TypeScript under the parent's loader", async () => {
    const ended = await runCode(program('test/typed-worker.ts', 'console.log(await work.double(21))'), {
      flags: ['--import', 'tsx'],
    })
    expect(ended).toEqual({ code: 0, stdout: '42\n', stderr: '' })
  })

  test('a module that does not serve is unavailable, and says why', async () => {
    const { stdout } = await runCode(
      program('missing.js', 'await work.who().catch((error) => console.log(error.code, error.message))'),
    )
    expect(stdout).toMatch(/^unavailable .*missing\.js.*before it called serve/)
  })

  test('Terminate ends a worker, and the next call gets a new one', async () => {
    const { who, terminate } = work(create(WORKER, quiet))
    const first = await who()
    await expect(terminate()).rejects.toMatchObject({ code: 'unforwardable' })
    expect(await who().catch((error) => (error.mayHaveRun ? first : who()))).not.toBe(first)
  })
})

test('a killed child fails its own calls only, and is replaced', async () => {
  const transport = subprocess(WORKER, { workers: 2, ...quiet })
  const { who } = work(transport)
  const probe = client(remote('asir.Probe'), transport)
  const [victim, survivor] = await Promise.all([who(), who()])
  const [lost, kept] = [rejection(probe.hold('a')), probe.$with({ delay: 500 }).echo('kept')]
  process.kill(Number.parseInt(victim, 10), 'SIGKILL')
  expect(await lost).toMatchObject({ code: 'unforwardable', message: expect.stringContaining('SIGKILL') })
  expect(await kept).toBe('kept')
  const names = await Promise.all([who(), who()])
  expect([names.includes(survivor), names.includes(victim)]).toEqual([true, false])
})

test('a child does not outlive a killed parent, even in the middle of a call', async () => {
  const program =
    startCode(`import { client, remote } from '@asir/core'; import { subprocess } from '@asir/subprocess'
    await client(remote('Work'), subprocess('${WORKER}')).stall()`)
  await program.line(/stalled/)
  expect((await program.kill()).stderr).toBe('')
})

test('parent() outside a worker says so', async () => {
  await expect(serve(parent(), [])).rejects.toThrow('subprocess() or thread() started')
})

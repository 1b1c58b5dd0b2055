import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { client, frame, serve, service } from '@asir/core'
import { closeAfter, collector, run, runCode, startCode, tempDir } from '@asir/test-support'
import { expect, test } from 'vitest'
import { pipe } from '../../src/index.js'

async function served() {
  const path = join(tempDir(), 'a pipe')
  const [seen, errors] = [collector(), collector()]
  const Notes = service('Notes', { add: seen.add })
  closeAfter(await serve(pipe(path), [Notes], { onError: errors.add }))
  return { path, seen, errors, Notes }
}
const IMPORTS = "import { client, remote, serve } from '@asir/core'; import { pipe } from '@asir/file';"

test('is a private FIFO that takes large messages from several writers, and outlives them', async () => {
  const { path, seen, errors, Notes } = await served()
  expect([statSync(path).isFIFO(), statSync(path).mode & 0o777]).toEqual([true, 0o600])
  const writer = (letter) =>
    runCode(`${IMPORTS} const notes = client(remote('Notes'), pipe(${JSON.stringify(path)}))
      for (let i = 0; i < 20; i++) notes.add('${letter}'.repeat(300_000))`)
  await Promise.all([...'abc'].map(writer))
  await client(Notes, closeAfter(pipe(path))).add('after')
  expect([new Set(await seen.until(61)).size, errors.items]).toEqual([4, []])
})

test('garbage costs only itself', async () => {
  const { path, seen, errors } = await served()
  await writeFile(path, `hello\n${frame('{"receiver":"Notes","selector":"add","arguments":[1]}')}`)
  expect([await seen.until(1), errors.items]).toMatchObject([[1], [{ code: 'decode' }]])
})

test('pipes without peers block no thread', async () => {
  const dir = tempDir()
  for (let index = 0; index < 5; index++) {
    closeAfter(await serve(pipe(join(dir, `read${index}`)), []))
    await run('mkfifo', [join(dir, `write${index}`)])
  }
  expect(await readFile(import.meta.filename)).not.toHaveLength(0)
  const { stdout, code } = await runCode(`${IMPORTS} for (let i = 0; i < 5; i++)
    client(remote('Notes'), pipe(${JSON.stringify(dir)} + '/write' + i)).add().catch((error) => console.log(error.code))`)
  expect([stdout, code]).toEqual(['unavailable\n'.repeat(5), 0])
})

test('a writer times out and exits when the server has stopped reading', async () => {
  const path = JSON.stringify(join(tempDir(), 'pipe'))
  const server = startCode(`${IMPORTS} await serve(pipe(${path}), []); console.log('up')`)
  await server.line()
  server.process.kill('SIGSTOP')
  const { stdout, code } = await runCode(`${IMPORTS} client(remote('Notes'), pipe(${path}), { timeout: 200 })
    .add('x'.repeat(1e6)).catch((error) => console.log(error.code, error.mayHaveRun))`)
  expect([stdout, code]).toEqual(['timeout false\n', 0])
})

test('leaves a regular file alone', async () => {
  const { Notes } = await served()
  const path = join(tempDir(), 'log')
  writeFileSync(path, 'mine')
  await expect(client(Notes, pipe(path)).add()).rejects.toThrow('not a named pipe')
  await expect(serve(pipe(path), [])).rejects.toThrow('not a named pipe')
  expect(readFileSync(path, 'utf8')).toBe('mine')
})

import {
  copyFileSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { client, remote, serve, service } from '@asir/core'
import { closeAfter, collector, tempDir } from '@asir/test-support'
import { expect } from 'vitest'
import { file } from '../src/index.js'

export function queue(options, path = join(tempDir(), 'jobs.log')) {
  const transport = file(path, options)
  const [seen, errors] = [collector(), collector()]
  const Jobs = service('Jobs', {
    run(value) {
      seen.add(value)
      if (value === 'throw') throw new Error('refused')
    },
  })
  const jobs = client(remote('Jobs'), transport)
  const onError = (error) => errors.add(error.message)
  const start = async () => closeAfter(await serve(transport, [Jobs], { onError }))
  /** Runs a worker until nothing is left, holds it to what `counts` promised, and gives what it ran. */
  async function drain() {
    const [before, { ready }] = [seen.items.length, await transport.queue.counts()]
    const server = await start()
    await seen.until(before + ready)
    // Whatever else it would run comes before this.
    await jobs.run('end')
    await seen.until((items) => items.length > before && items.at(-1) === 'end')
    await server.close()
    const ran = seen.items.slice(before, -1)
    expect([ran.length, (await transport.queue.counts()).ready]).toEqual([ready, 0])
    return ran
  }
  return { path, beside: (name) => join(dirname(path), name), transport, seen, errors, jobs, start, drain }
}

export function copyAndTruncate(from, to) {
  copyFileSync(from, to)
  truncateSync(from)
}

export function compress(from, to) {
  writeFileSync(`${to}.gz`, gzipSync(readFileSync(from)))
  rmSync(from)
}

export function moveInto(from, to) {
  mkdirSync(dirname(to), { recursive: true })
  renameSync(from, to)
}

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, remote, serve, service, sleep } from '@asir/core'
import { http } from '@asir/http'
import { closeAfter, collector, start, tempDir } from '@asir/test-support'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { OFFLINE, WORKERD } from './runtimes/binaries.js'
import { program } from './runtimes/projects.js'

// At a later date, Node's modules and globals may be there without the flag.
const config = (flags) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "edge.js", esModule = embed "edge.js")],
        compatibilityDate = "2025-10-01",
        compatibilityFlags = ${JSON.stringify(flags)},
      )),
      (name = "internet", network = (allow = ["local"])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`

describe.each([[[]], [['nodejs_compat']]])('workerd with the flags %j', (flags) => {
  async function setUp() {
    const notes = collector()
    // Here the time itself is the subject.
    const Origin = service('Origin', { note: notes.add, slow: (value, ms) => sleep(ms).then(() => value) })
    const origin = closeAfter(await serve(http('http://127.0.0.1:0'), [Origin]))
    const cwd = tempDir()
    await build({
      entryPoints: [program('edge.mjs')],
      outfile: join(cwd, 'edge.js'),
      bundle: true,
      format: 'esm',
      // As Wrangler resolves.
      conditions: ['workerd', 'worker', 'browser'],
      define: { ORIGIN: JSON.stringify(origin.url) },
    })
    writeFileSync(join(cwd, 'config.capnp'), config(flags))
    const workerd = start(WORKERD, ['serve', 'config.capnp', '--verbose', '--control-fd=1'], {
      cwd,
      env: { ...OFFLINE, PWD: cwd },
    })
    const { port } = JSON.parse(await workerd.line(/"listen"/))
    const url = `http://127.0.0.1:${port}`
    // A transport for each, so that every call is a request of its own.
    const edge = (path = '/', options = {}) => client(remote('Edge'), closeAfter(http(url + path, options)))
    const complaints = async () => (await workerd.kill()).stderr
    return { url, edge, notes, complaints }
  }

  test('concurrent requests each get signs of life, also after the first has ended', async () => {
    const { edge, complaints } = await setUp()
    const errors = []
    const options = { silenceTimeout: 1000, onError: (error) => errors.push(error) }
    const calls = [300, 1600, 1600].map((ms, index) => edge('/', options).slow(index, ms))
    expect(await Promise.all(calls)).toEqual([0, 1, 2])
    expect([errors, await complaints()]).toEqual([[], ''])
  })

  test('concurrent requests share a client, each with its own timeouts', async () => {
    const { edge, complaints } = await setUp()
    expect(await edge().relay('first', 0)).toEqual(['first', 'first'])
    const calls = [0, 300, 1300, 1300].map((ms, index) => edge().relay(index, ms))
    expect(await Promise.all([edge().impatient(), ...calls])).toEqual([
      'timeout',
      ...[0, 1, 2, 3].map((index) => [index, index]),
    ])
    expect(await complaints()).not.toMatch(/request|global scope/)
  })

  test('requests take turns under small limits', async () => {
    const { edge, complaints } = await setUp()
    // A caller with a limit of its own names it, and the server then traces its calls.
    const narrow = () => edge('/narrow', { maxCalls: 2 })
    expect(await Promise.all([0, 1, 2].map((index) => narrow().slow(index, 50)))).toEqual([0, 1, 2])
    expect(await narrow().echo(new Date(5))).toEqual(new Date(5))
    expect(await complaints()).toBe('')
  })

  test('an acknowledged one-way call runs to its end', async () => {
    const { url, edge, notes } = await setUp()
    await edge().$with({ oneWay: true }).report('framed')
    const body = JSON.stringify({ receiver: 'Edge', selector: 'report', arguments: ['plain'], oneWay: true })
    const plain = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
    expect(plain.status).toBe(202)
    expect((await notes.until(2)).sort()).toEqual(['framed', 'plain'])
  })
})

import { once } from 'node:events'
import { client, currentCall, remote, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { certificates, closeAfter, collector, freePort, rejection, start, tempDir } from '@asir/test-support'
import { faultProxy } from '@asir/testing'
import { describe, expect, test } from 'vitest'
import { BUN, DENO, OFFLINE } from './runtimes/binaries.js'
import { program } from './runtimes/projects.js'

const { server: identity, stranger } = await certificates()
const ECHOED = ['é'.repeat(100_000), new Date(5)]
const transportFor = (url, tls) => (url.startsWith('http') ? http : tcp)(url, tls ? { tls } : {})
const isSecure = (scheme) => ['https', 'tls'].includes(scheme)

async function nodePeer(scheme, methods) {
  const transport = transportFor(`${scheme}://127.0.0.1:0`, isSecure(scheme) && identity)
  const Work = service('Work', { echo: (value) => value, ...methods })
  return closeAfter(await serve(transport, [Work], { onError() {}, grace: 100 })).url
}

describe.each([
  ['Bun', BUN, ['run', '--no-install']],
  ['Deno', DENO, ['run', '--allow-all', '--no-lock', '--no-remote', '--node-modules-dir=manual']],
])('%s', (_, binary, flags) => {
  const launch = (args, tls) =>
    start(binary, [...flags, program('end.mjs'), ...args], {
      env: { ...OFFLINE, DENO_DIR: tempDir(), TLS: tls ? JSON.stringify(tls) : undefined },
    })

  /** What a scene found, once its process has ended by itself. */
  async function call(url, scene, tls) {
    const { code, stdout, stderr } = await launch(['call', url, scene], tls).ended
    expect(code, stderr).toBe(0)
    return JSON.parse(stdout)
  }

  async function expectServing(end, tls) {
    const work = client(remote('Work'), closeAfter(transportFor(await end.line(/:\/\/127/), tls)))
    expect(await Promise.all(ECHOED.map((value) => work.echo(value)))).toEqual(ECHOED)
    const controller = new AbortController()
    const held = rejection(work.$with({ signal: controller.signal }).hold())
    await end.line(/^holding$/)
    controller.abort()
    expect(await held).toMatchObject({ code: 'aborted' })
    await end.line(/^aborted$/)
  }

  test.each(['http', 'https', 'tcp', 'tls'])('calls Node over %s, and exits when idle', async (scheme) => {
    const found = await call(await nodePeer(scheme), 'echo', isSecure(scheme) && { ca: identity.cert })
    expect(found).toEqual([ECHOED[0], ECHOED[1].toJSON()])
  })

  test.each(['http', 'https', 'tcp', 'tls'])('serves Node over %s, and exits once closed', async (scheme) => {
    const end = launch(['serve', `${scheme}://127.0.0.1:0`], isSecure(scheme) && identity)
    await expectServing(end, isSecure(scheme) && { ca: identity.cert })
    expect(await end.kill('SIGTERM')).toMatchObject({ code: 0 })
  })

  test('serves fetchHandler from its own server', () => expectServing(launch(['mount'])))

  test.each(['https', 'tls'])('sends nothing to a server that it does not trust over %s', async (scheme) => {
    const found = await call(await nodePeer(scheme), 'echo', { ca: stranger.cert })
    expect(found).toEqual({ code: 'unavailable', mayHaveRun: false })
  })

  describe.each(['http', 'tcp'])('over %s', (scheme) => {
    test('a refused connection certainly did not run', async () => {
      const found = await call(`${scheme}://127.0.0.1:${await freePort()}`, 'echo')
      expect(found).toEqual({ code: 'unavailable', mayHaveRun: false })
    })

    test('an abort reaches the method', async () => {
      const seen = collector()
      const url = await nodePeer(scheme, {
        async hold() {
          seen.add('held')
          await once(currentCall().signal, 'abort')
          seen.add('aborted')
        },
        whenHeld: () => seen.until(1),
        whenAborted: () => seen.until(2),
      })
      expect(await call(url, 'abort')).toEqual([{ code: 'aborted', mayHaveRun: true }, ['held', 'aborted']])
    })

    test('a call whose reused connection dies unanswered is not sent again', async () => {
      let runs = 0
      const proxy = closeAfter(await faultProxy(await nodePeer(scheme, { cut: () => cut() })))
      function cut() {
        runs++
        proxy.cut()
      }
      expect(await call(proxy.address, 'twice')).toEqual([
        { code: 'connection_lost', mayHaveRun: true },
        'again',
      ])
      expect(runs).toBe(1)
    })
  })
})

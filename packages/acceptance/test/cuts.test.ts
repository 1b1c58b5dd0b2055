import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { AsirError, client, retry, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter } from '@asir/test-support'
import { expect, test } from 'vitest'

/** Passes everything on, but cuts its next connection after `limit` bytes in one direction. */
async function cutter(url, direction) {
  const state = { limit: undefined, didCut: false }
  const proxy = createServer({ noDelay: true }, (caller) => {
    const server = connect({ port: Number(new URL(url).port), host: '127.0.0.1', noDelay: true })
    let left = state.limit ?? Number.POSITIVE_INFINITY
    state.limit = undefined
    for (const [from, to, name] of [
      [caller, server, 'request'],
      [server, caller, 'reply'],
    ]) {
      from.on('error', () => {}).on('close', () => to.end())
      from.on('data', (chunk) => {
        if (name !== direction) return to.write(chunk)
        to.write(chunk.subarray(0, left))
        left -= chunk.length
        if (left > 0) return
        state.didCut = true
        from.destroy()
      })
    }
  })
  await once(closeAfter(proxy).listen(0, '127.0.0.1'), 'listening')
  return Object.assign(state, { url: url.replace(/:\d+/, `:${proxy.address().port}`) })
}

test.each([
  ['tcp', 'request', tcp],
  ['tcp', 'reply', tcp],
  ['http', 'request', http],
  ['http', 'reply', http],
])(
  'cut at every byte of a %s %s, every call settles and none runs twice under retry',
  { timeout: 120_000 },
  async (scheme, direction, create) => {
    const runs = []
    const Work = service('Work', { run: (label) => runs.push(label) && label })
    const server = closeAfter(await serve(create(`${scheme}://127.0.0.1:0`), [Work], { onError() {} }))
    const proxy = await cutter(server.url, direction)
    let cuts = 0
    do {
      Object.assign(proxy, { limit: cuts, didCut: false })
      const transport = retry(create(proxy.url), { delay: 0 })
      const labels = [`a${cuts}`, `b${cuts}`]
      const outcomes = await Promise.all(
        labels.map((label) =>
          client(Work, transport)
            .run(label)
            .catch((error) => error),
        ),
      )
      for (const [index, outcome] of outcomes.entries()) {
        if (outcome instanceof AsirError)
          expect(outcome).toMatchObject({ code: 'connection_lost', mayHaveRun: true })
        else expect(outcome).toBe(labels[index])
      }
      await transport.close()
    } while (proxy.didCut && ++cuts < 2000)
    await server.close()
    expect(cuts).toBeGreaterThan(50)
    expect(proxy.didCut).toBe(false)
    expect(runs).toEqual([...new Set(runs)])
  },
)

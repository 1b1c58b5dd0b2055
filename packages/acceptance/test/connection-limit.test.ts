import { once } from 'node:events'
import { connect } from 'node:net'
import { client, serve, service } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { expect, test, vi } from 'vitest'

test.each([
  ['tcp', tcp],
  ['http', http],
])(
  '%s turns away a connection over maxConnections, and takes one when there is room',
  async (scheme, make) => {
    const [ran, heard] = [collector(), collector()]
    const Log = service('Log', { add: (text) => ran.add(text) })
    const options = { maxConnections: 1, onError: heard.add }
    const { url } = closeAfter(await serve(make(`${scheme}://127.0.0.1:0`), [Log], options))
    const first = closeAfter(make(url))
    await client(Log, first).add('first')

    const second = client(Log, closeAfter(make(url)))
    for (const oneWay of [false, true]) {
      expect(await rejection(second.$with({ oneWay }).add('refused'))).toMatchObject({
        code: 'overloaded',
        mayHaveRun: false,
        message: expect.stringContaining('maxConnections'),
      })
    }
    // One that never speaks is not kept either.
    await once(connect(new URL(url).port, '127.0.0.1').resume(), 'close')

    await first.close()
    await vi.waitFor(() => second.add('second'), { timeout: 10_000 })
    expect([ran.items, heard.items[0].code]).toEqual([['first', 'second'], 'overloaded'])
  },
)

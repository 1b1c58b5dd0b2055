// A server for tests that cap its heap. It prints its addresses.
import { msgpack } from '@asir/coder-msgpack'
import { yaml } from '@asir/coder-yaml'
import { zlib } from '@asir/coder-zlib'
import { chain, currentCall, json, registerClass, serve, service, validate } from '@asir/core'
import { http } from '@asir/http'
import { tcp } from '@asir/tcp'
import { ws } from '@asir/ws'
import { zmq } from '@asir/zmq'
import { z } from 'zod'

class Box {
  constructor(state) {
    this.state = state
  }
}
registerClass(Box, { encode: ({ state }) => state, decode: (state) => new Box(state) })

const PAGE = 'x'.repeat(100_000)
let pages = 0
const Work = service('Work', {
  echo: (value) => value,
  stringify: (value) => JSON.stringify(value).length,
  save: (rows) => rows.length,
  order: ({ lines }) => lines.length,
  hold(_value) {
    const { signal } = currentCall()
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve()))
  },
  async read(items) {
    for await (const item of items) JSON.stringify(item)
  },
  async keep(items) {
    const held = Work.hold()
    for await (const _ of items) await held
  },
  index: (map) => map.size,
  page: () => ++pages && PAGE,
  pages: () => pages,
})
const use = validate(Work, {
  save: [z.array(z.array(z.number()))],
  index: [z.map(z.any(), z.object({ all: z.array(z.object({ all: z.array(z.object({})) })) }))],
  order: [z.object({ lines: z.array(z.object({ order: z.object({ lines: z.array(z.any()) }) })) })],
})
const transports = {
  tcp: tcp('tcp://127.0.0.1:0'),
  http: http('http://127.0.0.1:0'),
  ws: ws('ws://127.0.0.1:0'),
  zmq: zmq('tcp://127.0.0.1:0'),
  msgpack: tcp('tcp://127.0.0.1:0', { coder: msgpack() }),
  yaml: tcp('tcp://127.0.0.1:0', { coder: yaml() }),
  zlib: tcp('tcp://127.0.0.1:0', { coder: chain(json(), zlib()) }),
  narrow: http('http://127.0.0.1:0', { maxCalls: 16 }),
  single: http('http://127.0.0.1:0'),
}
const urls = {}
for (const [name, transport] of Object.entries(transports)) {
  const options = { use, onError() {}, concurrency: name === 'single' ? 1 : undefined }
  urls[name] = (await serve(transport, [Work], options)).url
}
console.log(JSON.stringify(urls))

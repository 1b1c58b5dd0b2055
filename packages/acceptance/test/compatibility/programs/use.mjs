// Puts each package to work that `end.mjs` does not, and prints its name once it has.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import * as core from '@asir/core'
import { chain, client, json, local, serve, service } from '@asir/core'
import { file } from '@asir/file'

const notes = new EventTarget()
const Echo = service('Echo', {
  echo: (value) => value,
  note: () => void notes.dispatchEvent(new Event('note')),
})
const VALUE = ['é', 1, new Date(5000)]

async function echoes(transport, options) {
  assert.deepEqual(await client(Echo, transport, options).echo(VALUE), VALUE)
  await transport.close()
}

const carries = (coder) => echoes(local([Echo], { coder }))

async function withQueue(use) {
  const jobs = file(`${mkdtempSync('queue-')}/jobs.log`)
  await use(jobs)
  await jobs.close()
}

// An older core has no `method`.
const offered = () => [
  service('Ping', {
    ping: core.method
      .route('GET /ping')
      .tool()
      .run(() => 'pong'),
  }),
]

const USES = {
  'coder-msgpack': ({ msgpack }) => carries(msgpack()),
  'coder-sign': ({ sign }) => carries(chain(json(), sign({ secret: 'a' }))),
  'coder-xml': ({ xml }) => carries(xml()),
  'coder-yaml': ({ yaml }) => carries(yaml()),
  'coder-zlib': ({ zlib }) => carries(chain(json(), zlib())),
  ruby: ({ marshal }) => carries(marshal()),
  otel: ({ tracing }) => echoes(local([Echo], { use: tracing() }), { use: tracing() }),
  async testing({ recorder }) {
    const transport = recorder(local([Echo]))
    await echoes(transport)
    assert.equal(transport.messages[0].selector, 'echo')
  },
  cron: ({ cron }) =>
    withQueue(async (jobs) => {
      const [worker, noted] = [await serve(jobs, [Echo]), once(notes, 'note')]
      const schedules = await cron(jobs, { beat: { pattern: '* * * * * *', service: Echo, method: 'note' } })
      await noted
      await Promise.all([schedules.close(), worker.close()])
    }),
  workflow: ({ workflow }) =>
    withQueue(async (jobs) => {
      const Flows = service('Flows', { run: workflow((flow) => flow.client(Echo).echo('a step')) })
      const worker = await serve(jobs, [Flows])
      assert.equal(await (await client(Flows, jobs).$job().run()).result(), 'a step')
      await worker.close()
    }),
  dashboard: ({ dashboard }) =>
    withQueue(async (jobs) => {
      await client(Echo, jobs).$job({ id: 'waits' }).note()
      const server = createServer(dashboard({ jobs }, { authorize: () => true }))
      await once(server.listen(0, '127.0.0.1'), 'listening')
      const response = await fetch(`http://127.0.0.1:${server.address().port}/?read=overview`, {
        headers: { 'x-asir-dashboard': '1' },
      })
      assert.match(await response.text(), /"ready":1/)
      server.close().closeAllConnections()
    }),
  async query({ queries }) {
    const { queryFn } = queries(client(Echo)).echo.queryOptions(VALUE)
    assert.deepEqual(await queryFn({}), VALUE)
  },
  openapi: ({ openapi }) => assert.ok(openapi(offered(), { title: 'a', version: '1' }).paths['/ping'].get),
  async mcp({ mcp }) {
    const body = JSON.stringify({
      jsonrpc: '2.0',
      id: 1,
      method: 'tools/call',
      params: { name: 'Ping_ping' },
    })
    const headers = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }
    const handler = mcp(offered(), { name: 'a', version: '1' })
    const response = await handler(new Request('http://localhost', { method: 'POST', headers, body }))
    assert.match(await response.text(), /pong/)
    await handler.close()
  },
  cli() {
    const config = `
      import { local, service } from '@asir/core'
      const services = [service('Echo', { echo: (value) => value })]
      export default { services, transports: { here: local(services) } }`
    writeFileSync('asir.config.mjs', config)
    const command = ['node_modules/@asir/cli/bin/asir.js', 'call', 'here', 'Echo.echo', '"hello"']
    assert.match(String(execFileSync(process.execPath, command)), /hello/)
  },
}

for (const name of process.argv.slice(2)) {
  await USES[name](await import(`@asir/${name}`))
  console.log(name)
}

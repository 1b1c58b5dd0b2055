// One end of a call, on any runtime: `serve <url>`, `mount`, or `call <url> <scene>`. It prints what it finds.
import { once } from 'node:events'
import process from 'node:process'
import { client, currentCall, remote, serve, service } from '@asir/core'
import { fetchHandler, http } from '@asir/http'
import { tcp } from '@asir/tcp'

const [role, url, scene] = process.argv.slice(2)
const tls = process.env.TLS && JSON.parse(process.env.TLS)
const transport = () => (url.startsWith('http') ? http : tcp)(url, tls ? { tls } : {})

const Work = service('Work', {
  echo: (value) => value,
  async hold() {
    const aborted = once(currentCall().signal, 'abort')
    console.log('holding')
    await aborted
    console.log('aborted')
  },
})

const outcome = (call) => call.catch(({ code, mayHaveRun }) => ({ code, mayHaveRun }))
const SCENES = {
  echo: (work) => outcome(Promise.all([work.echo('é'.repeat(100_000)), work.echo(new Date(5))])),
  async abort(work) {
    const controller = new AbortController()
    const held = outcome(work.$with({ signal: controller.signal }).hold())
    await work.whenHeld()
    controller.abort()
    return [await held, await work.whenAborted()]
  },
  async twice(work) {
    // A pool may take a second connection before it comes back to the first.
    for (const warming of [1, 2, 3]) await work.echo(warming)
    return [await outcome(work.cut()), await outcome(work.echo('again'))]
  },
}

if (role === 'call') {
  // Nothing is closed, so the process ends only if its idle connections let it.
  console.log(JSON.stringify(await SCENES[scene](client(remote('Work'), transport()))))
} else if (role === 'serve') {
  const server = await serve(transport(), [Work])
  process.once('SIGTERM', () => void server.close())
  console.log(server.url)
} else {
  const [fetch, at] = [fetchHandler([Work]), { hostname: '127.0.0.1', port: 0 }]
  const { port } = globalThis.Bun?.serve({ ...at, fetch }) ?? Deno.serve({ ...at, onListen() {} }, fetch).addr
  console.log(`http://127.0.0.1:${port}`)
}

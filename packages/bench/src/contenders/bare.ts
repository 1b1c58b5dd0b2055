// Node and the drivers alone, doing the same work.
import { once } from 'node:events'
import { createServer as createHttpServer } from 'node:http'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { Pool } from 'undici'
import { Dealer, Router } from 'zeromq'
import type { Caller, Queuer } from '../work.js'
import { dial, hostAndPort, listen } from './ports.js'

export const socketEcho: Caller = {
  serve: () =>
    listen(
      createServer({ noDelay: true }, (socket) =>
        socket.on('error', () => {}).on('data', (chunk) => socket.write(chunk)),
      ),
    ),
  async connect(url) {
    const socket = await dial(url)
    // One buffer for every answer, since new memory would cost more than the echo.
    let echoed = Buffer.alloc(0)
    let received = 0
    let answer = (_: Buffer): void => {}
    socket.on('data', (chunk) => {
      received += chunk.copy(echoed, received)
      if (received === echoed.length) answer(echoed)
    })
    return (bytes: Buffer) =>
      new Promise((resolve) => {
        if (echoed.length !== bytes.length) echoed = Buffer.alloc(bytes.length)
        received = 0
        answer = resolve
        socket.write(bytes)
      })
  },
}

const JSON_TYPE = { 'content-type': 'application/json' }

export const nodeHttp: Caller = {
  serve: () =>
    listen(
      createHttpServer((request, response) => {
        const chunks: Buffer[] = []
        request.on('data', (chunk) => chunks.push(chunk))
        request.on('end', () => {
          const body = JSON.stringify(JSON.parse(Buffer.concat(chunks).toString()))
          response.writeHead(200, { ...JSON_TYPE, 'content-length': Buffer.byteLength(body) }).end(body)
        })
      }),
    ),
  connect(url) {
    const pool = new Pool(`http://${url}`)
    return async (value) =>
      (
        await pool.request({ path: '/', method: 'POST', headers: JSON_TYPE, body: JSON.stringify(value) })
      ).body.json()
  },
}

export const zeromq: Caller = {
  async serve() {
    const socket = new Router({ sendTimeout: 0 })
    await socket.bind('tcp://127.0.0.1:*')
    void (async () => {
      for await (const frames of socket)
        await socket.send([...frames.slice(0, -1), JSON.stringify(JSON.parse(String(frames.at(-1))))])
    })()
    return String(socket.lastEndpoint)
  },
  connect(url) {
    const socket = new Dealer({ sendTimeout: 0 })
    socket.connect(url)
    const waiting = new Map<string, (value: unknown) => void>()
    let lastId = 0
    void (async () => {
      for await (const [id, , payload] of socket) {
        waiting.get(String(id))?.(JSON.parse(String(payload)))
        waiting.delete(String(id))
      }
    })()
    return (value) =>
      new Promise((resolve, reject) => {
        const id = String(++lastId)
        waiting.set(id, resolve)
        socket.send([id, '', JSON.stringify(value)]).catch(reject)
      })
  },
}

type Command = (name: string, ...args: unknown[]) => Promise<unknown[]>

async function openBeanstalk(url: string): Promise<{ run: Command; close(): void }> {
  const { host, port } = hostAndPort(url)
  const client = new (createRequire(import.meta.url)('fivebeans/lib/client.js'))(host, port)
  client.connect()
  await once(client, 'connect')
  client.stream.setNoDelay(true)
  const run: Command = (name, ...args) =>
    new Promise((resolve, reject) =>
      client[name](...args, (word: unknown, ...values: unknown[]) => (word ? reject(word) : resolve(values))),
    )
  return { run, close: () => client.stream.destroy() }
}

export const fivebeans: Queuer = {
  async connect(url) {
    const { run } = await openBeanstalk(url)
    return (job) => run('put', 0, 0, 600, JSON.stringify(job))
  },
  /** A connection for each job at once, since a waiting reserve would hold up the other jobs' deletes. */
  async work(url, concurrency, runJob) {
    const connections = await Promise.all(Array.from({ length: concurrency }, () => openBeanstalk(url)))
    const deleting = new Set<Promise<unknown>>()
    for (const { run } of connections) {
      void (async () => {
        for (;;) {
          const [id, body] = await run('reserve')
          await runJob(JSON.parse(String(body)))
          const deleted: Promise<unknown> = run('destroy', id).then(() => deleting.delete(deleted))
          deleting.add(deleted)
        }
      })()
    }
    return async () => {
      await new Promise(setImmediate)
      await Promise.all(deleting)
      for (const { close } of connections) close()
    }
  },
}

import { createServer } from 'node:http'
import { type Health, quote } from '@asir/core'
import { UsageError } from '../errors.js'
import { listen } from '../listen.js'
import type { Supervised } from './supervised.js'

/** One process that can work is enough, since they share the work. A supervisor with none is alive: it is starting another. */
async function healthOf(serving: ReadonlySet<Supervised>, stopping: AbortSignal): Promise<Health> {
  if (stopping.aborted) return { live: true, ready: false, reason: 'it is stopping' }
  if (serving.size === 0)
    return { live: true, ready: false, reason: 'no process is running; the log tells if one could not start' }
  const answers = (await Promise.all([...serving].map((child) => child.health()))).filter(
    (health) => health !== undefined,
  )
  const [first] = answers
  if (!first) return { live: false, ready: false, reason: 'no process answers' }
  return answers.some(({ ready }) => ready) ? { live: true, ready: true } : { ...first, live: true }
}

/** Serves `/live` and `/ready` for as long as this process runs, and gives their URL. */
export async function answerProbes(
  address: number | string,
  serving: ReadonlySet<Supervised>,
  stopping: AbortSignal,
): Promise<string> {
  const [, host = '127.0.0.1', port] = /^(?:\[?([^\s/]+?)\]?:)?(\d{1,5})$/.exec(String(address)) ?? []
  if (port === undefined) throw new UsageError(`health must be a port, or host:port, not ${quote(address)}`)
  const server = createServer(async (request, response) => {
    const asked = /^\/(live|ready)(\?|$)/.exec(request.url ?? '')?.[1] as 'live' | 'ready' | undefined
    if (!asked) return void response.writeHead(404).end('Ask /live or /ready\n')
    const health = await healthOf(serving, stopping)
    response.writeHead(health[asked] ? 200 : 503, {
      'content-type': 'application/json',
      'cache-control': 'no-store',
    })
    response.end(`${JSON.stringify(health)}\n`)
  })
  return listen(server.unref(), host, Number(port))
}

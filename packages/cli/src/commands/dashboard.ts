import { once } from 'node:events'
import { createServer, type IncomingMessage, type RequestListener } from 'node:http'
import type { Transport } from '@asir/core'
import { hostPolicy } from '@asir/core/driver'
import type { Command } from 'commander'
import { loadFromProject } from '../config/load-from-project.js'
import type { Project } from '../config/project.js'
import { STOP_SIGNALS } from '../daemon/supervised.js'
import { UsageError } from '../errors.js'
import { listen } from '../listen.js'
import { print } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { toNumber } from './arguments.js'
import { queueOf } from './queues.js'

type Authorize = (request: IncomingMessage) => unknown

interface DashboardPackage {
  dashboard(queues: Record<string, Transport>, options: object): RequestListener
  basicAuth(user: string, password: string): Authorize
}

type Options = Settings & { host: string; port: number; readOnly?: boolean }

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/
// Not a flag, which `ps` would show.
const CREDENTIALS = 'ASIR_DASHBOARD_AUTH'

function authorizer(host: string, { basicAuth }: DashboardPackage): Authorize {
  const credentials = process.env[CREDENTIALS]
  if (credentials) {
    const [, user, password] = /^([^:]+):(.+)$/s.exec(credentials) ?? []
    if (!user || !password) throw new UsageError(`${CREDENTIALS} must be user:password`)
    return basicAuth(user, password)
  }
  if (!LOOPBACK.test(host))
    throw new UsageError(`others could reach a dashboard on ${host}; set ${CREDENTIALS} to user:password`)
  // Checks the Host header against DNS rebinding, by which another site's name leads to this machine.
  const isLocal = hostPolicy(['localhost', '127.0.0.1', '[::1]', ...(host.includes(':') ? [] : [host])])
  return (request) => isLocal(request.headers.host)
}

async function queuesOf(project: Project, names: readonly string[]): Promise<Record<string, Transport>> {
  for (const name of names) await queueOf(project, name)
  const all = (names.length > 0 ? names : Object.keys(project.config.transports)).map(
    async (name) => [name, await project.transport(name)] as const,
  )
  const queues = (await Promise.all(all)).filter(([, transport]) => transport.queue)
  if (queues.length === 0) throw new UsageError('the config has no queue to show')
  return Object.fromEntries(queues)
}

async function serveDashboard(names: readonly string[], options: Options): Promise<void> {
  const project = await openProject(options, { verb: 'dashboard' })
  const loaded = await loadFromProject<DashboardPackage>(
    project,
    '@asir/dashboard',
    'the config is there, but not the dashboard',
  )
  const authorize = authorizer(options.host, loaded)
  const settings = { ...project.config.dashboard, ...(options.readOnly && { readOnly: true }), authorize }
  const server = createServer(loaded.dashboard(await queuesOf(project, names), settings))
  const url = `${await listen(server, options.host, options.port)}/`
  const stopped = Promise.race(STOP_SIGNALS.map((signal) => once(process, signal)))
  await print(options.json ? JSON.stringify({ url }) : `the dashboard is on ${url}`)
  await stopped
}

export function addDashboardCommand(program: Command): void {
  const command = program
    .command('dashboard')
    .description('serve web pages that show and operate the queues')
    .argument('[names...]', 'queues in the config (default: all)')
    .option('--host <host>', `any but loopback needs ${CREDENTIALS}=user:password`, '127.0.0.1')
    .option('--port <port>', 'or 0 for a free one', toNumber, 4567)
    .option('--read-only', 'refuse every change')
  command.action((names) => serveDashboard(names, command.optsWithGlobals()))
}

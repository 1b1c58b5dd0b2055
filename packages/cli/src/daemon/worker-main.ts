// One worker process.
import cluster from 'node:cluster'
import { after, describeError, type RunningServer, serve } from '@asir/core'
import { loadProject } from '../config/project.js'
import { startSchedules } from '../config/schedules.js'
import { reportCrashes, showStack } from '../errors.js'
import { outliveReader } from '../output.js'
import { type Assignment, type HealthReport, type Report, STOP_SIGNALS, TIDY_TIME } from './supervised.js'

const { config, instance, number, grace }: Assignment = JSON.parse(process.env.ASIR_ASSIGNMENT ?? '')
const { name, kind, id } = instance
process.title = `asir ${instance.title} #${number}`

const tell = (report: Report): Promise<unknown> => new Promise((resolve) => process.send?.(report, resolve))

let server: RunningServer | undefined
let signalled = false
function stop(): void {
  signalled = true
  if (server) server.close().catch((error) => console.error(showStack(error)))
  else process.exit()
}
for (const signal of STOP_SIGNALS) process.on(signal, stop)
// The supervisor was killed. Unless this flag is set first, node:cluster exits at once, in the middle of the calls.
process.prependListener('disconnect', () => {
  if (cluster.worker) cluster.worker.exitedAfterDisconnect = true
  after(grace + TIDY_TIME, () => process.exit(1))
  stop()
})
process.on('message', (question: HealthReport) => {
  if (question?.asirHealth)
    process.send?.({ asirHealth: true, health: server?.health() } satisfies HealthReport, () => {})
})
outliveReader()
reportCrashes()

try {
  const project = await loadProject(config, { verb: 'run', name, kind, id, process: number })
  const services = await project.services(name)
  if (services.length === 0)
    throw new Error(`${name} has nothing to serve; add services: [YourService] to the config`)
  const transport = await project.transport(name)
  await project.hook('start')
  const schedules = await startSchedules(project, name, transport)
  server = await serve(transport, services, project.serveOptions(name))
  await tell({ asir: 'ready', url: server.url })
  await server.closed
  await schedules?.close()
  await project.hook('stop')
  await transport.close()
  if (!signalled) await tell({ asir: 'terminated' })
  process.exit()
} catch (error) {
  console.error(showStack(error))
  await tell({ asir: 'failed', reason: describeError(error) })
  process.exit(1)
}

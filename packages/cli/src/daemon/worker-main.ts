// One worker process.
import cluster from 'node:cluster'
import { after, describeError, type RunningServer } from '@asir/core'
import { loadProject } from '../config/project.js'
import { reportCrashes, showStack } from '../errors.js'
import { outliveReader } from '../output.js'
import { hookContextOf, namesOf } from './instance.js'
import { startServers } from './servers.js'
import { type Assignment, type HealthReport, type Report, STOP_SIGNALS, TIDY_TIME } from './supervised.js'

const { config, instance, number, grace }: Assignment = JSON.parse(process.env.ASIR_ASSIGNMENT ?? '')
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
  const project = await loadProject(config, { ...hookContextOf('run', instance), process: number })
  server = await startServers(project, namesOf(instance))
  await Promise.all([tell({ asir: 'ready', url: server.url }), server.closed])
  if (!signalled) await tell({ asir: 'terminated' })
  process.exit()
} catch (error) {
  console.error(showStack(error))
  await tell({ asir: 'failed', reason: describeError(error) })
  process.exit(1)
}

// One worker process.
import { describeError, type Server, serve } from '@asir/core'
import { loadProject } from '../config/project.js'
import type { Assignment, Report } from './units.js'

const { config, instance, number }: Assignment = JSON.parse(process.env.ASIR_ASSIGNMENT ?? '')
const { name, kind, id } = instance
process.title = `asir ${instance.title} #${number}`

const tell = (report: Report): Promise<unknown> => new Promise((resolve) => process.send?.(report, resolve))

let server: Server | undefined
let signalled = false
for (const signal of ['SIGTERM', 'SIGINT']) {
  process.on(signal, () => {
    signalled = true
    if (server) server.close().catch(console.error)
    else process.exit()
  })
}

try {
  const project = await loadProject(config, { verb: 'run', name, kind, id, process: number })
  const services = await project.services(name)
  if (services.length === 0)
    throw new Error(`${name} has nothing to serve; add services: [YourService] to the config`)
  const transport = await project.transport(name)
  await project.hook('start')
  server = await serve(transport, services, project.serveOptions(name))
  await tell({ asir: 'ready', url: server.url })
  await server.closed
  await project.hook('stop')
  await transport.close()
  if (!signalled) await tell({ asir: 'terminated' })
  process.exit()
} catch (error) {
  console.error(error)
  await tell({ asir: 'failed', reason: describeError(error) })
  process.exit(1)
}

import { type Health, type RunningServer, serve, type Transport } from '@asir/core'
import type { Project } from '../config/project.js'
import { startSchedules } from '../config/schedules.js'

/** The servers of one worker process, as one. When any of them closes, as for `Terminate`, all do. */
export interface Servers extends RunningServer {
  /** Resolves once the schedules, the `stop` hook and the transports have ended too. */
  readonly closed: Promise<void>
}

interface Served {
  readonly name: string
  readonly services: readonly object[]
  readonly transport: Transport
}

async function load(project: Project, name: string): Promise<Served> {
  const services = await project.services(name)
  if (services.length === 0)
    throw new Error(`${name} has nothing to serve; add services: [YourService] to the config`)
  return { name, services, transport: await project.transport(name) }
}

export async function startServers(project: Project, names: readonly string[]): Promise<Servers> {
  const all: Served[] = []
  for (const name of names) all.push(await load(project, name))
  await project.hook('start')
  const schedules = await Promise.all(
    all.map(({ name, transport }) => startSchedules(project, name, transport)),
  )
  const starts = await Promise.allSettled(
    all.map(({ name, services, transport }) =>
      serve(transport, services, project.serveOptions(name, transport)),
    ),
  )
  const servers = starts.flatMap((start) => (start.status === 'fulfilled' ? start.value : []))
  const close = async (): Promise<void> => void (await Promise.all(servers.map((server) => server.close())))
  const failure = starts.find((start) => start.status === 'rejected')
  if (failure) {
    // Those that did start may have taken jobs already.
    await close()
    throw failure.reason
  }

  async function untilClosed(): Promise<void> {
    await Promise.race(servers.map((server) => server.closed))
    await Promise.allSettled(servers.map((server) => server.close()))
    await Promise.all(schedules.map((running) => running?.close()))
    await project.hook('stop')
    await Promise.all(all.map(({ transport }) => transport.close()))
  }

  function health(): Health {
    const answers = servers.map((server) => server.health())
    const at = answers.findIndex(({ ready }) => !ready)
    const answer = answers[Math.max(at, 0)] as Health
    return at < 0 || names.length === 1 ? answer : { ...answer, reason: `${names[at]}: ${answer.reason}` }
  }

  return { url: servers.map(({ url }) => url).join(' '), close, closed: untilClosed(), health }
}

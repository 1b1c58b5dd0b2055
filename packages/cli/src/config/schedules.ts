import {
  callName,
  client,
  describeError,
  type Message,
  type ScheduleStatus,
  type Transport,
} from '@asir/core'
import { UsageError } from '../errors.js'
import type { ScheduleEntry } from './config.js'
import { loadFromProject } from './load-from-project.js'
import type { Project } from './project.js'

interface Running {
  close(): Promise<void>
}

interface CronPackage {
  cron(transport: Transport, schedules: object, options: object): Promise<Running>
  nextRun(name: string, timing: ScheduleEntry): Date
}

const loadCron = (project: Project): Promise<CronPackage> =>
  loadFromProject(project, '@asir/cron', 'the config has schedules')

export async function startSchedules(
  project: Project,
  name: string,
  transport: Transport,
): Promise<Running | undefined> {
  const { schedules = {}, onError } = project.entry(name)
  if (Object.keys(schedules).length === 0) return undefined
  return (await loadCron(project)).cron(transport, schedules, { onError })
}

/** Only a client knows the name under which a service's calls travel. */
async function nameOfCall({ service, method }: ScheduleEntry): Promise<string> {
  let name = ''
  const send = async (message: Message): Promise<undefined> => {
    name = callName(message)
  }
  await Reflect.get(client(service, { oneWay: true, send, async close() {} }), method)()
  return name
}

/** An entry's schedules, with no broker asked. */
export async function configuredSchedules(project: Project, entry: string): Promise<ScheduleStatus[]> {
  const schedules = Object.entries(project.entry(entry).schedules ?? {})
  if (schedules.length === 0) return []
  const { nextRun } = await loadCron(project)
  const statuses = schedules.map(async ([name, schedule]) => {
    const { pattern, timezone = 'UTC' } = schedule
    const next = nextRun(name, schedule)
    return { name, pattern, timezone, call: await nameOfCall(schedule), nextRun: next }
  })
  return Promise.all(statuses).catch((cause) => {
    throw new UsageError(describeError(cause), { cause })
  })
}

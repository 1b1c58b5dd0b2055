import {
  callName,
  client,
  describeError,
  type JobQueue,
  type Message,
  type ScheduleStatus,
  type Transport,
} from '@asir/core'
import { UsageError } from '../errors.js'
import type { ScheduleEntry } from './config.js'
import { isInProject, loadFromProject } from './load-from-project.js'
import type { Project } from './project.js'

interface Running {
  close(): Promise<void>
}

interface CronPackage {
  cron(transport: Transport, schedules: object, options: object): Promise<Running>
  setSchedule?(transport: Transport, name: string, schedule: ScheduleEntry): Promise<void>
  nextRun(name: string, timing: ScheduleEntry): Date
}

export const loadCron = (project: Project, why = 'the config has schedules'): Promise<CronPackage> =>
  loadFromProject(project, '@asir/cron', why)

export async function startSchedules(
  project: Project,
  name: string,
  transport: Transport,
): Promise<Running | undefined> {
  const { schedules = {}, onError } = project.entry(name)
  if (Object.keys(schedules).length > 0)
    return (await loadCron(project)).cron(transport, schedules, { onError })
  if (!(transport.queue as Partial<JobQueue> | undefined)?.timetable) return undefined
  // A project that has the package may store schedules at any time, and they would wait for ever without a scheduler.
  return isInProject(project, '@asir/cron')
    ? (await loadCron(project)).cron(transport, {}, { onError })
    : undefined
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

import type { JobQueue, ScheduleStatus } from '@asir/core'
import type { Command } from 'commander'
import type { Project } from '../config/project.js'
import { configuredSchedules } from '../config/schedules.js'
import { reportError, UsageError } from '../errors.js'
import { print, printTable } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { jobQueueOf } from './jobs.js'

/** Those that any program's `cron` has told the queue of. */
async function knownToQueue(project: Project, name: string): Promise<ScheduleStatus[]> {
  const queue = (await project.transport(name)).queue as Partial<JobQueue> | undefined
  try {
    return (await queue?.schedules?.()) ?? []
  } catch (error) {
    // `invalid` comes from a queue that has no schedules at all.
    if ((error as { code?: unknown }).code === 'invalid') return []
    reportError(error)
    process.exitCode = 1
    return []
  }
}

async function list(asked: string | undefined, settings: Settings): Promise<void> {
  const project = await openProject(settings, { verb: 'schedules', name: asked })
  const rows = []
  for (const queue of asked === undefined ? Object.keys(project.config.transports) : [asked]) {
    const own = await configuredSchedules(project, queue)
    const others = (await knownToQueue(project, queue)).filter(
      (other) => !own.some(({ name }) => name === other.name),
    )
    rows.push(...[...own, ...others].map((schedule) => ({ queue, ...schedule })))
  }
  if (settings.json) return print(JSON.stringify(rows))
  await printTable(
    ['QUEUE', 'NAME', 'PATTERN', 'ZONE', 'CALL', 'NEXT RUN'],
    rows.map((row) => [row.queue, row.name, row.pattern, row.timezone, row.call, row.nextRun?.toISOString()]),
  )
}

async function forget(name: string | undefined, schedule: string, settings: Settings): Promise<void> {
  if (name === undefined) throw new UsageError('name the queue: asir schedules <name> --forget <schedule>')
  const queue = await jobQueueOf(await openProject(settings, { verb: 'schedules', name }), name)
  if (!(await queue.removeSchedule(schedule)))
    throw new Error(`${name} has no schedule ${schedule}; see asir schedules ${name}`)
  await print(settings.json ? JSON.stringify({ forgotten: schedule }) : `${schedule} is forgotten`)
}

export function addScheduleCommand(program: Command): void {
  program
    .command('schedules')
    .description("show each schedule's next run")
    .argument('[name]', 'a queue in the config')
    .option('--forget <schedule>', 'make the queue forget one that no program runs any more')
    .action((name, options) =>
      options.forget === undefined
        ? list(name, program.opts())
        : forget(name, options.forget, program.opts()),
    )
}

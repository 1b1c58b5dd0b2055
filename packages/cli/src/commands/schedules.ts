import { type JobQueue, methodsOf, remote, type ScheduleStatus } from '@asir/core'
import { type Command, Option } from 'commander'
import type { ScheduleEntry } from '../config/config.js'
import type { Project } from '../config/project.js'
import { configuredSchedules, loadCron } from '../config/schedules.js'
import { reportError, UsageError } from '../errors.js'
import { print, printTable } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { readCall } from './arguments.js'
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

interface SetOptions extends Settings {
  set: string
  pattern?: string
  timezone?: string
  missed?: ScheduleEntry['missed']
}

async function set([name, method, ...words]: string[], options: SetOptions): Promise<void> {
  const { set: schedule, pattern, timezone, missed } = options
  if (name === undefined || method === undefined || pattern === undefined)
    throw new UsageError(
      "write: asir schedules <name> --set <schedule> --pattern '0 3 * * *' Service.method [arguments]",
    )
  const { receiver, selector, arguments: args } = await readCall(method, words)
  const project = await openProject(options, { verb: 'schedules', name })
  const { setSchedule, nextRun } = await loadCron(project, 'it stores schedules')
  if (!setSchedule) throw new UsageError('this @asir/cron cannot store schedules; upgrade it')
  const entry = { pattern, timezone, missed, service: remote(receiver), method: selector, arguments: args }
  await setSchedule(await project.transport(name), schedule, entry)
  const served = methodsOf(await project.services(name))
  // Another program may serve the queue too.
  if (!served.some(({ service, name }) => service === receiver && name === selector))
    reportError(
      `the config's services for ${name} have no ${method}, so its jobs fail unless another worker has it`,
    )
  const next = nextRun(schedule, entry).toISOString()
  await print(
    options.json ? JSON.stringify({ set: schedule, nextRun: next }) : `${schedule} next runs at ${next}`,
  )
}

export function addScheduleCommand(program: Command): void {
  const command = program
    .command('schedules')
    .description("show each schedule's next run, or store or remove one")
    .argument('[name]', 'a queue in the config')
    .argument('[call...]', 'for --set: Service.method, and its arguments as JSON')
    .option('--set <schedule>', 'store a schedule in the queue, or replace it')
    .option('--pattern <pattern>', 'for --set')
    .option('--timezone <zone>', 'for --set; default: UTC')
    .addOption(new Option('--missed <ticks>', 'for --set; default: last').choices(['skip', 'last', 'all']))
    .option('--forget <schedule>', 'remove a stored one, or one that no program runs any more')
  command.action((name, call, options) => {
    if (options.set !== undefined) return set([name, ...call], command.optsWithGlobals())
    if (call.length > 0) throw new UsageError('too many arguments; a call needs --set')
    return options.forget === undefined
      ? list(name, program.opts())
      : forget(name, options.forget, program.opts())
  })
}

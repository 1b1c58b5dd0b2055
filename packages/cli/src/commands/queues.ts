import type { JobQueue, Queue, QueueCounts } from '@asir/core'
import type { Command } from 'commander'
import type { Project } from '../config/project.js'
import { oneLine, reportError, showJobError, UsageError } from '../errors.js'
import { print, printTable, showCall, toJson } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { toNumber } from './arguments.js'

export async function queueOf(project: Project, name: string): Promise<Queue> {
  const { queue } = await project.transport(name)
  if (queue) return queue
  throw new UsageError(
    `the transport ${name} is not a queue; name one that is file(), beanstalk(), resque() or postgres()`,
  )
}

async function openQueue(name: string, settings: Settings): Promise<Queue> {
  return queueOf(await openProject(settings, { verb: 'failed', name }), name)
}

async function countsOf(queue: Queue & Partial<JobQueue>): Promise<QueueCounts & { paused?: true }> {
  const counts = await queue.counts()
  // A queue that cannot pause refuses the question.
  return (await queue.isPaused?.().catch(() => false)) ? { ...counts, paused: true } : counts
}

async function stats(asked: string | undefined, settings: Settings): Promise<void> {
  const project = await openProject(settings, { verb: 'stats', name: asked })
  const rows = []
  for (const name of asked === undefined ? Object.keys(project.config.transports) : [asked]) {
    const queue = asked === undefined ? (await project.transport(name)).queue : await queueOf(project, name)
    const counts = await (queue && countsOf(queue))?.catch((error) => {
      reportError(error)
      process.exitCode = 1
    })
    if (counts) rows.push({ name, ...counts })
  }
  if (settings.json) return print(JSON.stringify(asked === undefined ? rows : (rows[0] ?? null)))
  if (rows.length === 0 && process.exitCode) return
  await printTable(
    ['NAME', 'READY', 'DELAYED', 'RUNNING', 'FAILED'],
    rows.map((row) => [
      row.paused ? `${row.name} (paused)` : row.name,
      row.ready,
      row.delayed,
      row.running,
      row.failed,
    ]),
  )
}

async function list(name: string, options: Settings & { limit?: number; brief?: boolean }): Promise<void> {
  const jobs = await (await openQueue(name, options)).listFailed({ limit: options.limit })
  if (options.json)
    return print(
      `[${jobs.map((job) => toJson({ ...job, failedAt: job.failedAt?.toISOString(), failure: job.failure && { ...job.failure, at: job.failure.at?.toISOString() } })).join()}]`,
    )
  await printTable(
    ['ID', 'FAILED AT', 'CALL', 'ERROR'],
    jobs.map(({ id, failedAt, message, error }) => [
      id,
      failedAt?.toISOString(),
      message && showCall(message, 60),
      error,
    ]),
  )
  for (const { id, failure } of options.brief ? [] : jobs)
    if (failure?.stack) await print(`\n${oneLine(id)}: ${showJobError(failure)}`)
}

const CHANGES = {
  retry: { method: 'retryFailed', done: 'retried', description: 'make failed jobs ready again' },
  remove: { method: 'removeFailed', done: 'removed', description: 'delete failed jobs for good' },
} as const

async function change(
  verb: keyof typeof CHANGES,
  name: string,
  given: string[],
  options: Settings & { all?: boolean },
): Promise<void> {
  if (given.length > 0 === Boolean(options.all))
    throw new UsageError(`give either ids from asir failed list ${name}, or --all`)
  const { method, done } = CHANGES[verb]
  const queue = await openQueue(name, options)
  const ids = options.all ? (await queue.listFailed()).map(({ id }) => id) : given
  const changed: string[] = []
  for (const id of ids) {
    if (await queue[method](id)) changed.push(id)
    else reportError(`${name} has no failed job ${id}; see asir failed list ${name}`)
  }
  if (changed.length < ids.length) process.exitCode = 1
  await print(options.json ? JSON.stringify({ [done]: changed }) : `${changed.length} ${done}`)
}

export function addQueueCommands(program: Command): void {
  program
    .command('stats')
    .description('count the jobs of one queue, or of all')
    .argument('[name]', 'a queue in the config')
    .action((name) => stats(name, program.opts()))
  const failed = program.command('failed').description('list, retry or remove failed jobs')
  const add = (verb: string): Command => failed.command(verb).argument('<name>', 'a queue in the config')
  const listing = add('list')
    .description('show failed jobs, oldest first, and then their stacks')
    .option('--brief', 'leave the stacks out')
    .option('--limit <count>', 'show no more than this', toNumber)
  listing.action((name) => list(name, listing.optsWithGlobals()))
  for (const verb of ['retry', 'remove'] as const) {
    const command = add(verb)
      .description(CHANGES[verb].description)
      .argument('[ids...]')
      .option('--all', 'every failed job')
    command.action((name, ids) => change(verb, name, ids, command.optsWithGlobals()))
  }
}

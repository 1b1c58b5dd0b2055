import { inspect } from 'node:util'
import type { HistoryEntry, JobFailure, JobQueue, JobState, JobStatus } from '@asir/core'
import { type Command, Option } from 'commander'
import type { Project } from '../config/project.js'
import { oneLine, showJobError, UsageError } from '../errors.js'
import { print, printTable, showCall, toJson } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { readJson, toNumber } from './arguments.js'
import { queueOf } from './queues.js'

const STATES: readonly JobState[] = ['delayed', 'ready', 'running', 'done', 'failed', 'cancelled']

const CHANGES = {
  cancel: { done: 'cancelled', description: 'take waiting jobs out, and abort running ones' },
  retry: { done: 'retried', description: 'make failed or cancelled jobs ready again' },
  promote: { done: 'promoted', description: 'make delayed jobs ready now' },
  remove: { done: 'removed', description: 'delete jobs for good' },
} as const

export async function jobQueueOf(project: Project, name: string): Promise<JobQueue> {
  const queue = await queueOf(project, name)
  if ('list' in queue) return queue as JobQueue
  throw new UsageError(
    `the queue ${name} keeps no records of jobs; name one that is file(), resque() or postgres()`,
  )
}

async function open(verb: string, name: string, settings: Settings): Promise<JobQueue> {
  return jobQueueOf(await openProject(settings, { verb, name }), name)
}

/** With times as ISO text, which scripts read more easily than a tag. */
function plainTimes(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [
      key,
      value instanceof Date && !['progress', 'value', 'result'].includes(key) ? value.toISOString() : value,
    ]),
  )
}

const statusJson = (status: JobStatus, more = {}): string =>
  toJson({ ...plainTimes(status), failures: status.failures.map(plainTimes), ...more })

const showValue = (value: unknown): string | undefined =>
  value === undefined ? undefined : inspect(value, { breakLength: Number.POSITIVE_INFINITY, depth: 8 })

async function list(
  name: string,
  options: Settings & { state: JobState; limit?: number; after?: string },
): Promise<void> {
  const { state, limit, after } = options
  const jobs = await (await open('jobs', name, options)).list({ state, limit, after })
  if (options.json) return print(`[${jobs.map((job) => statusJson(job)).join()}]`)
  await printTable(
    ['ID', 'CREATED', 'ATTEMPTS', 'GROUP', 'CALL', 'PROGRESS', 'ERROR'],
    jobs.map(({ id, createdAt, tracked, attempts, group, message, progress, failures }) => [
      id,
      createdAt?.toISOString(),
      tracked ? attempts : undefined,
      group,
      message && showCall(message, 60),
      showValue(progress)?.slice(0, 30),
      failures.at(-1)?.message,
    ]),
  )
  if (jobs.length === (limit ?? 100))
    await print(`next page: --after '${jobs.at(-1)?.cursor?.replaceAll("'", '%27')}'`)
}

const showFailure = (failure: JobFailure): string =>
  `\nfailure at ${failure.at?.toISOString()}\n${showJobError(failure)}`

function showEntry(entry: HistoryEntry): string {
  const { kind, name, state, attempts = 0, until, job, value, result, error, undoes } = entry
  const words = [
    (entry.at ?? entry.startedAt ?? entry.endedAt)?.toISOString() ?? '-',
    undoes ? `${kind} (undoing)` : kind,
    name,
    state,
    attempts > 1 && `${attempts} attempts`,
    state === 'waiting' && until && `until ${until.toISOString()}`,
    job && `job ${job}`,
    typeof value === 'string' ? value : showValue(value),
    showValue(result)?.slice(0, 200),
    state !== 'cancelled' && kind !== 'cancel' && error && `${error.name}: ${error.message}`,
  ]
  return oneLine(words.filter(Boolean).join('  '))
}

async function show(name: string, id: string, settings: Settings): Promise<void> {
  const job = await (await open('jobs', name, settings)).job(id)
  if (!job) throw new Error(`${name} keeps no job ${id}; only the jobs of $job have records`)
  const status = await job.status()
  // This process may lack a class that the result holds.
  const result =
    status.state === 'done' ? await job.result({ timeout: 5000 }).catch(() => undefined) : undefined
  // A queue that keeps no journals refuses the question.
  const history = await job
    .history()
    .catch((error) => (error?.code === 'invalid' ? [] : Promise.reject(error)))
  if (settings.json) return print(statusJson(status, { result, history: history.map(plainTimes) }))
  const { message, failures, progress, tracked, ...rest } = status
  const fields = {
    ...plainTimes(rest),
    call: message && showCall(message),
    progress: showValue(progress),
    result: showValue(result),
  }
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key.padEnd(10)} ${oneLine(String(value))}`,
  )
  await print(
    [
      ...lines,
      ...(history.length > 0 ? ['\nhistory', ...history.map(showEntry)] : []),
      ...failures.map(showFailure),
    ].join('\n'),
  )
}

async function change(
  verb: keyof typeof CHANGES,
  name: string,
  ids: string[],
  options: Settings & { state?: JobState },
): Promise<void> {
  const { state } = options
  if (ids.length > 0 === (state !== undefined))
    throw new UsageError(`give either ids from asir jobs list ${name}, or --state`)
  const count = await (await open('jobs', name, options))[verb](state ? { state } : ids)
  const { done } = CHANGES[verb]
  await print(options.json ? JSON.stringify({ [done]: count }) : `${count} ${done}`)
  if (count < ids.length)
    throw new Error(`${ids.length - count} of those ids named no job that can be ${done}`)
}

async function send(
  name: string,
  [id, event, word]: [string, string, string | undefined],
  settings: Settings,
): Promise<void> {
  const queue = await open('jobs', name, settings)
  await queue.send(id, event, word === undefined ? undefined : await readJson(word, "the event's value"))
  await print(settings.json ? JSON.stringify({ sent: 1 }) : '1 sent')
}

async function pause(verb: 'pause' | 'resume', name: string, settings: Settings): Promise<void> {
  await (await open(verb, name, settings))[verb]()
  const paused = verb === 'pause'
  await print(settings.json ? JSON.stringify({ paused }) : `${name} is ${paused ? 'paused' : 'running'}`)
}

export function addJobCommands(program: Command): void {
  const jobs = program
    .command('jobs')
    .description('list, show, cancel, retry, promote or remove jobs, or send one an event')
  const add = (verb: string, description: string, parent = jobs): Command =>
    parent.command(verb).description(description).argument('<name>', 'a queue in the config')
  const state = (description: string): Option => new Option('--state <state>', description).choices(STATES)

  const listing = add('list', "show a page of one state's jobs")
    .addOption(state('which jobs').default('ready'))
    .option('--limit <count>', 'default: 100', toNumber)
    .option('--after <cursor>', 'as the page before gave it, or its last id')
  listing.action((name) => list(name, listing.optsWithGlobals()))
  add('show', "show a job's status, result, history and failures")
    .argument('<id>')
    .action((name, id) => show(name, id, program.opts()))
  add('send', 'send an event to a workflow')
    .argument('<id>')
    .argument('<event>', 'its name')
    .argument('[value]', 'JSON, @file, or - for standard input')
    .action((name, id, event, value) => send(name, [id, event, value], program.opts()))
  for (const verb of ['cancel', 'retry', 'promote', 'remove'] as const) {
    const command = add(verb, CHANGES[verb].description)
      .argument('[ids...]')
      .addOption(state('every job of this state'))
    command.action((name, ids) => change(verb, name, ids, command.optsWithGlobals()))
  }
  add('pause', 'let no worker start another job', program).action((name) =>
    pause('pause', name, program.opts()),
  )
  add('resume', 'let workers start jobs again', program).action((name) =>
    pause('resume', name, program.opts()),
  )
}

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import type { Command } from 'commander'
import { findConfig, type Project, type ProjectPaths } from '../config/project.js'
import { type Status, statusOf } from '../daemon/control.js'
import {
  checkNames,
  fromPidFile,
  hookContextOf,
  type Identity,
  type Instance,
  namesOf,
  pidDirOf,
  toIdentity,
  toInstance,
} from '../daemon/instance.js'
import { start, stop } from '../daemon/lifecycle.js'
import { type SuperviseOptions, supervise } from '../daemon/supervisor.js'
import { reportError } from '../errors.js'
import { print, printTable } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { toNumber } from './arguments.js'

type Options = Settings & SuperviseOptions & { timeout: number }
type Action = (instance: Instance, options: Options, project: Project) => Promise<unknown>

function describe({ name, kind, id, pidFile, logFile }: Instance, status: Status | undefined): object {
  return { name, kind, id, state: 'stopped', ...status, pidFile, logFile }
}

/** Prints `line` for a person or the whole status for a script. */
function answer(
  instance: Instance,
  status: Status | undefined,
  { json }: Settings,
  line: string | undefined,
): Promise<void> | undefined {
  if (json) return print(JSON.stringify(describe(instance, status)))
  return line === undefined ? undefined : print(line)
}

/** The status, and exit code 1 without one. */
async function expectRunning(instance: Instance): Promise<Status | undefined> {
  const status = await statusOf(instance)
  if (!status) process.exitCode = 1
  return status
}

const pidLine = (instance: Instance, status?: Status): string =>
  `${instance.pidFile} ${status?.pid ?? 'NA'} ${status !== undefined}`

const startAction: Action = async (instance, options, project) => {
  const status = await start(project, instance, options.timeout, options)
  await answer(
    instance,
    status,
    options,
    `${instance.title} is running on ${status.url} as pid ${status.pid}${status.healthUrl ? `, with probes on ${status.healthUrl}` : ''}`,
  )
}

const VERBS: Record<string, [description: string, action: Action]> = {
  start: ['start in the background, and return once it is ready', startAction],
  stop: [
    'let running calls end, and stop',
    async (instance, options) =>
      answer(
        instance,
        undefined,
        options,
        `${instance.title} ${(await stop(instance)) ? 'has stopped' : 'was not running'}`,
      ),
  ],
  restart: [
    'stop, and start again',
    (instance, ...rest) => stop(instance).then(() => startAction(instance, ...rest)),
  ],
  run: [
    'run in the foreground, as in a container',
    // Under `start`, that command waits for this message.
    (instance, options, project) =>
      supervise(project, instance, (status) => process.send?.(status, () => {}), options),
  ],
  pid: [
    "print the supervisor's pid",
    async (instance, options) => {
      const status = await expectRunning(instance)
      if (!status && !options.json) console.error(`asir: ${instance.title} is not running`)
      await answer(
        instance,
        status,
        options,
        options.verbose ? pidLine(instance, status) : status?.pid.toString(),
      )
    },
  ],
  alive: [
    'exit with 0 if it is running, and with 1 if not',
    async (instance, options) => {
      const status = await expectRunning(instance)
      await answer(instance, status, options, options.verbose ? pidLine(instance, status) : undefined)
    },
  ],
  log: [
    "print the log's path",
    async (instance, options) => answer(instance, await statusOf(instance), options, instance.logFile),
  ],
  taillog: [
    'follow the log',
    async ({ logFile, title }) => {
      if (!existsSync(logFile)) throw new Error(`${logFile} does not exist; run: asir start ${title}`)
      const tail = spawn('tail', ['-n', '20', '-F', logFile], { stdio: ['ignore', 'pipe', 'inherit'] })
      for (const signal of ['SIGTERM', 'SIGINT'] as const) process.on(signal, () => tail.kill(signal))
      process.on('exit', () => tail.kill())
      // A service may have logged its caller's text as it was.
      const copy = async (): Promise<void> => {
        // Not by node:readline, for which a CR or U+2028 starts a line.
        let rest = ''
        for await (const chunk of tail.stdout.setEncoding('utf8')) {
          const lines = (rest + chunk).split('\n')
          rest = lines.pop() ?? ''
          if (lines.length > 0) await print(lines.join('\n'))
        }
      }
      await Promise.all([once(tail, 'close'), copy()])
    },
  ],
}

/** A config whose source is broken must not keep a running instance from being seen or stopped. */
async function pathsOf(
  settings: Settings,
  verb: string,
  asked: Identity | undefined,
): Promise<ProjectPaths & Partial<Pick<Project, 'entry'>>> {
  return openProject(settings, hookContextOf(verb, asked)).catch((error) => {
    const file = findConfig(settings.config || undefined)
    if (file === undefined || /start|run/.test(verb)) throw error
    const paths = { file, config: {} }
    if (!existsSync(asked ? toInstance(asked, settings, paths).pidFile : pidDirOf(settings, paths)))
      throw error
    reportError(error)
    return paths
  })
}

const startedIn = (dir: string): Identity[] =>
  (existsSync(dir) ? readdirSync(dir) : []).flatMap((file) => fromPidFile(file) ?? [])

/** For an instance that is not running: a running one of that id which serves some of its transports among others. */
async function servedBy(
  asked: Identity,
  settings: Settings,
  project: ProjectPaths,
): Promise<Identity | undefined> {
  const shares = (other: Identity): boolean =>
    other.kind === asked.kind &&
    other.id === asked.id &&
    namesOf(other).some((name) => namesOf(asked).includes(name))
  const others = startedIn(pidDirOf(settings, project)).filter(
    (other) => shares(other) && other.name !== asked.name,
  )
  if (others.length === 0 || (await statusOf(toInstance(asked, settings, project)))) return undefined
  for (const other of others) if (await statusOf(toInstance(other, settings, project))) return other
  return undefined
}

async function showStatus(words: string[], settings: Settings): Promise<void> {
  const asked = words.length === 0 ? undefined : toIdentity(words)
  const project = await pathsOf(settings, 'status', asked)
  if (asked) checkNames(asked, words, project)
  const all = asked
    ? [(await servedBy(asked, settings, project)) ?? asked]
    : startedIn(pidDirOf(settings, project))
  const instances = all.map((identity) => toInstance(identity, settings, project))
  const rows = await Promise.all(
    instances.map(async (instance) => [instance, await expectRunning(instance)] as const),
  )
  const described = rows.map((row) => describe(...row))
  if (settings.json) return print(JSON.stringify(asked ? described[0] : described))
  await printTable(
    ['NAME', 'KIND', 'ID', 'STATE', 'PID', 'PROCESSES', 'RESTARTS', 'SINCE', 'ADDRESS'],
    rows.map(([it, status]) => [
      it.name,
      it.kind,
      it.id,
      status?.state ?? 'stopped',
      status?.pid,
      status?.pids.join(','),
      status?.restarts,
      status?.startedAt,
      status?.url,
    ]),
  )
}

export function addProcessCommands(program: Command): void {
  const add = (verb: string, name: string): Command =>
    program
      .command(verb)
      .usage(`[options] ${name} [worker|conduit] [id]`)
      .argument(
        name,
        'transports in the config; then worker (the default) or conduit, and an id that tells several apart (default: 0)',
      )

  for (const [verb, [description, action]] of Object.entries(VERBS)) {
    const command = add(verb, '<names...>').description(description)
    if (verb.endsWith('start'))
      command.option('--timeout <ms>', 'how long to wait for it to be ready', toNumber, 60_000)
    if (/start|run/.test(verb))
      command
        .option('--watch', 'start the workers anew, gracefully, when the source changes')
        .option('--health <address>', 'answer /live and /ready on this port, or host:port')
    command.action(async (words: string[]) => {
      const options = command.optsWithGlobals<Options>()
      const identity = toIdentity(words)
      const project = await pathsOf(options, verb, identity)
      const instance = toInstance(identity, options, project)
      // One whose entry has left the config can still be stopped.
      if (/start|run/.test(verb) || !existsSync(instance.pidFile)) checkNames(identity, words, project)
      const other = /^(start|run)$/.test(verb) ? undefined : await servedBy(identity, options, project)
      if (other)
        throw new Error(
          `${instance.title} is not running, but ${other.name} is; write: asir ${verb} ${other.name} worker ${other.id}`,
        )
      // The verbs that need more than its paths have loaded the whole project.
      await action(instance, options, project as Project)
    })
  }
  add('status', '[names...]')
    .description('show one, or all that have been started')
    .action((words) => showStatus(words, program.opts()))
}

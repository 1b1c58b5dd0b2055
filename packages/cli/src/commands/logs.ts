import { statSync } from 'node:fs'
import { AsirError, callName, describeError, type Message, type Transport, toThrown } from '@asir/core'
import { type LogEntry, type ReplaySummary, readLog, runLog } from '@asir/core/node'
import type { Command } from 'commander'
import type { Project } from '../config/project.js'
import { reportError, UsageError } from '../errors.js'
import { print, progressBar, showCall, toJson } from '../output.js'
import { openProject, openProjectIfAny, type Settings } from '../settings.js'
import { toNumber } from './arguments.js'
import { coderFor } from './coders.js'

interface Options extends Settings {
  coder?: string
  filter?: string
  to?: string
  dryRun?: boolean
  concurrency?: number
}

/** `Email`, `Email.sendEmail` or `*.send*`. */
function matcher(filter = '*'): (message: Message) => boolean {
  const pattern = new RegExp(
    `^${filter
      .split('*')
      .map((part) => part.replace(/\W/g, '\\$&'))
      .join('.*')}(\\.[^.]*)?$`,
  )
  return (message) => pattern.test(callName(message))
}

async function* entries(
  log: string,
  options: Options,
  project: Project | undefined,
): AsyncGenerator<LogEntry> {
  const matches = matcher(options.filter)
  const coder = await coderFor(log, options.coder, project)
  for await (const entry of readLog(log, { coder })) if (!entry.message || matches(entry.message)) yield entry
}

async function inspect(log: string, options: Options): Promise<void> {
  const project = await openProjectIfAny(options, { verb: 'inspect' })
  for await (const { offset, message, error } of entries(log, options, project)) {
    if (error) process.exitCode = 1
    if (options.json) await print(toJson({ offset, ...message, error: error?.message }))
    else if (!message) reportError(error)
    else {
      const due = message.delay instanceof Date ? `  due ${message.delay.toISOString()}` : ''
      await print(
        `${String(offset).padStart(10)}  ${message.timestamp?.toISOString() ?? '-'}  ${showCall(message)}${due}`,
      )
    }
  }
}

const OUTAGES = ['unavailable', 'connection_lost', 'retry_failed']

/** Sends one at a time, in order. It stops at an outage, which would only fail all the rest. */
async function forward(
  source: AsyncIterable<LogEntry>,
  transport: Transport,
  onError: (error: unknown, message?: Message) => void,
): Promise<ReplaySummary> {
  const summary = { served: 0, failed: 0 }
  const fail = (failure: unknown, message?: Message): void => {
    summary.failed++
    onError(failure, message)
  }
  for await (const { message, error, offset } of source) {
    if (!message) {
      fail(error)
      continue
    }
    try {
      // A two-way transport then tells how the call went, but nobody should wait for a delayed one.
      const result = await transport.send({ ...message, oneWay: Number(message.delay) > Date.now() })
      if (result?.exception) fail(toThrown(result.exception), message)
      else summary.served++
    } catch (failure) {
      if (failure instanceof AsirError && OUTAGES.includes(failure.code))
        throw new Error(`stopped at offset ${offset}, after ${summary.served} sent: ${failure.message}`)
      fail(failure, message)
    }
  }
  return summary
}

async function replay(log: string, name: string | undefined, options: Options): Promise<void> {
  if (options.dryRun) return inspect(log, options)
  const project = await openProject(options, { verb: 'replay', name: options.to ?? name })
  const transport = options.to === undefined ? undefined : await project.transport(options.to)
  const services = transport ? [] : await project.services(name)
  if (!transport && services.length === 0)
    throw new UsageError('the config has no services to run; add them, or forward with --to')
  const size = statSync(log).size
  const bar = progressBar(size)
  async function* shown(): AsyncGenerator<LogEntry> {
    for await (const entry of entries(log, options, project)) {
      // What is appended meanwhile, perhaps by this very replay, is for the next one.
      if (entry.offset >= size && statSync(log).size > size) return
      bar.show(entry.end)
      yield entry
    }
  }
  const onError = (error: unknown, message?: Message): void => {
    bar.clear()
    reportError(message ? `${callName(message)} failed: ${describeError(error)}` : error)
  }
  const replayed = transport
    ? forward(shown(), transport, onError).finally(() => transport.close())
    : runLog(shown(), services, { ...project.serveOptions(name), concurrency: options.concurrency, onError })
  const { served, failed } = await replayed.finally(bar.clear)
  if (failed > 0) process.exitCode = 1
  await print(
    options.json
      ? JSON.stringify({ served, failed })
      : `${served} ${transport ? 'forwarded' : 'served'}, ${failed} failed`,
  )
}

export function addLogCommands(program: Command): void {
  const add = (verb: string): Command =>
    program
      .command(verb)
      .argument('<log>', 'a file that file() wrote')
      .option('--coder <names>', 'such as yaml, msgpack+zlib, or a name in the config (default: a guess)')
      .option('--filter <pattern>', "only these calls, such as Email or 'Email.send*'")

  const inspecting = add('inspect').description("print a log's messages")
  inspecting.action((log) => inspect(log, inspecting.optsWithGlobals()))
  const replaying = add('replay')
    .description("run a log's messages here, or forward them")
    .argument('[name]', "run them with this entry's services and options")
    .option('--to <name>', 'forward them to this transport')
    .option('--dry-run', 'only print what would run')
    .option('--concurrency <count>', 'messages that run here at once (default: 1)', toNumber)
  replaying.action((log, name) => replay(log, name, replaying.optsWithGlobals()))
}

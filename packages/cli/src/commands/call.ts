import { encapsulate, json, type Message, type Metadata, type Result, streamEnd } from '@asir/core'
import type { Command } from 'commander'
import { oneLine, showStack, UsageError } from '../errors.js'
import { print, toJson } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { readCall, readJson, toNumber } from './arguments.js'

interface Options extends Settings {
  delay?: number
  timeout?: number
  oneWay?: boolean
  metadata?: string
}

async function toMessage(method: string, words: string[], options: Options): Promise<Message> {
  const named = await readCall(method, words)
  const metadata = options.metadata === undefined ? undefined : await readJson(options.metadata, '--metadata')
  if (metadata !== undefined && metadata?.constructor !== Object)
    throw new UsageError('--metadata must be a JSON object')
  return {
    ...named,
    delay: options.delay,
    oneWay: options.oneWay,
    metadata: metadata as Metadata,
  }
}

async function call(name: string, method: string, words: string[], options: Options): Promise<void> {
  const message = await toMessage(method, words, options)
  const transport = await (await openProject(options, { verb: 'call', name })).transport(name)
  try {
    const outcome = await transport.send(message, { timeout: options.timeout })
    if (streamEnd(outcome)) await showStream(method, outcome?.result as AsyncIterable<unknown>, options)
    else await show(method, outcome, options)
  } finally {
    await transport.close()
  }
}

async function showStream(method: string, items: AsyncIterable<unknown>, options: Options): Promise<void> {
  const coder = json()
  try {
    for await (const item of items) await print(options.json ? toJson({ item }) : coder.encode(item))
  } catch (error) {
    await show(method, { exception: encapsulate(error) }, options)
  }
}

async function show(method: string, outcome: Result | undefined, options: Options): Promise<void> {
  const { result, exception } = outcome ?? {}
  if (exception) process.exitCode = 1
  if (options.json) await print(toJson(outcome ? { result, exception } : { sent: true }))
  else if (exception)
    console.error(`asir: ${oneLine(`${method} threw ${exception.name}: ${exception.message}`)}`)
  else if (result !== undefined) await print(JSON.stringify(JSON.parse(json().encode(result)), null, 2))
  if (options.verbose && exception?.stack) console.error(showStack(exception))
}

export function addCallCommand(program: Command): void {
  const command = program
    .command('call')
    .description('send one call, and print its result as JSON')
    .argument('<name>', 'a transport in the config')
    .argument('<method>', 'such as Email.sendEmail')
    .argument('[arguments...]', 'each is JSON, @file, or - for standard input')
    .option('--delay <ms>', 'run it no sooner than this', toNumber)
    .option('--timeout <ms>', 'wait no longer than this', toNumber)
    .option('--one-way', 'do not wait for the result')
    .option('--metadata <json>', 'an object that travels with the call')
  command.action((name, method, words) => call(name, method, words, command.optsWithGlobals()))
}

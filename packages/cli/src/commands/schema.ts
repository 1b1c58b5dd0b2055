import type { Command } from 'commander'
import { UsageError } from '../errors.js'
import { print } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { toNumber } from './arguments.js'

interface WithSchema {
  schemaSql?(options: { from?: number }): string
}

async function printSchema(name: string, options: Settings & { from?: number }): Promise<void> {
  const project = await openProject(options, { verb: 'schema', name })
  const sql = ((await project.transport(name)) as WithSchema).schemaSql?.({ from: options.from })
  if (sql === undefined)
    throw new UsageError(`the transport ${name} has no schema; name one that is postgres()`)
  await print(options.json ? JSON.stringify({ sql }) : sql)
}

export function addSchemaCommand(program: Command): void {
  const command = program
    .command('schema')
    .description("print the SQL that makes a queue's tables, for your own migrations")
    .argument('<name>', 'a queue in the config')
    .option('--from <version>', 'upgrade from this version instead', toNumber)
  command.action((name) => printSchema(name, command.optsWithGlobals()))
}

import { createRequire } from 'node:module'
import { Command, CommanderError, Option } from 'commander'
import { addCallCommand } from './commands/call.js'
import { addDashboardCommand } from './commands/dashboard.js'
import { addGroupCommand } from './commands/groups.js'
import { addJobCommands } from './commands/jobs.js'
import { addLogCommands } from './commands/logs.js'
import { addOutsiderCommands } from './commands/outsiders.js'
import { addProcessCommands } from './commands/processes.js'
import { addQueueCommands } from './commands/queues.js'
import { addScheduleCommand } from './commands/schedules.js'
import { addSchemaCommand } from './commands/schema.js'
import { oneLine, reportCrashes, reportError, UsageError } from './errors.js'
import { endWithReader } from './output.js'
import { type Settings, toFlags } from './settings.js'

function usageLine(text: string): string {
  const line = oneLine(text.trim().replace(/^error: /, ''))
  return `asir: ${line}${/Did you mean|Write /.test(line) ? '' : '; see asir --help'}\n`
}

const program = new Command('asir')
  .usage('[key=value…] <verb> <names…> <worker|conduit> [id]')
  .description('Runs ASIR workers and brokers, and looks into logs and queues.')
  .version(createRequire(import.meta.url)('../package.json').version)
  .addOption(new Option('--config <file>', 'or config=; default: asir.config.ts or .js').env('ASIR_CONFIG'))
  .addOption(new Option('--pid-dir <dir>', 'or pid_dir=; default: .asir').env('ASIR_PID_DIR'))
  .addOption(new Option('--log-dir <dir>', 'or log_dir=; default: .asir').env('ASIR_LOG_DIR'))
  .option('--verbose', 'or verbose=1: say more, and show stacks')
  .option('--json', 'print JSON, for scripts')
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(usageLine(text)) })
  .exitOverride()
for (const add of [
  addProcessCommands,
  addCallCommand,
  addLogCommands,
  addQueueCommands,
  addJobCommands,
  addGroupCommand,
  addScheduleCommand,
  addSchemaCommand,
  addDashboardCommand,
  addOutsiderCommands,
])
  add(program)

endWithReader()
reportCrashes()

try {
  await program.parseAsync(toFlags(process.argv.slice(2)), { from: 'user' })
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && 2
  } else {
    reportError(error, program.opts<Settings>().verbose)
    process.exitCode = error instanceof UsageError ? 2 : 1
  }
}
// A config may have opened connections of its own, which would keep the command from ending.
process.stdout.write('', () => process.stderr.write('', () => process.exit()))

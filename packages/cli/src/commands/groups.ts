import type { GroupLimits, GroupStatus, JobGroup, Rate } from '@asir/core'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { UsageError } from '../errors.js'
import { print, printTable, toJson } from '../output.js'
import { openProject, type Settings } from '../settings.js'
import { toNumber } from './arguments.js'
import { jobQueueOf } from './jobs.js'

interface Options extends Settings, GroupLimits {
  pause?: boolean
  resume?: boolean
  clear?: boolean
  limit?: number
}

function toRate(text: string): Rate {
  const [, max, per] = /^(\d+)\/(\d+)$/.exec(text) ?? []
  if (per === undefined) throw new InvalidArgumentError('Write jobs/ms, such as 10/1000.')
  return { max: Number(max), per: Number(per) }
}

const stateOf = ({ paused, heldUntil }: GroupStatus): string =>
  paused ? 'paused' : heldUntil ? `held until ${heldUntil.toISOString()}` : 'running'

/** A limit that is not named stays as it is. */
async function change(group: JobGroup, { pause, resume, clear, concurrency, rate }: Options): Promise<void> {
  if (clear || concurrency !== undefined || rate) {
    const known = clear ? {} : (await group.status()).limits
    await group.limit({ concurrency: concurrency ?? known.concurrency, rate: rate ?? known.rate })
  }
  if (pause) await group.pause()
  if (resume) await group.resume()
}

async function groups(name: string, asked: string | undefined, options: Options): Promise<void> {
  const { pause, resume, clear, concurrency, rate, limit } = options
  if (asked === undefined && (pause || resume || clear || concurrency !== undefined || rate))
    throw new UsageError(`name the group: asir groups ${name} <group>`)
  const queue = await jobQueueOf(await openProject(options, { verb: 'groups', name }), name)
  if (asked !== undefined) await change(queue.group(asked), options)
  const all = asked === undefined ? await queue.groups({ limit }) : [await queue.group(asked).status()]
  const texts = all.map((group) => toJson({ ...group, heldUntil: group.heldUntil?.toISOString() }))
  if (options.json) return print(asked === undefined ? `[${texts}]` : String(texts))
  await printTable(
    ['GROUP', 'READY', 'RUNNING', 'CONCURRENCY', 'RATE', 'STATE'],
    all.map((group) => {
      const { concurrency, rate } = group.limits
      return [
        group.name,
        group.ready,
        group.running,
        concurrency,
        rate && `${rate.max}/${rate.per}`,
        stateOf(group),
      ]
    }),
  )
}

export function addGroupCommand(program: Command): void {
  const command = program
    .command('groups')
    .description("show a queue's largest groups, or pause or limit one")
    .argument('<name>', 'a queue in the config')
    .argument('[group]')
    .option('--limit <count>', 'how many to show; default: 100', toNumber)
    .addOption(new Option('--pause', 'let no worker start another of its jobs').conflicts('resume'))
    .option('--resume', 'let workers start its jobs again')
    .option('--concurrency <count>', 'how many of its jobs may run at once', toNumber)
    .option('--rate <jobs/ms>', 'how many may start in any so many ms', toRate)
    .option('--clear', "go back to the workers' limits")
  command.action((name, group) => groups(name, group, command.optsWithGlobals()))
}

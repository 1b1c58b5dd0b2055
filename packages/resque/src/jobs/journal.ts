import type { JobJournal, JournalWrite, Letter } from '@asir/core/driver'
import type { RedisConnection } from '../connection.js'
import type { Setup } from '../setup.js'
import type { Claim } from '../worker/steps.js'
import { byQueue, type TrackedClaim } from '../worker/tracked-claims.js'
import { fromStored, toRuns, toStored } from './stored.js'

type Opened = 0 | [first: number, letters: string[], entries?: string[]]

function toLetter(text: string, number: number): Letter {
  const lineEnd = text.indexOf('\n')
  const [kind, at, from] = JSON.parse(text.slice(0, lineEnd))
  const payload = lineEnd + 1 < text.length ? fromStored(text.slice(lineEnd + 1)) : undefined
  return { id: String(number), kind, at: Number(at), from, payload }
}

const lettersIn = (opened: Opened): Letter[] =>
  opened ? opened[1].map((text, at) => toLetter(text, opened[0] + at)) : []

function addWrite(args: (string | number)[], write: JournalWrite<Claim>): void {
  const { job, entries, replaces, takes, children, clearsCrashes } = write
  const { claim, tracked, queue } = job as TrackedClaim
  const lists = children?.length
    ? byQueue(children, (child) => (child.queue as string | undefined) ?? queue)
    : []
  const taken = takes?.length ? Number(takes.at(-1)) + 1 : ''
  args.push(
    claim,
    tracked?.stamp ?? '',
    replaces ? 1 : 0,
    taken,
    clearsCrashes ? 1 : 0,
    entries.length,
    lists.length,
  )
  for (const entry of entries) args.push(toStored(entry))
  for (const [name, jobs] of lists) {
    const runs = toRuns(jobs)
    args.push(name, runs.length, ...runs)
  }
}

/** Runs one script for each queue among the items, and gives the answers in the items' order. */
async function inQueues<Item, Answer>(
  items: readonly Item[],
  jobOf: (item: Item) => Claim,
  run: (queue: string, own: Item[]) => Promise<Answer[]>,
): Promise<Answer[]> {
  const lists = byQueue(items, (item) => jobOf(item).queue)
  const answers = await Promise.all(lists.map(([queue, own]) => run(queue, own)))
  if (answers.length === 1) return answers[0] as Answer[]
  return items.map(
    (item) => answers[lists.findIndex(([queue]) => queue === jobOf(item).queue)]?.shift() as Answer,
  )
}

export function journal({ queues, server }: Setup): JobJournal<RedisConnection, Claim> {
  const look = (
    open: RedisConnection,
    jobs: readonly Claim[],
    most: number,
    opens: 0 | 1,
  ): Promise<Opened[]> =>
    open.step(({ script }) =>
      inQueues(
        jobs,
        (job) => job,
        (queue, own) => {
          const claims = (own as TrackedClaim[]).flatMap(({ claim, tracked }) => [claim, tracked?.id ?? ''])
          return script<Opened[]>('openMailboxes', [queue, most, opens, ...claims])
        },
      ),
    )

  return {
    append: (open, writes) =>
      open.step(({ script }) =>
        inQueues(
          writes,
          ({ job }) => job,
          async (queue, own) => {
            const args = [queue]
            for (const write of own) addWrite(args, write)
            return (await script<number[]>('appendJournal', args)).map(Boolean)
          },
        ),
      ),
    read: (open, id) =>
      open.step(async ({ script }) => {
        const found = await Promise.all(
          queues.map((queue) => script<string[] | null>('readJournal', [queue, id])),
        )
        return found.find(Array.isArray)?.map(fromStored) ?? []
      }),
    mailboxes: {
      get broker() {
        const { host, port } = server.address
        return JSON.stringify([host, port, server.settings.db ?? 0, server.settings.name, server.prefix])
      },
      queue: queues[0],
      open: async (open, jobs, most) =>
        (await look(open, jobs, most, 1)).map((opened) =>
          opened ? { entries: opened[2]?.map(fromStored) ?? [], letters: lettersIn(opened) } : undefined,
        ),
      read: async (open, jobs, most) => (await look(open, jobs, most, 0)).map(lettersIn),
      post: (open, id, event) =>
        open.step(async ({ script }) => {
          for (const queue of queues)
            if (await script('postLetter', [queue, id, toStored(event)])) return true
          return false
        }),
    },
  }
}

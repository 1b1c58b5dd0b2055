import { Fifo } from '../../base/fifo.js'
import { oncePerTick } from '../../base/ticks.js'
import type { JobQueue } from '../../transport/jobs.js'
import type { Eventually } from '../contract/eventually.js'
import type { JobJournal, JournalWrite } from '../contract/job-journal.js'
import type { ClaimedJob, Visit } from '../contract/queue-driver.js'
import type { Job, Journals } from './job-types.js'
import type { Outages } from './outages.js'
import type { HeldJob } from './worker-state.js'

export const MOST_LETTERS = 1000
const MOST_AT_ONCE = 1000
// An entry of this many bytes counts as one more.
const USUAL_BYTES = 4096

interface Asked<Item, Answer> {
  readonly item: Item
  resolve(answer: Answer): void
  reject(cause: unknown): void
}

/** What is asked in one tick, or while a step is under way, shares the next step. */
function together<Item, Answer>(
  step: (items: readonly Item[]) => Promise<readonly Answer[]>,
  sizeOf: (item: Item) => number = () => 1,
): (item: Item) => Promise<Answer> {
  const waiting = new Fifo<Asked<Item, Answer>>()
  let isUnderWay = false
  const sendSoon = oncePerTick(async () => {
    if (isUnderWay || waiting.size === 0) return
    const batch: Asked<Item, Answer>[] = []
    for (let size = 0; size < MOST_AT_ONCE && waiting.size > 0; ) {
      const asked = waiting.shift() as Asked<Item, Answer>
      size += sizeOf(asked.item)
      batch.push(asked)
    }
    isUnderWay = true
    try {
      const answers = await step(batch.map(({ item }) => item))
      for (const [index, { resolve }] of batch.entries()) resolve(answers[index] as Answer)
    } catch (cause) {
      for (const { reject } of batch) reject(cause)
    }
    isUnderWay = false
    sendSoon()
  })
  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject })
      sendSoon()
    })
}

const sizeOf = ({ entries, children = [] }: JournalWrite<unknown>): number =>
  [...entries, ...children.map(({ payload }) => payload)].reduce(
    (sum, { length }) => sum + 1 + length / USUAL_BYTES,
    1,
  )

export function journals<Connection, Claimed extends ClaimedJob>(
  journal: JobJournal<Connection, Claimed>,
  queue: JobQueue,
  withConnection: Visit<Connection>,
  outages: Outages,
): Journals {
  const { mailboxes } = journal
  const claimOf = (job: Job): Claimed => (job as HeldJob<Connection, Claimed>).claimed
  const run = <Answer>(step: (connection: Connection) => Eventually<Answer>): Promise<Answer> =>
    withConnection(step).catch((cause) => {
      outages.report(cause)
      throw cause
    })
  const appendAll = (writes: readonly JournalWrite<Claimed>[]): Promise<readonly boolean[]> =>
    run((connection) => journal.append(connection, writes))
  const append = together(appendAll, sizeOf)
  return {
    read: ({ tracked }) => withConnection((connection) => journal.read(connection, tracked?.id as string)),
    async append(job, changes, alone) {
      const write = { ...changes, job: claimOf(job) }
      return alone ? (await appendAll([write]))[0] === true : append(write)
    },
    mailboxes: mailboxes && {
      queue,
      open: together((jobs) =>
        run((connection) => mailboxes.open(connection, jobs.map(claimOf), MOST_LETTERS)),
      ),
      read: together((jobs) =>
        run((connection) => mailboxes.read(connection, jobs.map(claimOf), MOST_LETTERS)),
      ),
    },
  }
}

import type { Payload } from '@asir/core'
import type { ChildJob, JobJournal, JournalWrite, Letter } from '@asir/core/driver'
import { type Connection, needAdditions } from '../connection/connector.js'
import type { Row } from '../connection/link.js'
import { keyOf } from '../names.js'
import type { Claim } from './claimer.js'
import { LOCK_WAIT, waitingFor } from './locks.js'
import { nowIn } from './records.js'
import { toRow } from './rows.js'
import { fromStored, optional, type Setup, toStored } from './setup.js'

const toLetter = (row: Row): Letter => ({
  id: String(row.seq),
  kind: row.kind as Letter['kind'],
  at: Number(row.at),
  from: optional(row.sender, String),
  payload: optional(row.payload, fromStored),
})

function byQueue(children: readonly ChildJob[], parent: Claim): { queue: unknown; jobs: object[] }[] {
  return [...new Set(children.map(({ queue }) => queue))].map((queue) => ({
    queue,
    jobs: children
      .filter((child) => child.queue === queue)
      .map((child) => toRow({ ...child, replyTo: `p${parent.seq}` })),
  }))
}

function toWriteRow(
  { job, entries, replaces, takes, children, clearsCrashes }: JournalWrite<Claim>,
  place: number,
): object {
  const row = { place, job: job.seq, claim: job.claim, entries: entries.map(toStored), is_plain: true }
  if (!replaces && !takes?.length && !children?.length && !clearsCrashes) return row
  return {
    ...row,
    is_plain: false,
    replaces,
    takes,
    clears: clearsCrashes,
    children: children && byQueue(children, job),
  }
}

const listOf = (jobs: readonly Claim[], field: 'seq' | 'claim'): string =>
  `{${jobs.map((job) => job[field])}}`

export function journal(setup: Setup): JobJournal<Connection, Claim> {
  const { queue } = setup
  return {
    async append(connection, writes) {
      needAdditions(connection, 'journals')
      const queues = new Set(
        writes.flatMap(({ children = [] }) => children.map((child) => child.queue ?? queue)),
      )
      // A caller's open transaction may hold the id of a child.
      const limit = queues.size > 0 ? waitingFor(50 * LOCK_WAIT) : ''
      const [row] = await connection.query(
        `select ${setup.schema}.write_journals($1, $2::json) as places${limit}`,
        [queue, JSON.stringify(writes.map(toWriteRow))],
      )
      for (const name of queues) connection.notify(setup.workChannel, String(name))
      const made = new Set(String(row?.places).split(','))
      return writes.map((_, place) => made.has(String(place)))
    },

    async read(connection, id) {
      needAdditions(connection, 'journals')
      const rows = await connection.query(
        `select encode(entry, 'base64') as entry from ${setup.schema}.asir_journal where job = (
          select seq from ${setup.schema}.jobs where queue = $1 and key = $2 and (ended is null or at > ${nowIn(setup)})
        ) order by seq`,
        [queue, keyOf(id)],
      )
      return rows.map(({ entry }) => fromStored(entry))
    },

    mailboxes: {
      get broker() {
        return `${setup.database.label.replace(/\/\/[^/]*@/, '//')} ${setup.schema}`
      },
      queue,
      async open(connection, jobs, most) {
        needAdditions(connection, 'workflows')
        const rows = await connection.query(
          `select * from ${setup.schema}.open_mailboxes($1::bigint[], $2::bigint[], $3::int)`,
          [listOf(jobs, 'seq'), listOf(jobs, 'claim'), most],
        )
        const opened = new Map<number, { entries: Payload[]; letters: Letter[] }>()
        for (const row of rows) {
          if (row.kind === null) opened.set(Number(row.job), { entries: [], letters: [] })
          else if (row.kind === 'entry') opened.get(Number(row.job))?.entries.push(fromStored(row.payload))
          else opened.get(Number(row.job))?.letters.push(toLetter(row))
        }
        return jobs.map(({ seq }) => opened.get(seq))
      },
      async read(connection, jobs, most) {
        const text = `select * from ${setup.schema}.read_letters($1::bigint[], $2::int)`
        const letters = new Map(jobs.map(({ seq }): [number, Letter[]] => [seq, []]))
        for (const row of await connection.query(text, [listOf(jobs, 'seq'), most]))
          letters.get(Number(row.job))?.push(toLetter(row))
        return jobs.map(({ seq }) => letters.get(seq) ?? [])
      },
      async post(connection, id, event) {
        needAdditions(connection, 'workflows')
        const text = `select ${setup.schema}.post_letter($1, $2, $3)::int as posted`
        const [row] = await connection.query(text, [queue, keyOf(id), optional(event, toStored)])
        connection.notify(setup.workChannel, queue)
        return Number(row?.posted) === 1
      },
    },
  }
}

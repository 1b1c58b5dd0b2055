import type { JobJournal } from '@asir/core/driver'
import { type Connection, needAdditions } from '../connection/connector.js'
import { keyOf } from '../names.js'
import type { Claim } from './claimer.js'
import { nowIn } from './records.js'
import { fromStored, type Setup, toStored } from './setup.js'

export function journal(setup: Setup): JobJournal<Connection, Claim> {
  return {
    async append(connection, entries) {
      needAdditions(connection, 'journals')
      const given = entries.flatMap(([{ tracked, seq, claim }, entry], place) =>
        tracked ? { place, job: seq, claim, entry: toStored(entry) } : [],
      )
      const rows = await connection.query(`select ${setup.schema}.append_journal($1::json) as place`, [
        JSON.stringify(given),
      ])
      const appended = new Set(rows.map(({ place }) => Number(place)))
      return entries.map((_, place) => appended.has(place))
    },

    async read(connection, id) {
      needAdditions(connection, 'journals')
      const rows = await connection.query(
        `select encode(entry, 'base64') as entry from ${setup.schema}.asir_journal where job = (
          select seq from ${setup.schema}.jobs where queue = $1 and key = $2 and (ended is null or at > ${nowIn(setup)})
        ) order by seq`,
        [setup.queue, keyOf(id)],
      )
      return rows.map(({ entry }) => fromStored(entry))
    },
  }
}

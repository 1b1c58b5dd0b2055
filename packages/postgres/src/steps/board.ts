import type { Board } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { nowIn } from './records.js'
import { asciiJson, type Setup } from './setup.js'

// So that a reader who comes every second does not write every second.
const RENEW_AFTER = 3_600_000

export function board(setup: Setup): Board<Connection> {
  const { queue } = setup
  const now = (): string => nowIn(setup)
  const keep = 'on conflict (queue, worker) do update set expires = excluded.expires, note = excluded.note'
  return {
    async post(connection, worker, text, keepFor) {
      const [row] = await connection.query(
        `with posted as (
          insert into ${setup.schema}.board select $1::text, $2::text, ${now()} + $4::bigint, $3::text
          where exists(select from ${setup.schema}.board where queue = $1 and worker = '' and expires > ${now()}) ${keep}
        ), swept as (
          delete from ${setup.schema}.board where ctid = any(array(
            select ctid from ${setup.schema}.board where queue = $1 and worker <> $2 and expires <= ${now()} for update skip locked
          ))
        ) select ${now()} as now`,
        [queue, worker, asciiJson(text), keepFor],
      )
      return Number(row?.now)
    },
    async read(connection, watchFor) {
      const rows = await connection.query(
        `select ${now()} as now, worker, expires, note from (select) as always
        left join ${setup.schema}.board on queue = $1 and expires > ${now()}`,
        [queue],
      )
      const time = Number(rows[0]?.now)
      if (
        !rows.some(({ worker, expires }) => worker === '' && Number(expires) > time + watchFor - RENEW_AFTER)
      )
        await connection.query(`insert into ${setup.schema}.board values ($1, '', $2::bigint, '') ${keep}`, [
          queue,
          time + watchFor,
        ])
      return { now: time, notes: rows.flatMap(({ note }) => (note ? String(note) : [])) }
    },
  }
}

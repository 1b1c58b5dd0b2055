import type { GroupRecord, GroupSteps } from '@asir/core/driver'
import { type Connection, needAdditions } from '../connection/connector.js'
import type { Row } from '../connection/link.js'
import { keyOf } from '../names.js'
import { countJobs } from './plain-jobs.js'
import { nowIn, whereIn } from './records.js'
import { optional, type Setup } from './setup.js'

const toRecord = (row: Row): GroupRecord => ({
  name: String(row.name),
  ready: Number(row.ready),
  running: Number(row.running),
  limits: {
    concurrency: optional(row.concurrency, Number),
    rate: optional(row.max, (max) => ({ max: Number(max), per: Number(row.per) })),
  },
  paused: Number(row.paused) === 1,
  heldUntil: optional(row.held, Number),
})

export function groupSteps(setup: Setup): GroupSteps<Connection> {
  const { queue } = setup
  return {
    async set(connection, name, { limits, paused }) {
      needAdditions(connection, 'the settings of groups')
      await connection.query(`select ${setup.schema}.set_group($1, $2, $3, $4::json, $5::boolean)`, [
        ...[queue, keyOf(name), name],
        ...[limits, paused].map((value) => JSON.stringify(value)),
      ])
      connection.notify(setup.workChannel, queue, true)
    },
    async list(connection, name) {
      needAdditions(connection, 'the settings of groups')
      const wanted = name === undefined ? "lane <> ''" : 'lane = $2'
      const counts = (['ready', 'running'] as const).flatMap((state) =>
        whereIn(setup, state, true).map(
          (
            where,
          ) => `select lane, min(group_name) as name, '${state}' as state, count(*) from ${setup.schema}.jobs
            where ${where} and ${wanted} group by lane`,
        ),
      )
      const rows = await connection.query(
        `select coalesce(own.name, counted.name) as name, coalesce(ready, 0) as ready, coalesce(running, 0) as running,
          concurrency, max, per, paused::int, case when held > ${nowIn(setup)} then held end as held
        from (
          select lane, min(name) as name, sum(count) filter (where state = 'ready') as ready,
            sum(count) filter (where state = 'running') as running
          from (${counts.join(' union all ')}) as counts group by lane
        ) as counted full join (
          select * from ${setup.schema}.asir_groups where queue = $1 and ${wanted}
            and (concurrency is not null or max is not null or paused or held > ${nowIn(setup)})
        ) as own using (lane)`,
        name === undefined ? [queue] : [queue, keyOf(name)],
      )
      return rows.map(toRecord)
    },
    counts: (connection, name) => countJobs(setup, connection, true, name),
  }
}

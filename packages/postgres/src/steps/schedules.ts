import type { JobSteps } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { keyOf } from '../names.js'
import { nowIn } from './records.js'
import type { Setup } from './setup.js'

type Steps = Pick<JobSteps<Connection, never, never>, 'saveSchedule' | 'schedules' | 'removeSchedule'>

export function scheduleSteps(setup: Setup): Steps {
  const { queue } = setup
  // A scheduler that is already running with an older timing must not bring that back.
  const isNew = '(known.name is null or $6::boolean and known.timing <> excluded.timing)'
  return {
    async saveSchedule(connection, { name, timing, details }, starting) {
      const [row] = await connection.query(
        `insert into ${setup.schema}.schedules as known values ($1, $2, ${nowIn(setup)}, $3, $4, $5)
        on conflict (queue, key) do update set
          name = excluded.name,
          tick = case when ${isNew} then excluded.tick else known.tick end,
          timing = case when ${isNew} then excluded.timing else known.timing end,
          details = case when ${isNew} or known.timing = excluded.timing then excluded.details else known.details end
        returning tick, ${setup.schema}.now_ms() as now`,
        [queue, keyOf(name), name, timing, details, String(starting)],
      )
      return { now: Number(row?.now), since: Number(row?.tick) }
    },
    async schedules(connection) {
      const rows = await connection.query(
        `select name, timing, details from ${setup.schema}.schedules where queue = $1 and name is not null`,
        [queue],
      )
      return rows.map(({ name, timing, details }) => ({
        name: String(name),
        timing: String(timing),
        details: String(details),
      }))
    },
    async removeSchedule(connection, name) {
      const rows = await connection.query(
        `delete from ${setup.schema}.schedules where queue = $1 and key = $2 returning name`,
        [queue, keyOf(name)],
      )
      return rows.some((row) => row.name !== null)
    },
  }
}

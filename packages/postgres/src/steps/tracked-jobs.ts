import { AsirError } from '@asir/core'
import { changeByRules, type JobRecord, type JobSteps } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { pollTime } from '../connection/wakeup.js'
import { keyOf } from '../names.js'
import type { Claim } from './claimer.js'
import { groupSteps } from './groups.js'
import { writeJobs } from './guarded-write.js'
import { journal } from './journal.js'
import { countJobs } from './plain-jobs.js'
import { nowIn, recordColumns, rowLimit, toRecord, whereIn } from './records.js'
import { scheduleSteps } from './schedules.js'
import { fromStored, optional, type Setup, toStored } from './setup.js'
import { timetable } from './timetable.js'
import type { PostgresWorker } from './worker.js'

// With LISTEN, reading everything again only covers for a worker that died between its commit and its notice.
const REREAD = 3000

function keysIn(payload: string): string[] {
  try {
    return [JSON.parse(payload)].flat()
  } catch {
    // Any user of the database can notify any channel.
    return []
  }
}

export function trackedSteps(setup: Setup): JobSteps<Connection, Claim, PostgresWorker> {
  const { queue } = setup
  const firstOf = (ranges: readonly string[], columns: string, order: string): string => {
    const parts = ranges.map(
      (where) => `(select * from ${setup.schema}.jobs where ${where} order by ${order} limit $2::bigint)`,
    )
    return `select ${columns} from (${parts.join(' union all ')}) as jobs order by ${order} limit $2::bigint`
  }

  async function read(
    connection: Connection,
    ids: readonly string[],
    withPayload: boolean,
  ): Promise<(JobRecord | undefined)[]> {
    const keys = ids.map(keyOf)
    // The offset keeps each key a lookup of its own, whatever the statistics say.
    const rows = await connection.query(
      `select ${recordColumns(setup, withPayload)} from json_array_elements_text($2::json) as given(wanted),
        lateral (select * from ${setup.schema}.jobs where queue = $1 and key = wanted offset 0) as jobs
        where ended is null or at > ${nowIn(setup)}`,
      [queue, JSON.stringify(keys)],
    )
    const byKey = new Map(rows.map((row) => [row.key, row]))
    return keys.map((key) => optional(byKey.get(key), toRecord))
  }

  const change = changeByRules<Connection>({
    read,
    write: (connection, writes) => writeJobs(setup, connection, writes),
  })

  return {
    limits: true,
    debounces: true,
    groups: groupSteps(setup),
    timetable: timetable(setup),
    skips: true,
    keyOf,
    journal: journal(setup),
    ...scheduleSteps(setup),
    counts: (connection) => countJobs(setup, connection, true),
    read,
    change,
    promote: (connection, ids) => change(connection, 'promote', ids),

    async list(connection, state, limit, after = '0 0') {
      const [, at, seq] = /^(\d{1,18}) (\d{1,18})$/.exec(after) ?? []
      if (!seq) throw new AsirError('invalid', 'after is not a cursor of this queue')
      const ranges = whereIn(setup, state, true).map(
        (where) => `${where} and (at, seq) > ($3::bigint, $4::bigint)`,
      )
      const rows = await connection.query(firstOf(ranges, recordColumns(setup, true), 'at, seq'), [
        queue,
        limit,
        at,
        seq,
      ])
      return rows.map(toRecord)
    },

    async listPlain(connection, state, limit, skip = 0) {
      const ranges = whereIn(setup, state, false).map((where) => `${where} and lane = ''`)
      const order = state === 'delayed' ? 'at, seq' : 'priority, seq'
      const rows = await connection.query(
        `select encode(payload, 'base64') as payload from (${firstOf(ranges, 'payload', order)}) as first offset $3::bigint`,
        [queue, rowLimit(skip + limit), skip],
      )
      return rows.map(({ payload }) => fromStored(payload))
    },

    async report(connection, reports) {
      const given = reports.map(([{ seq, claim }, progress]) => ({
        seq,
        claim,
        progress: toStored(progress),
      }))
      await connection.query(`select ${setup.schema}.report($1::json)`, [JSON.stringify(given)])
      connection.notifyKeys(
        setup.changeChannel,
        reports.map(([{ tracked }]) => keyOf(tracked?.id ?? '')),
      )
    },

    async watch(connection, onChange) {
      const isListening = await connection.listen(setup.changeChannel, (payload) => onChange(keysIn(payload)))
      return isListening ? Math.max(REREAD, setup.poll ?? 0) : pollTime(setup.poll, false)
    },

    async pause(connection, paused) {
      if (paused === undefined)
        return (
          (await connection.query(`select from ${setup.schema}.pauses where queue = $1`, [queue])).length > 0
        )
      await connection.query(
        paused ? `select ${setup.schema}.pause($1)` : `delete from ${setup.schema}.pauses where queue = $1`,
        [queue],
      )
      if (!paused) connection.notify(setup.workChannel, queue, true)
      return paused
    },
  }
}

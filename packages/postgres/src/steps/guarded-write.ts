import type { JobWrite } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { keyOf } from '../names.js'
import { HAS_MAILBOX, tellingParents } from '../schema/journal.js'
import { waitingFor, whenFree } from './locks.js'
import { isChild, nowIn } from './records.js'
import type { Setup } from './setup.js'

const LONGEST_HOLD = 10_000

/** A column's new value. It keeps the old one unless the changes name `field`. */
const assign = (column: string, field: string, value: string): string =>
  `${column} = case when changes->'${field}' is null then jobs.${column} else ${value} end`

const numberIn = (field: string): string => `(changes->>'${field}')::bigint`

/** It is no function of the schema, so that it also works where a team has not yet replaced a release's functions. */
function statement(setup: Setup, { hasAdditions }: Connection, lockWait: number): string {
  const { schema } = setup
  const now = nowIn(setup)
  const isAsRead = `jobs.seq = any($3::bigint[]) and jobs.seq = given.seq and jobs.queue = $1 and jobs.key = given.key
    and jobs.retries = given.retries and (jobs.ended is null or jobs.at > ${now})
    and not (given.without_mailbox is true and ${HAS_MAILBOX})
    and strpos(given.states, case when jobs.claim is not null then 'running'
      when jobs.state = 'delayed' and jobs.at <= ${now} then 'ready' else jobs.state end) > 0`
  const at = `${now} + coalesce(${numberIn('endedAt')} + jobs.keep, ${numberIn('dueAt')} + 1, 0)`
  const assignments = [
    assign('state', 'state', "changes->>'state'"),
    assign('claim', 'state', 'null'),
    assign('at', 'state', at),
    ...['failures', 'crashes', 'retries'].map((name) => assign(name, name, `coalesce(${numberIn(name)}, 0)`)),
    ...['started', 'ended'].map((name) => assign(name, `${name}At`, `${now} + ${numberIn(`${name}At`)}`)),
    ...['progress', 'outcome'].map((name) => assign(name, name, 'null')),
  ]
  const dropped = hasAdditions ? `, ${schema}.drop_journals(array(select seq from removed))` : ''
  const ended = `(select reply_to, id, state as kind, null::bytea as outcome from changed
    union all select reply_to, id, 'removed', null from removed where ended is null)`
  const told = hasAdditions ? `, told as (${tellingParents(ended, `${schema}.`)})` : ''
  return `with given as (
    select given.*${waitingFor(lockWait)},
    json_to_recordset($2::json) as given(seq bigint, key text, retries int, states text, without_mailbox boolean, changes json)
  ), removed as (
    delete from ${schema}.jobs using given where changes is null and ${isAsRead} returning jobs.key, jobs.seq, jobs.reply_to, jobs.id, jobs.ended
  ), changed as (
    update ${schema}.jobs set ${assignments} from given where changes is not null and ${isAsRead}
    returning jobs.key, jobs.seq, jobs.lane, jobs.state, jobs.reply_to, jobs.id
  )${told}, nudged as (
    insert into ${schema}.nudges (queue, lane)
    select $1, lane from changed where state = 'ready' and lane <> '' group by lane order by min(seq)
  )
  select key, state, reply_to from changed union all select key, null, reply_to from removed${dropped}`
}

/** Changes or deletes each job that is still as core read it. */
export async function writeJobs(
  setup: Setup,
  connection: Connection,
  writes: readonly JobWrite[],
): Promise<boolean[]> {
  const given = writes.map(({ id, stamp, retries, states, withoutMailbox, changes }) => ({
    seq: stamp,
    key: keyOf(id),
    retries,
    states: states.join(),
    without_mailbox: withoutMailbox,
    changes: changes?.(0),
  }))
  const json = JSON.stringify(given, (_, value) => value ?? null)
  const values = [setup.queue, json, `{${given.map(({ seq }) => seq)}}`]
  const rows = await whenFree(connection, LONGEST_HOLD, (wait) =>
    connection.query(statement(setup, connection, wait), values),
  )
  const changed = new Set(rows.map(({ key }) => String(key)))
  connection.notifyKeys(setup.changeChannel, changed)
  if (rows.some(({ state }) => state === 'ready' || state === 'delayed'))
    connection.notify(setup.workChannel, setup.queue)
  if (rows.some((row) => isChild(row.reply_to))) connection.notify(setup.workChannel, '')
  return given.map(({ key }) => changed.has(key))
}

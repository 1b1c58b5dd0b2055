import { realTime } from '@asir/core'
import type { Connection } from '../connection/connector.js'
import { nextPoll, pollTime } from '../connection/wakeup.js'
import { channelOf } from '../names.js'
import { fromStored, type Setup } from './setup.js'

interface Collecting {
  readonly isListening: boolean
  /** Replies are deleted only once they have arrived, since the server also answers a connection that has gone silent. */
  arrived: readonly unknown[]
  emptyPolls: number
}

const AT_ONCE = 256
const collecting = new WeakMap<Connection, Collecting>()

export const inboxChannel = ({ database }: Setup, inbox: string): string =>
  channelOf(database.schema.name, 'inbox', inbox)

export async function collect(
  setup: Setup,
  connection: Connection,
  inbox: string,
  seconds: number,
): Promise<Buffer[]> {
  const { schema, replyWakeup: wakeup } = setup
  const state = collecting.get(connection) ?? {
    isListening: await connection.listen(inboxChannel(setup, inbox), wakeup.wakeAll),
    arrived: [],
    emptyPolls: 0,
  }
  collecting.set(connection, state)
  for (
    const until = realTime.now() + seconds * 1000;
    realTime.now() < until && !connection.closed.aborted;
  ) {
    const { wakeups } = wakeup
    const rows = await connection.query(
      `with arrived as (delete from ${schema}.replies where inbox = $1 and seq = any($2::bigint[]))
      select seq, encode(body, 'base64') as body from ${schema}.replies
      where inbox = $1 and seq <> all($2::bigint[]) order by seq limit ${AT_ONCE}`,
      [inbox, `{${state.arrived}}`],
    )
    state.arrived = rows.map(({ seq }) => seq)
    state.emptyPolls = rows.length > 0 ? 0 : state.emptyPolls + 1
    if (rows.length > 0) return rows.map(({ body }) => fromStored(body))
    const longest = pollTime(setup.poll, state.isListening)
    const pause = state.isListening ? longest : nextPoll(state.emptyPolls, longest)
    if (wakeup.wakeups === wakeups)
      await wakeup.wait(Math.min(pause, until - realTime.now()), connection.closed)
    if (wakeup.wakeups !== wakeups) state.emptyPolls = 0
  }
  if (state.isListening && !connection.closed.aborted) await connection.ping()
  return []
}

import { realTime } from '@asir/core'
import { nextLook, pollTime } from '../connection/bell.js'
import type { Connection } from '../connection/connector.js'
import { channelOf } from '../names.js'
import { fromStored, type Setup } from './setup.js'

interface Collecting {
  readonly isListening: boolean
  /** Replies are deleted only once they have arrived, since the server also answers a connection that has gone silent. */
  arrived: readonly unknown[]
  emptyLooks: number
}

const AT_ONCE = 256
const collecting = new WeakMap<Connection, Collecting>()

export const inboxChannel = ({ database }: Setup, inbox: string): string =>
  channelOf(database.schema, 'inbox', inbox)

export async function collect(
  setup: Setup,
  connection: Connection,
  inbox: string,
  seconds: number,
): Promise<Buffer[]> {
  const { schema, replyBell: bell } = setup
  const state = collecting.get(connection) ?? {
    isListening: await connection.listen(inboxChannel(setup, inbox), bell.ring),
    arrived: [],
    emptyLooks: 0,
  }
  collecting.set(connection, state)
  for (
    const until = realTime.now() + seconds * 1000;
    realTime.now() < until && !connection.closed.aborted;
  ) {
    const { rings } = bell
    const rows = await connection.query(
      `with arrived as (delete from ${schema}.replies where inbox = $1 and seq = any($2::bigint[]))
      select seq, encode(body, 'base64') as body from ${schema}.replies
      where inbox = $1 and seq <> all($2::bigint[]) order by seq limit ${AT_ONCE}`,
      [inbox, `{${state.arrived}}`],
    )
    state.arrived = rows.map(({ seq }) => seq)
    state.emptyLooks = rows.length > 0 ? 0 : state.emptyLooks + 1
    if (rows.length > 0) return rows.map(({ body }) => fromStored(body))
    const longest = pollTime(setup.poll, state.isListening)
    const pause = state.isListening ? longest : nextLook(state.emptyLooks, longest)
    if (bell.rings === rings) await bell.wait(Math.min(pause, until - realTime.now()), connection.closed)
    if (bell.rings !== rings) state.emptyLooks = 0
  }
  return []
}

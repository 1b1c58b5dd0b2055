import '@asir/core/bundled'
import type { Socket } from 'node:net'
import { AsirError } from '@asir/core'
import type { ConnectionEvents } from '@asir/core/driver'
import pg from 'pg'
import type { Settings } from '../address/address.js'
import { connectBound } from './channel-binding.js'
import type { PoolLike } from './clients.js'
import { asRefusal, asTexts, type Link, type Query, type Row } from './link.js'

export interface ServerSettings extends Settings {
  /** Where the settings came from. Its hooks run for each connection. */
  readonly pool?: PoolLike
  /** Whether LISTEN works. Undefined to find out. */
  readonly listen: boolean | undefined
}

// The user's own parsers, which may be set for the whole process, must not change what is read here.
const AS_TEXT = { getTypeParser: () => (text: string) => text } as pg.CustomTypesConfig

// Each step needs a new view for each of its statements. The limit frees the locks of a process that froze.
const BEGIN = `begin isolation level read committed; set local idle_in_transaction_session_timeout = 5000`

// The schema's functions plan their own work. Any other statement is best planned for its values.
const IS_CALL = /^select (\* from )?(U&)?"/

const FACTS = `select pg_backend_pid() as pid, current_setting('default_transaction_isolation') as isolation,
  current_setting('transaction_read_only') as read_only`

// The server would otherwise keep the locks of a client that has frozen, and a backend that waits for a lock after its
// client has gone. A setting that the server lacks or has a value for stays as it is.
const WATCH_CLIENT = `select set_config(name, value, false)
  from (values ('tcp_user_timeout', '15000'), ('client_connection_check_interval', '1000')) as given(name, value)
  where current_setting(name, true) = '0'`

async function runHooks(pool: PoolLike, client: pg.Client): Promise<void> {
  await (pool.options as pg.PoolConfig).onConnect?.(client)
  pool.emit('connect', client)
}

export async function serverLink(
  { config, pool, listen, needsBinding, needsPrimary, isPooled }: ServerSettings,
  events: ConnectionEvents,
): Promise<Link> {
  const Client = (Reflect.get(pool ?? {}, 'Client') ?? pg.Client) as typeof pg.Client
  const client = new Client({
    fallback_application_name: 'asir',
    keepAlive: true,
    ...config,
  })
  // An option of false would give way to pg.defaults.binary.
  Reflect.set(client, 'binary', false)
  // TLS replaces it.
  const socket = (): Partial<Socket> | undefined => client.connection?.stream as Socket
  const names = new Map<string, string>()
  let last: Promise<unknown> = Promise.resolve()
  let pending = 0
  let isDirect = false

  function close(): void {
    client.end().catch(() => {})
    // Destroys the socket once pg has written its Terminate message, which a silent server would never answer.
    setImmediate(() => socket()?.destroy?.()).unref?.()
  }

  /** The server keeps a named statement, and so parses it only once. */
  function nameOf(text: string): string | undefined {
    if (!isDirect || !IS_CALL.test(text)) return undefined
    if (!names.has(text)) names.set(text, `asir_${names.size}`)
    return names.get(text)
  }

  const send: Query = async (text, values = []) =>
    (await client.query<Row>({ text, name: nameOf(text), values: asTexts(values), types: AS_TEXT })).rows

  const sendReadCommitted: Query = async (text, values) => {
    await send(BEGIN)
    return send(text, values).finally(() => send('commit'))
  }

  client.on('error', events.lost)
  events.signal.addEventListener('abort', close)
  try {
    await (needsBinding ? connectBound(client) : client.connect())
    socket()?.on?.('data', events.heard).unref?.()
    if (pool) await runHooks(pool, client)
    const [facts] = await send(FACTS)
    if (needsPrimary && facts?.read_only === 'on')
      throw new AsirError('unavailable', 'the server is a standby, or read-only (target_session_attrs)')
    const run = facts?.isolation === 'read committed' ? send : sendReadCommitted
    // A pooler gives its clients an id of its own making. Behind one, the session may change with each statement.
    isDirect = !isPooled && Number(facts?.pid) === Reflect.get(client, 'processID')
    // A server on Windows refuses them. A broken connection shows in the next statement.
    if (isDirect) await send(WATCH_CLIENT).catch(() => {})
    const canListen = listen ?? isDirect
    const isPipelined = isDirect && run === send && 'pipeline' in client
    if (isPipelined) Reflect.set(client, 'pipeline', true)

    // Without pipelining, statements are sent one at a time, since pg has deprecated its own queue.
    const query: Query = (text, values) => {
      const rows = pending++ === 0 || isPipelined ? run(text, values) : last.then(() => run(text, values))
      const end = (): number => pending--
      last = rows.then(end, end)
      return rows.catch((cause) => Promise.reject(asRefusal(cause)))
    }

    const channels = new Map<string, (payload: string) => void>()
    client.on('notification', ({ channel, payload }) => channels.get(channel)?.(payload ?? ''))

    return {
      query,
      canListen,
      ping: () => query('select'),
      unlisten(channel) {
        channels.delete(channel)
        return query(`unlisten ${channel}`)
      },
      async listen(channel, onNotice) {
        if (!canListen) return false
        channels.set(channel, onNotice)
        return query(`listen ${channel}`).then(
          () => true,
          (error) => (error instanceof AsirError ? false : Promise.reject(error)),
        )
      },
      notify: (notices) =>
        query('select pg_notify(notice->>0, notice->>1) from json_array_elements($1::json) as notice', [
          JSON.stringify(notices),
        ]),
      close,
    }
  } catch (cause) {
    close()
    throw cause
  }
}

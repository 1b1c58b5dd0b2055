import '@asir/core/bundled'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  AsirError,
  type Conduit,
  type ConduitOptions,
  describeError,
  parseAddress,
  realTime,
} from '@asir/core'
import { type BrokerProgram, startBroker } from '@asir/core/node'
import pg from 'pg'
import { sqlState } from '../connection/link.js'
import { identifier } from '../names.js'
import type { Database, Login } from '../target.js'
import { accessTo, makeCluster } from './cluster.js'
import { findPrograms, INSTALL, serverAccount } from './programs.js'

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/
const NO_DATABASE = '3D000'
const WRONG_LOGIN = '28'
// The processes of a server that was killed take a moment to notice.
const STILL_RUNNING = /still in use|lock file .* already exists/
const LAST_PROCESSES = 5000
const MOST_REMOVALS = 20

async function ask(login: Login, statement: string): Promise<void> {
  const client = new pg.Client({
    ...login,
    password: login.password ?? '',
    ssl: false,
    connectionTimeoutMillis: 5000,
  })
  client.on('error', () => {})
  try {
    await client.connect()
    await client.query(statement)
  } finally {
    await client.end()
  }
}

/** `onWrongLogin` hears that the server is up, but that its data was made for another user or password. */
function serverProgram(login: Login, onWrongLogin: (cause: unknown) => void): BrokerProgram {
  const account = serverAccount()
  let scratch: string | undefined
  let data = ''
  function removeScratch(): void {
    // A server that is stopping removes files too, and Node 24 then gives up on the rest without an error.
    for (let tries = 0; scratch && existsSync(scratch) && tries < MOST_REMOVALS; tries++)
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
  return {
    command: 'postgres',
    install: INSTALL,
    // At SIGTERM it would wait for every client to leave.
    stopSignal: 'SIGINT',
    async prepare(_, dir) {
      scratch = dir ? undefined : mkdtempSync(join(tmpdir(), 'asir-postgres-'))
      const folder = dir ?? (scratch as string)
      data = existsSync(join(folder, 'PG_VERSION')) ? folder : join(folder, 'postgres')
      if (existsSync(data)) return
      await makeCluster(data, login, account, !scratch).catch((cause) => {
        removeScratch()
        throw cause
      })
    },
    configure({ host, port }) {
      const command = join(findPrograms(readFileSync(join(data, 'PG_VERSION'), 'utf8').trim()), 'postgres')
      const access = accessTo(data, account)
      const settings = [
        `listen_addresses=${host}`,
        `port=${port}`,
        'unix_socket_directories=',
        ...(scratch ? ['fsync=off'] : []),
      ]
      return {
        command,
        args: ['-D', access.path, ...settings.flatMap((setting) => ['-c', setting])],
        spawn: access.spawn,
        cleanUp() {
          access.close()
          removeScratch()
        },
      }
    },
    async ping({ port }) {
      await ask({ ...login, port }, 'select').catch((cause) => {
        const state = sqlState(cause)
        if (state === NO_DATABASE)
          return ask(
            { ...login, port, database: 'postgres' },
            `create database ${identifier(login.database)}`,
          )
        if (state.startsWith(WRONG_LOGIN) || describeError(cause).startsWith('SASL'))
          return onWrongLogin(cause)
        throw cause
      })
    },
  }
}

/** Starts a server that lets in the user and password of the address, and has its database. */
export async function startServer({ server, label }: Database, options?: ConduitOptions): Promise<Conduit> {
  const refusal = (reason: string): AsirError =>
    new AsirError('invalid', `Cannot start postgres for ${label}: ${reason}`)
  if (!server) throw refusal('give postgres() an address with one host, not a Pool or a PGlite')
  const { login } = server
  if (login.host.startsWith('/')) throw refusal('give a host and port, not a socket')
  if (!LOOPBACK.test(login.host))
    throw refusal('it is for development and tests, so its host must be loopback')
  const address = parseAddress(label, { postgres: 5432 })
  const wrongLogins: unknown[] = []
  for (const giveUpAt = realTime.now() + LAST_PROCESSES; ; await realTime.sleep(100)) {
    const started = await startBroker(
      serverProgram(login, (cause) => wrongLogins.push(cause)),
      address,
      options,
    ).catch((error) =>
      STILL_RUNNING.test(describeError(error)) && realTime.now() < giveUpAt
        ? undefined
        : Promise.reject(error),
    )
    if (!started) continue
    if (wrongLogins.length > 0) {
      await started.conduit.stop()
      throw refusal(`its data was made for another user or password: ${describeError(wrongLogins[0])}`)
    }
    server.moveTo(started.address.port)
    return started.conduit
  }
}

import { type Address, AsirError, describeError, onAbort } from '@asir/core'
import type { ConnectionEvents } from '@asir/core/driver'
import { Redis, type RedisOptions } from 'ioredis'
import { SCRIPTS, type ScriptName } from './scripts.js'

export interface RedisConnection {
  readonly redis: Redis
  /** Runs a script whose first argument is the prefix of the keys. */
  script<Answer>(name: ScriptName, args: (string | number | Buffer)[]): Promise<Answer>
  /** Runs commands, and turns their failure into what core expects: an AsirError if Redis refused. */
  step<Value>(commands: (connection: RedisConnection) => Promise<Value>): Promise<Value>
  /** How long a command may block, within the user's own `socketTimeout` and `commandTimeout`. */
  blockFor(seconds: number): number
  close(): void
}

// ioredis would send a command again after a loss, or hold it until Redis is back. A caller must hear at once.
const NEVER_AGAIN = {
  lazyConnect: true,
  retryStrategy: null,
  sentinelRetryStrategy: () => null,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  enableAutoPipelining: false,
  stringNumbers: false,
  keyPrefix: '',
  protocol: 2,
  disconnectTimeout: 0,
} satisfies RedisOptions

// After a failover, only a new connection finds the new primary.
const DEMOTED = /READONLY|^UNBLOCKED/

/** Redis answered with an error, so it has not done what was asked. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && error.name === 'ReplyError'
}

/** ioredis hangs the command on its errors, and that may be `AUTH` with the password. */
function withoutCommand(error: unknown): Error {
  return error instanceof AsirError ? error : new Error(describeError(error))
}

/** An ioredis client that serves one connection, which does not keep the process alive. */
export async function connect(
  settings: RedisOptions,
  { host, port }: Address,
  prefix: string,
  events: Pick<ConnectionEvents, 'signal'> & Partial<ConnectionEvents>,
): Promise<RedisConnection> {
  const redis = new Redis({
    enableReadyCheck: false,
    ...settings,
    ...NEVER_AGAIN,
    host,
    port,
    reconnectOnError,
  })
  let failure: Error | undefined
  let onFailure = (): void => {}

  function end(cause: unknown): void {
    if (failure) return
    failure = withoutCommand(cause)
    onFailure()
    events.lost?.(failure)
    if (redis.status !== 'end') redis.disconnect()
    redis.stream?.destroy()
  }
  const hangUp = (): void => end(new Error('Redis closed the connection'))

  function reconnectOnError(error: Error): false {
    // Not at once, so that the command fails with Redis' own words.
    if (DEMOTED.test(error.message) || settings.reconnectOnError?.(error)) setImmediate(end, error)
    return false
  }

  redis.on('error', end).on('end', hangUp)
  const failed = new Promise<void>((resolve) => {
    onFailure = resolve
  })
  const forget = onAbort(events.signal, () => end(events.signal.reason))
  // PING also fails while Redis loads its data, and when it wants a password.
  if (!failure) await Promise.race([redis.connect().then(() => redis.ping()), failed]).catch(end)
  forget()
  if (failure) throw failure
  redis.stream.once('end', hangUp).unref()
  if (events.heard) redis.stream.on('data', events.heard)
  for (const [name, lua] of Object.entries(SCRIPTS))
    redis.defineCommand(`asir_${name}`, { numberOfKeys: 0, lua })
  const scripts = redis as unknown as Record<`asir_${ScriptName}`, (...args: unknown[]) => Promise<never>>
  const patience = Math.min(
    ...[settings.socketTimeout, settings.commandTimeout].map((ms) => ms || Number.POSITIVE_INFINITY),
  )

  const connection: RedisConnection = {
    redis,
    script: (name, args) => scripts[`asir_${name}`](prefix, args),
    step: (commands) =>
      commands(connection).catch((cause) => {
        throw isRefusal(cause)
          ? new AsirError('unavailable', `Redis refused: ${cause.message}`)
          : withoutCommand(cause)
      }),
    blockFor: (seconds) =>
      Math.min(seconds, patience >= 2000 ? Math.floor(patience / 2000) : Math.ceil(patience / 3) / 1000),
    close: () => end(new Error('the connection was closed')),
  }
  return connection
}

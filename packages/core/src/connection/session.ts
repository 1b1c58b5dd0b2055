import { AsirError } from '../base/asir-error.js'
import { LinkedList } from '../base/linked-list.js'
import { endsWithin } from '../base/timers.js'
import { asLoss } from '../message/may-have-run.js'
import { outsideCalls } from '../service/current-call.js'
import { type ConnectionSettings, silence } from './connection-options.js'
import { dial } from './dial.js'
import { Watchdog } from './watchdog.js'

/** What a driver tells core about one connection. */
export interface ConnectionEvents {
  /** Aborts if core stops waiting for the connection to open. */
  readonly signal: AbortSignal
  /** The connection has ended. Whatever waits on it fails with this cause, and core opens another. */
  lost(cause: unknown): void
  /** Bytes have come. Optional: it keeps a long answer from being taken for silence. */
  heard(): void
}

/** Opens, checks and closes connections to a server that answers commands. */
export interface Connector<Connection, Events = ConnectionEvents> {
  /** The connection should not keep the process alive, and must never send a command twice by itself. */
  connect(events: Events): Connection | Promise<Connection>
  /** Ends it at once. Core calls this once for each connection, a lost one too. */
  disconnect(connection: Connection): unknown
  /** Any command that the server answers. Without it, silence is noticed only while a step is waiting. */
  ping?(connection: Connection): unknown
}

export interface SessionOptions extends Pick<ConnectionSettings, 'connectTimeout' | 'silenceTimeout'> {
  readonly stop?: AbortSignal
  onSilent(error: AsirError): void
  onEnd?(cause: unknown): void
}

/** One watched connection. No step outlasts it, whatever its driver does. */
export interface Session<Connection> {
  readonly connection: Connection
  readonly closed: boolean
  /** An AsirError from the step is a refusal. Any other error means that the connection is broken, and ends it. */
  run<Value>(step: (connection: Connection) => Value | Promise<Value>): Promise<Value>
  close(cause?: unknown): Promise<void>
}

const DISCONNECT_TIME = 1000

/** A session serves many calls, so it is opened and watched in the context of none. */
export function openSession<Connection>(
  connector: Connector<Connection>,
  options: SessionOptions,
): Promise<Session<Connection>> {
  return outsideCalls(() => open(connector, options))
}

async function open<Connection>(
  connector: Connector<Connection>,
  options: SessionOptions,
): Promise<Session<Connection>> {
  const steps = new LinkedList<(cause: unknown) => void>()
  let failure: { cause: unknown } | undefined
  let disconnected: Promise<void> | undefined
  let watchdog: Watchdog | undefined

  async function disconnect(open: Connection): Promise<void> {
    // It is of no more use, whether this fails or hangs.
    const ending = async (): Promise<unknown> => connector.disconnect(open)
    await endsWithin(DISCONNECT_TIME, ending())
  }

  function close(cause: unknown = new Error('the connection was closed')): Promise<void> {
    if (failure) return disconnected ?? Promise.resolve()
    failure = { cause }
    if (!watchdog) return Promise.resolve()
    watchdog.stop()
    for (const reject of steps) reject(asLoss(cause))
    disconnected = disconnect(connection)
    options.onEnd?.(cause)
    return disconnected
  }

  const run: Session<Connection>['run'] = (step) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure.cause)
      const answered = (): void => {
        // Only the oldest step counts as a sign of life. A later one may end while it hangs, as on another socket of a
        // pool.
        if (steps.first === reject) watchdog?.heard()
        steps.delete(entry)
      }
      const failed = (cause: unknown): void => {
        answered()
        reject(cause)
        if (!(cause instanceof AsirError)) void close(cause)
      }
      const entry = steps.add(reject)
      try {
        Promise.resolve(step(connection)).then((value) => {
          answered()
          resolve(value)
        }, failed)
      } catch (cause) {
        failed(cause)
      }
    })

  const connection = await dial({
    open: (signal) =>
      connector.connect({ signal, lost: (cause) => void close(cause), heard: () => watchdog?.heard() }),
    discard: disconnect,
    timeout: options.connectTimeout,
    stop: options.stop,
  })
  if (failure) {
    void disconnect(connection)
    throw failure.cause
  }
  watchdog = new Watchdog(options.silenceTimeout, {
    onBeat(quiet) {
      if (steps.size > 0) return
      if (!connector.ping) watchdog?.heard()
      else if (quiet > 0) run((open) => connector.ping?.(open)).catch(() => {})
    },
    onSilent: () => options.onSilent(silence(options.silenceTimeout)),
  })
  return {
    connection,
    run,
    close,
    get closed() {
      return failure !== undefined
    },
  }
}

/** A session that also closes when it goes silent, for an owner that expects no late answer on it. */
export async function openStrictSession<Connection>(
  connector: Connector<Connection>,
  options: SessionOptions,
): Promise<Session<Connection>> {
  const session: Session<Connection> = await openSession(connector, {
    ...options,
    onSilent(error) {
      options.onSilent(error)
      void session.close(error)
    },
  })
  return session
}

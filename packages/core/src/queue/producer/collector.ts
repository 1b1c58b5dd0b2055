import { wrapError } from '../../base/asir-error.js'
import { type Payload, toBytes } from '../../base/payload.js'
import { sleepUnref } from '../../base/timers.js'
import type { ConnectionSettings } from '../../connection/connection-options.js'
import { Pacer } from '../../connection/pacer.js'
import { reconnecting } from '../../connection/reconnecting.js'
import { openSession, type Session } from '../../connection/session.js'
import { blockingTimes, connectorFor, type QueueDriver } from '../contract/queue-driver.js'
import { type Inbox, inbox } from './inbox.js'

export interface CollectorHooks {
  reply(id: number, payload: Payload): void
  /** Replies may have gone with the connection. */
  onLost(cause: unknown): void
  /** A call is waiting for its reply. */
  isAwaited(): boolean
}

/** Takes one caller's replies from the broker, on a connection of its own, since one that waits can do nothing else. */
export interface Collector {
  readonly inbox: Inbox
  /** Replies are being collected. */
  readonly listening: boolean
  listen(): Promise<unknown>
  close(): Promise<unknown>
}

const REDIAL_PAUSE = 250

export function collector<Connection>(
  driver: Pick<QueueDriver<Connection>, 'address' | 'connect' | 'disconnect' | 'collect'>,
  settings: ConnectionSettings,
  hooks: CollectorHooks,
): Collector {
  const box = inbox(hooks)
  const { seconds, silenceTimeout } = blockingTimes(settings.silenceTimeout)
  const stop = new AbortController()
  const collections = reconnecting(open)
  /** It went silent, but may yet deliver a reply that it had taken. */
  let suspect: Session<Connection> | undefined

  async function open(): Promise<{ closed: boolean; close(): unknown }> {
    const session: Session<Connection> = await openSession(connectorFor(driver, 'collect', box.name), {
      connectTimeout: settings.connectTimeout,
      silenceTimeout,
      stop: stop.signal,
      onSilent(error) {
        settings.onError(wrapError(error, 'connection_lost', driver.address))
        collection.closed = true
        void suspect?.close()
        suspect = session
        void redial()
      },
    })
    const collection = { closed: false, close: () => session.close() }
    collectOn(session, collection)
      .catch((cause) => {
        const wasListening = !collection.closed && !stop.signal.aborted
        collection.closed = true
        if (wasListening) hooks.onLost(cause)
      })
      .finally(collection.close)
    return collection
  }

  async function collectOn(session: Session<Connection>, collection: { closed: boolean }): Promise<void> {
    const pacer = new Pacer()
    while (!collection.closed) {
      pacer.begin()
      const bodies =
        (await session.run((connection) => driver.collect?.(connection, box.name, seconds))) ?? []
      for (const body of bodies) box.receive(toBytes(body))
      const pause = pacer.end(bodies.length > 0, stop.signal)
      if (pause) await pause
    }
  }

  /** The inbox stays the same, so the calls that wait get their replies on the new connection. */
  async function redial(): Promise<void> {
    while (!stop.signal.aborted && !collections.current && hooks.isAwaited()) {
      await collections.get().catch(() => sleepUnref(REDIAL_PAUSE, stop.signal))
    }
  }

  return {
    inbox: box,
    get listening() {
      return collections.current !== undefined
    },
    listen: collections.get,
    close() {
      stop.abort()
      return Promise.all([collections.close(), suspect?.close()])
    },
  }
}

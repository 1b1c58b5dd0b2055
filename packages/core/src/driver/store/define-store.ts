import { AsirError, describeError } from '../../base/asir-error.js'
import { backoff } from '../../base/backoff.js'
import { numberOption } from '../../base/options.js'
import { type Payload, toText } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import type { ConnectionOptions } from '../../connection/connection-options.js'
import { keptConnection } from '../../connection/kept-connection.js'
import type { Connector } from '../../connection/session.js'
import { messageCodec } from '../../encoding/message-codec.js'
import { uniqueId } from '../../message/identity.js'
import type { DedupeStore } from '../../middleware/dedupe-store.js'

/** A server that keeps text under keys, for a time. */
export interface StoreDriver<Connection> extends Connector<Connection> {
  /** Names it in errors, so it holds no password. */
  readonly address: string
  /**
   * One atomic step. If the key holds anything but `expected`, it gives that. Otherwise it gives null, and keeps
   * `value` for `ttl` whole ms, or nothing if that is 0.
   */
  swap(
    connection: Connection,
    key: string,
    expected: string,
    value: string,
    ttl: number,
  ): Promise<string | null>
}

/** The options that every store from `defineStore` takes. */
export interface StoreOptions extends ConnectionOptions {
  /** A killed worker's claim ends within this many ms, and then the message may run again. Default 30,000. */
  lease?: number
}

/** What `defineStore` gives: a store for `dedupe` that can be closed. */
export interface DefinedStore extends DedupeStore {
  close(): Promise<void>
}

const RUNNING = 'running '

/** Makes a store for `dedupe` that many workers share. While it is down, calls fail with `unavailable` and do not run. */
export function defineStore<Connection>(
  driver: StoreDriver<Connection>,
  options: StoreOptions = {},
): DefinedStore {
  const lease = Math.ceil(Math.min(numberOption('lease', options.lease, 30_000, 100), 2 ** 31))
  const codec = messageCodec()
  const address = `The dedupe store ${driver.address}`
  const kept = keptConnection<Connection>(
    {
      address,
      connect: (events) => driver.connect(events),
      disconnect: (connection) => driver.disconnect(connection),
      ping: driver.ping?.bind(driver),
    },
    options,
  )
  const closed = new AbortController()
  const waitAfter = backoff({ delay: 5, maxDelay: 250 })

  function swap(key: string, token: string, value: Payload, ttl: number): Promise<string | null> {
    return kept
      .use((connection) =>
        driver.swap(connection, key, token, toText(value), Math.ceil(Math.min(ttl, 2 ** 50))),
      )
      .catch((cause) => {
        throw new AsirError('unavailable', `${address}: ${describeError(cause)}`, { cause })
      })
  }

  return {
    async claim(key, signal) {
      const token = RUNNING + uniqueId()
      for (let waits = 1; ; waits++) {
        signal.throwIfAborted()
        const other = await swap(key, token, token, lease)
        if (other === null) break
        if (!other.startsWith(RUNNING)) return { result: codec.decodeResult(other) }
        await realTime.sleep(waitAfter(waits), signal)
      }
      const write = (value: Payload, ttl: number): Promise<boolean> =>
        swap(key, token, value, ttl).then(
          () => true,
          () => false,
        )
      const stopRenewing = realTime.every(lease / 3, () => write(token, lease), false)
      async function retryWrite(value: Payload, ttl: number): Promise<void> {
        const giveUpAt = realTime.now() + lease
        for (let failures = 1; !closed.signal.aborted && realTime.now() < giveUpAt; failures++) {
          if (await write(value, ttl)) return
          await realTime.sleep(waitAfter(failures), closed.signal)
        }
      }
      // The method has run, so its Result does not wait for the store to come back.
      const end = async (value: Payload, ttl: number): Promise<void> => {
        stopRenewing()
        if (!(await write(value, ttl))) void retryWrite(value, ttl)
      }
      return {
        remember: (result, ttl) => end(codec.encodeResult(result), ttl),
        release: () => end('', 0),
      }
    },
    close() {
      closed.abort()
      return kept.close()
    },
  }
}

import {
  AsirError,
  backoff,
  checkOptions,
  type DedupeStore,
  describeError,
  messageCodec,
  numberOption,
  OPTION_NAMES,
  realTime,
  uniqueId,
} from '@asir/core'
import { keptConnection } from '@asir/core/driver'
import { toBuffer } from '@asir/core/node'
import type { RedisConnection } from './connection.js'
import { type RedisServerOptions, redisServer } from './server.js'
import type { RedisTarget } from './target.js'

export interface RedisStoreOptions extends RedisServerOptions {
  /** A killed worker's claim ends within this many ms, and then the message may run again. Default 30,000. */
  lease?: number
}

export interface RedisStore extends DedupeStore {
  close(): Promise<void>
}

const RUNNING = 'running '

/** A store for `dedupe` that many workers share. While Redis is down, calls fail with `unavailable` and do not run. */
export function redisStore(target: RedisTarget, options: RedisStoreOptions = {}): RedisStore {
  checkOptions('redisStore', options, { ...OPTION_NAMES.connection, redis: 1, namespace: 1, lease: 1 })
  const server = redisServer(target, options)
  const lease = Math.ceil(Math.min(numberOption('lease', options.lease, 30_000, 100), 2 ** 31))
  const codec = messageCodec()
  const address = `The dedupe store ${server.address.label}`
  const kept = keptConnection(
    { ...server.connector, address },
    { ...options, connectTimeout: server.connectTimeout },
  )
  const closed = new AbortController()
  const waitAfter = backoff({ delay: 5, maxDelay: 250 })

  function use<Value>(commands: (open: RedisConnection) => Promise<Value>): Promise<Value> {
    return kept
      .use((connection) => connection.step(commands))
      .catch((cause) => {
        throw new AsirError('unavailable', `${address}: ${describeError(cause)}`, { cause })
      })
  }

  return {
    async claim(key, signal) {
      const token = RUNNING + uniqueId()
      const swap = (value: string | Buffer, ttl: number): Promise<string | null> =>
        use(({ script }) => script('swap', [key, token, value, Math.ceil(Math.min(ttl, 2 ** 50))]))
      for (let waits = 1; ; waits++) {
        signal.throwIfAborted()
        const other = await swap(token, lease)
        if (other === null) break
        if (!other.startsWith(RUNNING)) return { result: codec.decodeResult(other) }
        await realTime.sleep(waitAfter(waits), signal)
      }
      const write = (value: string | Buffer, ttl: number): Promise<boolean> =>
        swap(value, ttl).then(
          () => true,
          () => false,
        )
      const stopRenewing = realTime.every(lease / 3, () => write(token, lease), false)
      async function insist(value: string | Buffer, ttl: number): Promise<void> {
        const giveUpAt = realTime.now() + lease
        for (let failures = 1; !closed.signal.aborted && realTime.now() < giveUpAt; failures++) {
          if (await write(value, ttl)) return
          await realTime.sleep(waitAfter(failures), closed.signal)
        }
      }
      // The method has run, so its Result does not wait for the store to come back.
      const end = async (value: string | Buffer, ttl: number): Promise<void> => {
        stopRenewing()
        if (!(await write(value, ttl))) void insist(value, ttl)
      }
      return {
        remember: (result, ttl) => end(toBuffer(codec.encodeResult(result)), ttl),
        release: () => end('', 0),
      }
    },
    close() {
      closed.abort()
      return kept.close()
    },
  }
}

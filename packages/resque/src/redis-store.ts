import {
  backoff,
  type DedupeStore,
  messageCodec,
  numberOption,
  reconnecting,
  sleep,
  uniqueId,
  wrapError,
} from '@asir/core'
import { toBuffer } from '@asir/core/node'
import type { RedisOptions } from 'ioredis'
import { type ConnectionOptions, type RedisConnection, redisServer, withoutCommand } from './connection.js'

export interface RedisStoreOptions extends ConnectionOptions {
  /** A killed worker's claim ends within this many ms, and then the message may run again. Default 30,000. */
  lease?: number
}

export interface RedisStore extends DedupeStore {
  close(): Promise<void>
}

const RUNNING = 'running '

/** A store for `dedupe` that many workers share. While Redis is down, calls fail with `unavailable` and do not run. */
export function redisStore(target: string | RedisOptions, options: RedisStoreOptions = {}): RedisStore {
  const server = redisServer(target, options)
  const lease = Math.ceil(Math.min(numberOption('lease', options.lease, 30_000, 100), 2 ** 31))
  const codec = messageCodec()
  const connection = reconnecting(() => server.connect({ unref: true }))
  const waitAfter = backoff({ delay: 5, maxDelay: 250 })
  // The socket does not keep the process alive, so this does while a command is out.
  const keepAlive = setInterval(() => {}, 2 ** 30).unref()
  let commands = 0

  async function use<Value>(work: (open: RedisConnection) => Promise<Value>): Promise<Value> {
    if (commands++ === 0) keepAlive.ref()
    try {
      return await work(await connection.get())
    } catch (cause) {
      throw wrapError(withoutCommand(cause), 'unavailable', `The dedupe store ${server.address.label}`)
    } finally {
      if (--commands === 0) keepAlive.unref()
    }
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
        await sleep(waitAfter(waits), signal)
      }
      // The method has run, so its Result counts for more than the store's failure. The claim then runs out.
      const write = (value: string | Buffer, ttl: number): Promise<void> =>
        swap(value, ttl).then(ignore, ignore)
      const renewal = setInterval(write, lease / 3, token, lease).unref()
      const end = (value: string | Buffer, ttl: number): Promise<void> => {
        clearInterval(renewal)
        return write(value, ttl)
      }
      return {
        remember: (result, ttl) => end(toBuffer(codec.encodeResult(result)), ttl),
        release: () => end('', 0),
      }
    },
    close() {
      clearInterval(keepAlive)
      return connection.close()
    },
  }
}

function ignore(): void {}

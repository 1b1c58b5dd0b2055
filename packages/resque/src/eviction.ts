import { AsirError, errorReporter, quote } from '@asir/core'
import type { ConnectionOptions } from '@asir/core/driver'
import type { Redis } from 'ioredis'
import { isRefusal } from './connection.js'

/** Looks at the server of each new connection, and reports once that it would delete keys when it is full. */
export function evictionCheck(
  label: () => string,
  onError: ConnectionOptions['onError'],
): (redis: Redis) => Promise<void> {
  let isReported = false
  return async (redis) => {
    if (isReported) return
    const info = await redis.info('memory').catch((cause) => (isRefusal(cause) ? '' : Promise.reject(cause)))
    const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1] ?? 'noeviction'
    if (isReported || policy === 'noeviction' || !/^maxmemory:[1-9]/m.test(info)) return
    isReported = true
    const text = `${label()} has the maxmemory-policy ${quote(policy)}, so once it is full it deletes what it has accepted; set noeviction`
    errorReporter(onError)(new AsirError('invalid', text))
  }
}

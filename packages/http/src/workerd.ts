import { AsirError, callName, type Message, streamEnd, type Transport } from '@asir/core'
import { type GivenHeaders, requestHeaders } from '@asir/core/driver'
import { type HttpOptions, http as overFetch } from './browser.js'

export * from './server/index.js'
export type { HttpOptions }

interface Batch {
  readonly transport: Transport<false>
  unsettled: number
}

/**
 * Two-way calls over `fetch`. On workerd a timer, signal or stream belongs to the request that made it, and module
 * scope may make none. So only calls that are made together, which must be one request's, share anything.
 */
export function http(url: string, options: HttpOptions = {}): Transport<false> {
  const address = url.replace(/\?.*/s, '')
  const batches = new Set<Batch>()
  let current: Batch | undefined
  let closed = false

  // A page cannot have an incoming request's headers, so its bundle does without this.
  const headers = async (message: Message): Promise<GivenHeaders> =>
    requestHeaders(await (typeof options.headers === 'function' ? options.headers(message) : options.headers))

  function begin(): Batch {
    const batch = { transport: overFetch(url, { ...options, headers }), unsettled: 0 }
    batches.add(batch)
    queueMicrotask(() => {
      current = undefined
    })
    return batch
  }

  return {
    oneWay: false,
    address,
    async send(message, limits) {
      if (closed) throw new AsirError('closed', `${callName(message)}: ${address} is closed`)
      current ??= begin()
      const batch = current
      batch.unsettled++
      const release = (): void => {
        if (--batch.unsettled === 0 && batches.delete(batch)) void batch.transport.close()
      }
      const sent = batch.transport.send(message, limits)
      sent.then(streamEnd).then(release, release)
      return sent
    },
    async close() {
      closed = true
      await Promise.all([...batches].map(({ transport }) => transport.close()))
    },
  }
}

import { AsirError } from '../base/asir-error.js'

export interface Connection {
  /** It is lost or closed, for good. */
  readonly closed: boolean
  close(): unknown
}

export interface Reconnecting<Open extends Connection> {
  /** The connection, if there is a live one. */
  readonly current: Open | undefined
  /** The live connection, or a new one. Callers share one attempt, and the next call after a failure tries again. */
  get(): Promise<Open>
  close(): Promise<void>
}

/** Makes a new connection after each loss, so that nothing which was written to the old one is ever sent twice. */
export function reconnecting<Open extends Connection>(open: () => Promise<Open>): Reconnecting<Open> {
  let latest: Open | undefined
  let opening: Promise<Open> | undefined
  let closed = false
  const refusal = (): AsirError => new AsirError('closed', 'the transport is closed')

  async function openNew(): Promise<Open> {
    latest = await open()
    if (!closed) return latest
    await latest.close()
    throw refusal()
  }

  return {
    get current() {
      return latest?.closed === false ? latest : undefined
    },
    get() {
      if (closed) return Promise.reject(refusal())
      if (latest?.closed === false) return Promise.resolve(latest)
      opening ??= openNew().finally(() => {
        opening = undefined
      })
      return opening
    },
    async close() {
      closed = true
      await latest?.close()
    },
  }
}

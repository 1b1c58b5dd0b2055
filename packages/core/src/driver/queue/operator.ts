import { wrapError } from '../../base/asir-error.js'
import type { ConnectionSettings } from '../../connection/connection-options.js'
import { keptConnection } from '../../connection/kept-connection.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import type { FailedJob, Queue } from '../../transport/broker.js'
import { failedJob } from './failed-job.js'
import { type ClaimedJob, connectorFor, type QueueDriver, type StoredFailure } from './queue-driver.js'

/** The operator's view. Each step has a connection of its own, so it works whether or not the transport is open. */
export function operator<Connection, Claimed extends ClaimedJob, Worker>(
  driver: QueueDriver<Connection, Claimed, Worker>,
  codec: MessageCodec,
  settings: ConnectionSettings,
): Queue {
  async function visit<Value>(step: (connection: Connection) => Value | Promise<Value>): Promise<Value> {
    const { address } = driver
    // The rejection tells of a silence.
    const kept = keptConnection(
      { ...connectorFor(driver, 'operate'), address },
      { ...settings, onError() {} },
    )
    try {
      return await kept.use(step)
    } catch (cause) {
      throw wrapError(cause, 'unavailable', address)
    } finally {
      await kept.close()
    }
  }

  function describe({ id, payload, error, failedAt }: StoredFailure): FailedJob {
    const job = payload === undefined ? { id } : failedJob(codec, id, payload)
    return { ...job, ...(error !== undefined && { error }), ...(failedAt && { failedAt }) }
  }

  return {
    counts: () => visit((connection) => driver.counts(connection)),
    listFailed: async ({ limit = Number.POSITIVE_INFINITY } = {}) =>
      (await visit((connection) => driver.listFailed(connection, limit))).map(describe),
    retryFailed: (id) => visit((connection) => driver.retryFailed(connection, id)),
    removeFailed: (id) => visit((connection) => driver.removeFailed(connection, id)),
  }
}

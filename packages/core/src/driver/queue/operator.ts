import type { MessageCodec } from '../../encoding/message-codec.js'
import type { FailedJob, Queue } from '../../transport/broker.js'
import { failedJob } from './failed-job.js'
import type { ClaimedJob, QueueDriver, StoredFailure, Visit } from './queue-driver.js'

/** The operator's view of plain jobs. */
export function operator<Connection, Claimed extends ClaimedJob, Worker>(
  driver: QueueDriver<Connection, Claimed, Worker>,
  codec: MessageCodec,
  visit: Visit<Connection>,
): Queue {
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

import { AsirError } from '../../base/asir-error.js'
import type { ConnectionSettings } from '../../connection/connection-options.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { remainingDelay } from '../../message/delay.js'
import { identify } from '../../message/identity.js'
import type { Message } from '../../message/message.js'
import type { ClaimedJob, NewJob, QueueDriver } from '../contract/queue-driver.js'
import { onDemandConnection } from '../on-demand-connection.js'
import type { Outages } from './outages.js'

/** Stores a job beside one that the worker holds. It tries until `stop` aborts, and rejects if the job is refused. */
export type Put = (message: Message, beside: ClaimedJob, stop: AbortSignal) => Promise<boolean>

/** Stores a worker's own plain jobs. It does not use the transport's sending half, which may have closed. */
export function putter<Connection>(
  driver: Pick<QueueDriver<Connection>, 'address' | 'connect' | 'disconnect' | 'ping' | 'put'>,
  codec: MessageCodec,
  settings: ConnectionSettings,
  outages: Outages,
): Put {
  const withConnection = onDemandConnection(driver, settings, 0, 'put')

  /** Gives the queue's refusal, if any. It rejects only when the queue cannot be reached. */
  async function tryPut(connection: Connection, job: NewJob): Promise<unknown> {
    try {
      const outcomes = await driver.put(connection, [job])
      return Array.isArray(outcomes) ? await outcomes[0] : undefined
    } catch (cause) {
      if (cause instanceof AsirError) return cause
      throw cause
    }
  }

  return async (message, beside, stop) => {
    identify(message)
    const payload = await codec.withBlobs(message, (whole) => codec.encodeMessage(whole, true))
    const failureCount = outages.watch()
    let refusal: unknown
    let isAnswered = false
    do {
      try {
        const job = { payload, message, delay: remainingDelay(message), replyTo: undefined, beside }
        refusal = await withConnection((connection) => tryPut(connection, job))
        isAnswered = true
      } catch (cause) {
        await failureCount.failed(cause, stop)
      }
    } while (!isAnswered && !stop.aborted)
    failureCount.recovered()
    if (refusal instanceof Error) throw refusal
    return isAnswered
  }
}

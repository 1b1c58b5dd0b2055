import type { ConnectionSettings } from '../../connection/connection-options.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { remainingDelay } from '../../message/delay.js'
import { identify } from '../../message/identity.js'
import type { Message } from '../../message/message.js'
import type { QueueDriver } from '../contract/queue-driver.js'
import { onDemandConnection } from '../on-demand-connection.js'

/** Stores a worker's own plain jobs. It does not use the transport's sending half, which may have closed. */
export function putter<Connection>(
  driver: Pick<QueueDriver<Connection>, 'address' | 'connect' | 'disconnect' | 'ping' | 'put'>,
  codec: MessageCodec,
  settings: ConnectionSettings,
): (message: Message) => Promise<void> {
  const withConnection = onDemandConnection(driver, settings, 0, 'put')
  return async (message) => {
    identify(message)
    const payload = await codec.withBlobs(message, (whole) => codec.encodeMessage(whole, true))
    await withConnection(async (connection) => {
      const job = { payload, message, delay: remainingDelay(message), replyTo: undefined }
      const outcomes = await driver.put(connection, [job])
      const outcome: unknown = Array.isArray(outcomes) ? await outcomes[0] : undefined
      if (outcome instanceof Error) throw outcome
    })
  }
}

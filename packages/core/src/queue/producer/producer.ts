import { AsirError, describeError } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import { type OutboxOptions, outbox } from '../../calling/outbox.js'
import { RECORD_BATCH, settleWith } from '../../calling/pack-record.js'
import type { PendingCall } from '../../calling/pending-calls.js'
import type { Carrier, RouteLink } from '../../calling/route.js'
import { connectionSettings } from '../../connection/connection-options.js'
import { openSession } from '../../connection/session.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import type { Terms } from '../../message/job-terms.js'
import type { Transport } from '../../transport/transport.js'
import type { DriverAbilities } from '../contract/abilities.js'
import { connectorFor, type QueueDriver } from '../contract/queue-driver.js'
import { collector } from './collector.js'
import { concludePut, jobPacker, toJob } from './new-job.js'

type Call = PendingCall<Payload>

const BATCHES_AT_ONCE = 8

/** The sending half of a queue. With `replies`, each call waits for its Result. */
export function producer<Connection>(
  driver: Pick<QueueDriver<Connection>, 'address' | 'connect' | 'disconnect' | 'ping' | 'put' | 'collect'> &
    DriverAbilities,
  codec: MessageCodec,
  replies: boolean,
  options: OutboxOptions & Terms,
): Pick<Transport, 'send' | 'close'> {
  const settings = connectionSettings(options)
  let lastLoss: unknown
  const results = replies
    ? collector(driver, settings, {
        reply: (id, payload) => settleWith(codec, calls.get(id), payload),
        isAwaited: () => calls.size > 0,
        onLost(cause) {
          lastLoss = cause
          const lost = new AsirError('connection_lost', describeError(cause), { cause })
          for (const call of calls.values()) if (call.sent && !call.oneWay) call.fail(lost)
        },
      })
    : undefined

  async function open(link: RouteLink<Payload>, stop: AbortSignal): Promise<Carrier<Payload>> {
    await results?.listen()
    const session = await openSession(connectorFor(driver, 'put'), {
      ...settings,
      stop,
      onSilent: () => link.silent(),
      // The broker has the jobs that it confirmed, and their replies come by another connection.
      onEnd: () => link.retire(),
    })
    if (results?.listening === false) link.lose(lastLoss)
    let batches = 0

    async function put(batch: readonly Call[]): Promise<void> {
      batches++
      try {
        const outcomes = await session.run((connection) =>
          driver.put(
            connection,
            batch.map((call) => toJob(call, results?.inbox.addressOf(call))),
          ),
        )
        concludePut(batch, outcomes)
      } catch (cause) {
        for (const call of batch) call.fail(cause)
      }
      batches--
      link.wake()
    }

    return {
      get closed() {
        return session.closed || results?.listening === false
      },
      get unflushed() {
        return batches > 0
      },
      room: () => (batches < BATCHES_AT_ONCE ? Number.POSITIVE_INFINITY : 0),
      send: put,
      close: () => session.close(),
    }
  }

  const { calls, send, close } = outbox<Payload>(
    {
      get address() {
        return driver.address
      },
      oneWay: !replies,
      batch: RECORD_BATCH,
      pack: jobPacker(driver, codec, !replies, options),
      open,
    },
    options,
  )
  return {
    send,
    async close() {
      await close()
      await results?.close()
    },
  }
}

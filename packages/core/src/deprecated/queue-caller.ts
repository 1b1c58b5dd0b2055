import { type Inbox, inbox } from '../driver/queue/inbox.js'
import type { Transport } from '../transport/transport.js'
import {
  type Link,
  type LinkCall,
  type LinkCallerOptions,
  type LinkEvents,
  linkCaller,
} from './link-caller.js'
import type { Connection } from './reconnecting.js'

interface BrokerConnection extends Connection {
  /** Resolves with the cause. */
  readonly lost: Promise<unknown>
}

/** How a caller talks to its broker. */
export interface Producer<Open extends BrokerConnection> {
  address(): string
  /** Opens a connection that does not keep the process alive: for `put`, or with an inbox for `collect`. */
  connect(box?: Inbox): Promise<Open>
  /** Sets `sent` on each call as it leaves, and resolves once the broker has every job whose call has not failed. */
  put(connection: Open, calls: readonly LinkCall[], box: Inbox | undefined): Promise<unknown>
  /** Waits for replies, and gives those that have come to the inbox. */
  collect(connection: Open, box: Inbox): Promise<void>
}

export interface QueueCallerOptions extends LinkCallerOptions {
  /** Bring each Result back through the broker. Default false. */
  reply?: boolean
}

/** The sending half of a transport through a broker. */
export function queueCaller<Open extends BrokerConnection>(
  producer: Producer<Open>,
  options: QueueCallerOptions,
): Pick<Transport, 'oneWay' | 'send' | 'close'> {
  const oneWay = options.reply !== true

  async function open(events: LinkEvents): Promise<Link> {
    const box = oneWay ? undefined : inbox(events)
    // A second connection, because one that waits for replies can do nothing else.
    const replies = box && (await producer.connect(box))
    const jobs = await producer.connect().catch((cause) => {
      replies?.close()
      throw cause
    })
    const close = (): unknown => Promise.all([jobs.close(), replies?.close()])
    const onLoss = (cause: unknown): void => {
      events.lost(cause)
      close()
    }
    const collect = async (): Promise<void> => {
      while (box && replies) await producer.collect(replies, box)
    }
    jobs.lost.then(onLoss)
    collect().catch(onLoss)
    return {
      get closed() {
        return jobs.closed || replies?.closed === true
      },
      close,
      async send(calls) {
        await producer.put(jobs, calls, box)
        for (const call of calls) if (call.oneWay) call.resolve()
      },
    }
  }

  return {
    oneWay,
    ...linkCaller({ address: producer.address, oneWay, redelivers: true, window: 8, open }, options),
  }
}

import { Pacer } from '../connection/pacer.js'
import type { Connection } from '../connection/reconnecting.js'
import { type Inbox, inbox } from '../queue/producer/inbox.js'
import type { Transport } from '../transport/transport.js'
import {
  type Link,
  type LinkCall,
  type LinkCallerOptions,
  type LinkEvents,
  linkCaller,
} from './link-caller.js'

interface BrokerConnection extends Connection {
  /** Resolves with the cause. */
  readonly lost: Promise<unknown>
}

/** @deprecated Use `QueueDriver` from `@asir/core/driver`. */
export interface Producer<Open extends BrokerConnection> {
  address(): string
  /** Opens a connection that does not keep the process alive: for `put`, or with an inbox for `collect`. */
  connect(box?: Inbox): Promise<Open>
  /** Sets `sent` on each call as it leaves, and resolves once the broker has every job whose call has not failed. */
  put(connection: Open, calls: readonly LinkCall[], box: Inbox | undefined): Promise<unknown>
  /** Waits for replies, and gives those that have come to the inbox. */
  collect(connection: Open, box: Inbox): Promise<void>
}

/** @deprecated Use `QueueOptions` from `@asir/core/driver`. */
export interface QueueCallerOptions extends LinkCallerOptions {
  /** Bring each Result back through the broker. Default false. */
  reply?: boolean
}

/** @deprecated Use `defineQueue` from `@asir/core/driver`. */
export function queueCaller<Open extends BrokerConnection>(
  producer: Producer<Open>,
  options: QueueCallerOptions,
): Pick<Transport, 'oneWay' | 'send' | 'close'> {
  const oneWay = options.reply !== true

  async function open(events: LinkEvents): Promise<Link> {
    let received = 0
    const reply: LinkEvents['reply'] = (id, payload) => {
      received++
      events.reply(id, payload)
    }
    const box = oneWay ? undefined : inbox({ reply })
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
      for (const pacer = new Pacer(); box && replies; received = 0) {
        pacer.begin()
        await producer.collect(replies, box)
        if (replies.closed) throw await replies.lost
        await pacer.end(received > 0)
      }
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

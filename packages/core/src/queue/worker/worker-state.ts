import type { LinkedList, ListNode } from '../../base/linked-list.js'
import type { Reconnecting } from '../../connection/reconnecting.js'
import type { Session } from '../../connection/session.js'
import type { ClaimedJob, QueueDriver } from '../contract/queue-driver.js'
import type { Holding, Job } from './job-types.js'
import type { Outages } from './outages.js'

/** A job from its claim until the broker has its settlement. */
export interface HeldJob<Connection, Claimed> extends Job {
  entry: ListNode<HeldJob<Connection, Claimed>> | undefined
  readonly claimed: Claimed
  /** The ms for which its claim holds. */
  readonly lease: number
  /** When it was claimed or last renewed, by `realTime`. */
  renewedAt: number
  readonly holding: Holding & { isLost: boolean }
  /** The connection that it is bound to, if the driver binds claims. */
  readonly session: Session<Connection> | undefined
}

/** What the parts of one running worker share. */
export interface WorkerState<Connection, Claimed extends ClaimedJob, Worker> {
  readonly driver: QueueDriver<Connection, Claimed, Worker>
  readonly worker: Worker
  /** The connection for everything but waiting. */
  readonly main: Reconnecting<Session<Connection>>
  readonly held: LinkedList<HeldJob<Connection, Claimed>>
  readonly outages: Outages
  /** Aborts once the last settlement is recorded, or given up on. */
  readonly ended: AbortSignal
}

/** Groups jobs by the connection that they are bound to. */
export function bySession<Connection, Item>(
  items: Iterable<Item>,
  sessionOf: (item: Item) => Session<Connection> | undefined,
): Map<Session<Connection> | undefined, Item[]> {
  const groups = new Map<Session<Connection> | undefined, Item[]>()
  for (const item of items) {
    const session = sessionOf(item)
    const group = groups.get(session)
    if (group) group.push(item)
    else groups.set(session, [item])
  }
  return groups
}

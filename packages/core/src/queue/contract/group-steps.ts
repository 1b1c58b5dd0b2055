import type { QueueCounts } from '../../transport/broker.js'
import type { GroupLimits } from '../../transport/groups.js'
import type { Eventually } from './eventually.js'

/** What a broker keeps for one group. A group with none of it must store nothing. */
export interface GroupSettings {
  readonly limits?: GroupLimits
  readonly paused?: boolean
  /** By the broker's clock. A settlement with `holdsGroup` sets it. */
  readonly heldUntil?: number
}

/** A group as its queue has it. A `heldUntil` that has passed is left out. */
export interface GroupRecord extends GroupSettings, Pick<QueueCounts, 'ready' | 'running'> {
  readonly name: string
}

/** The steps for groups that have settings of their own. `claim` keeps to those, as `jobRules` says. */
export interface GroupSteps<Connection> {
  /** Sets one of the two. Every claim that begins later keeps to it. `paused: false` also removes `heldUntil`. */
  set(connection: Connection, name: string, change: Pick<GroupSettings, 'limits' | 'paused'>): unknown
  /** Each group that has ready or running jobs, or settings. With a name, only that one. */
  list(connection: Connection, name: string | undefined): Eventually<readonly GroupRecord[]>
  counts(connection: Connection, name: string): Eventually<QueueCounts>
}

import { sharedState } from '../../base/shared-state.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import type { Message } from '../../message/message.js'
import type { ChildJob } from '../contract/job-journal.js'

/** What a worker needs of a queue to store a job's children there. */
export interface ChildQueue {
  readonly address: string
  readonly broker: unknown
  readonly codec: MessageCodec
  toChild(message: Message): Promise<ChildJob>
}

/** By the `queue` of each transport that has mailboxes. */
export const childQueues = sharedState('child-queues', () => new WeakMap<object, () => ChildQueue>())

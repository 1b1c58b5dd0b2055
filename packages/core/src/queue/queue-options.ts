import type { OutboxOptions } from '../calling/outbox.js'
import type { WireOptions } from '../encoding/wire-options.js'
import type { QueueLimits } from './contract/job-steps.js'
import type { JobOptions } from './worker/job.js'

/** The options that every transport from `defineQueue` takes. */
export interface QueueOptions extends WireOptions, OutboxOptions, JobOptions, QueueLimits {
  /** Bring each Result back through the broker. Default false. */
  reply?: boolean
}

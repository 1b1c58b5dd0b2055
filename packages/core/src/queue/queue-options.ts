import type { OptionNames } from '../base/option-names.js'
import type { OutboxOptions } from '../calling/outbox.js'
import type { WireOptions } from '../encoding/wire-options.js'
import type { QueueLimits } from './contract/job-steps.js'
import type { JobOptions } from './worker/job.js'

/** The options that every transport from `defineQueue` takes. */
export interface QueueOptions extends WireOptions, OutboxOptions, JobOptions, QueueLimits {
  /** Bring each Result back through the broker. Default false. */
  reply?: boolean
}

export const QUEUE_OPTIONS: OptionNames<QueueOptions> = {
  coder: 1,
  resultCoder: 1,
  maxPayload: 1,
  connectTimeout: 1,
  silenceTimeout: 1,
  onError: 1,
  attempts: 1,
  backoff: 1,
  runTimeout: 1,
  maxCrashes: 1,
  maxBuffered: 1,
  reply: 1,
  rate: 1,
  groups: 1,
}

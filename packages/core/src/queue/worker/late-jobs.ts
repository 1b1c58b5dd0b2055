import type { MessageCodec } from '../../encoding/message-codec.js'
import type { Decision, Job } from './job-types.js'

const MOST_REMEMBERED = 100

/**
 * A method that blocks its event loop cannot renew its lease, so its job is handed out again and the settlement may
 * come too late to count. The same would happen to every worker that took it. So a worker remembers such jobs, and
 * settles one that comes back without running it.
 */
export function lateJobs(codec: MessageCodec): {
  remember(job: Job, decision: Decision): void
  recall(job: Job): Decision | undefined
} {
  const decisions = new Map<string, Decision>()

  /** Names one attempt at one job. */
  function keyOf({ payload, failures }: Job): string | undefined {
    try {
      const { identifier } = codec.decodeMessage(payload)
      return identifier && `${failures} ${identifier}`
    } catch {
      return undefined
    }
  }

  return {
    remember(job, decision) {
      const key = decision.kind !== 'later' || decision.failed ? keyOf(job) : undefined
      if (!key) return
      decisions.set(key, decision)
      if (decisions.size > MOST_REMEMBERED) decisions.delete(decisions.keys().next().value as string)
    },
    recall: (job) => (job.crashes > 0 && decisions.size > 0 ? decisions.get(keyOf(job) ?? '') : undefined),
  }
}

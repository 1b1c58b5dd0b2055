import type { MessageCodec } from '../../../encoding/message-codec.js'
import type { Job, Verdict } from './job-types.js'

const MOST_REMEMBERED = 100

/**
 * A method that blocks its event loop cannot renew its lease, so its job is handed out again and the settlement may
 * come too late to count. The same would happen to every worker that took it. So a worker remembers such jobs, and
 * settles one that comes back without running it.
 */
export function lateJobs(codec: MessageCodec): {
  remember(job: Job, verdict: Verdict): void
  recall(job: Job): Verdict | undefined
} {
  const verdicts = new Map<string, Verdict>()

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
    remember(job, verdict) {
      const key = verdict.kind !== 'later' || verdict.failed ? keyOf(job) : undefined
      if (!key) return
      verdicts.set(key, verdict)
      if (verdicts.size > MOST_REMEMBERED) verdicts.delete(verdicts.keys().next().value as string)
    },
    recall: (job) => (job.crashes > 0 && verdicts.size > 0 ? verdicts.get(keyOf(job) ?? '') : undefined),
  }
}

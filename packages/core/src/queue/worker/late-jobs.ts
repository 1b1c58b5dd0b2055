import { realTime } from '../../base/real-time.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import type { Verdict } from '../contract/verdict.js'
import type { Job } from './job-types.js'

const MOST_REMEMBERED = 100
// A job that comes back later than this has been through more, such as an operator's retry.
const LEASES_REMEMBERED = 10

/**
 * A method that blocks its event loop cannot renew its lease, so its job is handed out again and the settlement may
 * come too late to count. The same would happen to every worker that took it. So a worker remembers such jobs, and
 * settles one that comes back, under its new claim, without running it.
 */
export function lateJobs(codec: MessageCodec): {
  remember(job: Job & { readonly lease: number }, verdict: Verdict): void
  recall(job: Job): Verdict | undefined
} {
  const verdicts = new Map<string, { verdict: Verdict; crashes: number; until: number }>()

  /** Names one attempt at one job. */
  function keyOf({ payload, failures, tracked }: Job): string | undefined {
    try {
      const { identifier } = codec.decodeMessage(payload)
      return identifier && [failures, tracked?.stamp, tracked?.retries, identifier].join()
    } catch {
      return undefined
    }
  }

  return {
    remember(job, verdict) {
      // A job with a mailbox replays its journal instead.
      const key = !verdict.mailbox && (verdict.kind !== 'later' || verdict.failed) ? keyOf(job) : undefined
      if (!key) return
      const until =
        verdict.kind === 'done' ? Number.POSITIVE_INFINITY : realTime.now() + LEASES_REMEMBERED * job.lease
      verdicts.set(key, { verdict, crashes: job.crashes, until })
      if (verdicts.size > MOST_REMEMBERED) verdicts.delete(verdicts.keys().next().value as string)
    },
    recall(job) {
      const known = job.crashes > 0 && verdicts.size > 0 ? verdicts.get(keyOf(job) ?? '') : undefined
      return known && job.crashes > known.crashes && realTime.now() < known.until ? known.verdict : undefined
    },
  }
}

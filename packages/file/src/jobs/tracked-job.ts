import type { ClaimedJob, JobClaim } from '@asir/core/driver'

export type TrackedJob = ClaimedJob & JobClaim & { readonly key: string }

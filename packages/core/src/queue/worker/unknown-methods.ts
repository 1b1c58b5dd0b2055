const SOONEST = 100
const LATEST = 5000
const MOST_JOBS = 10_000

/** Gives the ms after which a job that this worker cannot run is offered again, or undefined once it has waited enough. */
export type AwaitMethod = (job: string, now: number) => number | undefined

/**
 * Counts each job's wait from when this worker first met it, since its age says nothing of how long a newer worker has
 * been missing. The count is kept here, so that no queue needs a field for it.
 */
export function unknownMethods(awaitMethods: number): AwaitMethod {
  const firstMet = new Map<string, number>()
  return (job, now) => {
    // Newer workers have taken these.
    for (const [other, at] of firstMet) {
      if (firstMet.size < MOST_JOBS || now - at < 2 * (awaitMethods + LATEST)) break
      firstMet.delete(other)
    }
    const waited = now - (firstMet.get(job) ?? now)
    if (waited >= awaitMethods) return void firstMet.delete(job)
    // The wait of a job for which there is no room begins later.
    if (!firstMet.has(job) && firstMet.size < MOST_JOBS) firstMet.set(job, now)
    const usual = firstMet.has(job) ? Math.min(Math.max(waited / 4, SOONEST), LATEST) : LATEST
    return Math.ceil(Math.min(usual, awaitMethods - waited))
  }
}

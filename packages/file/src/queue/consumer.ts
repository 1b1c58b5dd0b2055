import { dirname, relative } from 'node:path'
import type { ErrorListener } from '@asir/core'
import type { Settlement } from '@asir/core/driver'
import type { JobFiles } from '../jobs/job-files.js'
import type { TrackedJob } from '../jobs/job-steps.js'
import { trackedConsumer } from '../jobs/tracked-consumer.js'
import { type LogJob, logConsumer } from './log-consumer.js'
import type { QueueFiles } from './queue-files.js'

export type FileJob = LogJob | TrackedJob

export interface Consumer {
  claim(most: number): Promise<FileJob[]>
  wait(stop: AbortSignal): Promise<void>
  settle(settlements: readonly Settlement<FileJob>[]): Promise<unknown>
  close(): Promise<void>
}

/** Takes the plain jobs of the log and the tracked ones of its folder, evenly. */
export async function consumer(files: QueueFiles, jobs: JobFiles, onError: ErrorListener): Promise<Consumer> {
  const plain = await logConsumer(files, onError)
  // Relative, so that a queue which was moved after a crash still knows its own jobs.
  const owner = relative(dirname(files.log), files.checkpoint)
  const tracked = await trackedConsumer(jobs, owner, plain.notify).catch(async (error) => {
    await plain.close()
    throw error
  })
  let claims = 0
  return {
    async claim(most) {
      plain.forgetChanges()
      if (!jobs.exists()) return plain.claim(most)
      if (tracked.paused) return tracked.claim(0)
      const taken: FileJob[] = await tracked.claim(Math.floor((most + (++claims % 2)) / 2))
      // What has been claimed must be handed out, so a failure here waits for the next claim.
      const orNone = (cause: unknown): FileJob[] | Promise<never> =>
        taken.length > 0 ? [] : Promise.reject(cause)
      for (const source of [plain, tracked])
        if (taken.length < most) taken.push(...(await source.claim(most - taken.length).catch(orNone)))
      return taken
    },
    wait: plain.wait,
    settle(settlements) {
      const own = settlements.filter(({ job }) => job.tracked) as Settlement<TrackedJob>[]
      const others = settlements.filter(({ job }) => !job.tracked) as Settlement<LogJob>[]
      // The tracked ones first: only they can fail, and a failure brings all the settlements again.
      return own.length === 0 ? plain.settle(others) : tracked.settle(own).then(() => plain.settle(others))
    },
    close() {
      tracked.close()
      return plain.close()
    },
  }
}

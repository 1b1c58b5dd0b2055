import { randomUUID } from 'node:crypto'
import { inspect, isDeepStrictEqual } from 'node:util'
import {
  AsirError,
  type JobClient,
  type JobHandle,
  type JobQueue,
  type JobState,
  type QueueCounts,
} from '@asir/core'
import type { Probe } from '../probe.js'
import { rejection } from './check.js'
import type { Link, Rig } from './rig.js'

const NONE: QueueCounts = { ready: 0, delayed: 0, running: 0, failed: 0 }
const BETWEEN_CALLS = 100

export const queueOf = ({ transport }: Link): JobQueue => transport.queue as JobQueue

/** The link's client, with the options of a queue. */
export const jobsOf = ({ probe }: Link): JobClient<typeof Probe> =>
  probe as unknown as JobClient<typeof Probe>

export async function untilState(rig: Rig, job: JobHandle, state: JobState): Promise<void> {
  await rig.poll(`the job to be ${state}`, async () => (await job.status()).state === state)
}

/** Waits until the queue has these counts, and no other job. */
export async function untilCounts(rig: Rig, link: Link, counts: Partial<QueueCounts>): Promise<void> {
  const wanted = { ...NONE, ...counts }
  let seen: unknown
  await rig.poll(
    () => `the counts ${inspect(wanted)}; the last were ${inspect(seen)}`,
    async () => {
      seen = await queueOf(link)
        .counts()
        .catch((error: unknown) => error)
      return isDeepStrictEqual({ ...(seen as object) }, wanted)
    },
  )
  rig.expect(seen).toEqual(wanted)
}

/**
 * Calls until one call has run and settled well. Those made before a caller has noticed a fault may be lost, but
 * can fail only as ASIR's own errors.
 */
export async function untilDelivered(rig: Rig, probe: Link['probe'], what: string): Promise<void> {
  const key = randomUUID()
  const failures: unknown[] = []
  let settled = false
  let ran = false
  void rejection(
    rig.notes(1, key).then(() => {
      ran = true
    }),
  )
  function callAgain(): boolean {
    if (settled && ran) return true
    probe.note(key, true).then(
      () => {
        settled = true
      },
      (error) => failures.push(error),
    )
    return false
  }
  await rig.poll(() => `${what}; the last failure was ${failures.at(-1) ?? 'none'}`, callAgain, BETWEEN_CALLS)
  rig.expect(failures.filter((failure) => !(failure instanceof AsirError))).toEqual([])
}

import type { NewJob } from '@asir/core/driver'
import { keyOf } from '../names.js'
import { optional, type Setup, storedWait, toStored } from './setup.js'

/** Undefined where the name is its own key. */
function otherKey(name: string): string | undefined {
  const key = keyOf(name)
  return key === name ? undefined : key
}

/** A job as the functions that store jobs take it. */
export function toRow({ payload, delay, replyTo, tracking }: NewJob): object {
  const plain = {
    payload: toStored(payload),
    delay: delay > 0 ? storedWait(delay) : undefined,
    reply_to: replyTo,
  }
  if (!tracking) return plain
  const { id, group, priority, keep, tick, debounce } = tracking
  return Object.assign(plain, {
    id,
    key: otherKey(id),
    group_name: group,
    lane: optional(group, otherKey),
    priority,
    keep,
    schedule: tick && keyOf(tick.schedule),
    tick: tick?.at,
    max_wait: debounce?.maxWait,
  })
}

export const isDebounced = ({ tracking }: NewJob): boolean => tracking?.debounce !== undefined

/** The call that stores the jobs, and its second parameter. The first is the queue. All or none of them are debounced. */
export function storing(
  { schema }: Setup,
  jobs: readonly NewJob[],
): { call: string; rows: string; isTracked: boolean } {
  const isTracked = jobs.some((job) => job.tracking)
  const name = !isTracked ? 'put_plain' : jobs.some(isDebounced) ? 'put_debounced' : 'put'
  return {
    call: `${schema}.${name}($1::text, $2::text::json)`,
    rows: JSON.stringify(jobs.map(toRow)),
    isTracked,
  }
}

/** From what that call gave: for each job, the id of the waiting one that it has replaced. */
export function replacedIds(jobs: readonly NewJob[], stored: unknown): (string | undefined)[] {
  const ids: Record<string, string> | undefined = stored ? JSON.parse(String(stored)) : undefined
  return jobs.map(({ tracking }) => tracking && ids?.[tracking.id])
}

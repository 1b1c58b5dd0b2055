import { createHash } from 'node:crypto'
import { type JobStatus, StatusError } from '@asir/core'
import { cut, errorOf, methodOf, plain } from './describe.js'
import type { Source } from './source.js'
import type { FailureGroup, FailuresView } from './views.js'

const MOST_GROUPED = 5000
const MOST_GROUPS = 50
const MOST_CALLS = 3

// Ids and times differ from job to job. A short number, such as a status or a port, is more often part of the fault.
const PARTICULARS =
  /\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b|\b(?=[a-f]*\d)[\da-f]{12,}\b|(?<![:\d])\d{4,}/gi

const kindOf = (status: JobStatus): string =>
  errorOf(status)?.slice(0, 2000).replace(PARTICULARS, '…') ??
  `${methodOf(status) || 'A job'} failed, and the queue has not kept the error`

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16)
const digestOf = (ids: readonly string[]): string => digest(JSON.stringify(ids.toSorted()))

export const groupKeyOf = (status: JobStatus): string => digest(kindOf(status))

/** Long errors often differ only at their ends. */
const shortened = (text: string): string =>
  text.length > 300 ? `${text.slice(0, 180)} … ${text.slice(-120)}` : text

export async function failureGroups(source: Source): Promise<FailuresView> {
  const failed = await source.list('failed', MOST_GROUPED)
  const groups = new Map<string, FailureGroup>()
  const ids = new Map<string, string[]>()
  for (const status of failed) {
    const key = groupKeyOf(status)
    if (!ids.get(key)?.push(status.id)) ids.set(key, [status.id])
    const group = groups.get(key) ?? { key, error: plain(shortened(kindOf(status))), count: 0, calls: [] }
    const call = plain(cut(methodOf(status)))
    groups.set(key, group)
    group.count++
    if (call && group.calls.length < MOST_CALLS && !group.calls.includes(call)) group.calls.push(call)
    if (status.endedAt) group.latest = Math.max(group.latest ?? 0, status.endedAt.getTime())
  }
  for (const group of groups.values())
    if (group.latest === undefined) group.digest = digestOf(ids.get(group.key) ?? [])
  return {
    groups: [...groups.values()].sort((a, b) => b.count - a.count).slice(0, MOST_GROUPS),
    others: Math.max(0, groups.size - MOST_GROUPS),
    partOf: failed.length === MOST_GROUPED ? MOST_GROUPED : undefined,
  }
}

/**
 * The first `most` of a group that had failed by the time `until`, so that no more are changed than were shown.
 * Without times, they must be the very jobs whose digest was `shown`.
 */
export async function idsInGroup(
  source: Source,
  key: string,
  most: number,
  until: number,
  shown: string | undefined,
): Promise<string[]> {
  const ids: string[] = []
  for (let after: string | undefined, isFull = true; isFull && ids.length < most; ) {
    const page = await source.list('failed', MOST_GROUPED, after)
    for (const status of page)
      if (groupKeyOf(status) === key && !(Number(status.endedAt) > until)) ids.push(status.id)
    after = page.at(-1)?.cursor
    isFull = page.length === MOST_GROUPED
  }
  if (shown !== undefined && shown !== digestOf(ids.slice(0, most)))
    throw new StatusError(409, 'This group has changed since you looked, so nothing was done. Look again.')
  return ids.slice(0, most)
}

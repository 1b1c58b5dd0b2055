import { createHash } from 'node:crypto'
import type { JobStatus } from '@asir/core'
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
  errorOf(status)?.slice(0, 2000).replace(PARTICULARS, '…') ?? 'The queue has not kept the error'

export const groupKeyOf = (status: JobStatus): string =>
  createHash('sha256').update(kindOf(status)).digest('hex').slice(0, 16)

export async function failureGroups(source: Source): Promise<FailuresView> {
  const failed = await source.list('failed', MOST_GROUPED)
  const groups = new Map<string, FailureGroup>()
  for (const status of failed) {
    const key = groupKeyOf(status)
    const group = groups.get(key) ?? { key, error: plain(cut(kindOf(status))), count: 0, calls: [] }
    const call = plain(cut(methodOf(status)))
    groups.set(key, group)
    group.count++
    if (call && group.calls.length < MOST_CALLS && !group.calls.includes(call)) group.calls.push(call)
    if (status.endedAt) group.latest = Math.max(group.latest ?? 0, status.endedAt.getTime())
  }
  return {
    groups: [...groups.values()].sort((a, b) => b.count - a.count).slice(0, MOST_GROUPS),
    others: Math.max(0, groups.size - MOST_GROUPS),
    partOf: failed.length === MOST_GROUPED ? MOST_GROUPED : undefined,
  }
}

/** The first `most` of a group that had failed by the time `until`, so that no more are changed than were shown. */
export async function idsInGroup(
  source: Source,
  key: string,
  most: number,
  until: number,
): Promise<string[]> {
  const ids: string[] = []
  for (let after: string | undefined, isFull = true; isFull && ids.length < most; ) {
    const page = await source.list('failed', MOST_GROUPED, after)
    for (const status of page)
      if (groupKeyOf(status) === key && !(Number(status.endedAt) > until)) ids.push(status.id)
    after = page.at(-1)?.cursor
    isFull = page.length === MOST_GROUPED
  }
  return ids.slice(0, most)
}

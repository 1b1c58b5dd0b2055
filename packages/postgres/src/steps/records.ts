import type { JobState } from '@asir/core'
import type { JobRecord } from '@asir/core/driver'
import type { Row } from '../connection/link.js'
import { fromStored, optional, type Setup } from './setup.js'

/** As a subquery it is read once, so an index can use it. */
export const nowIn = ({ schema }: Setup): string => `(select ${schema}.now_ms())`

/** The conditions under which a job of the queue `$1` is in a state. Each is one range of an index. */
export function whereIn(setup: Setup, state: JobState, tracked: boolean): string[] {
  const stored = (name: string): string => `queue = $1 and state = '${name}' and tracked = ${tracked}`
  if (state === 'ready')
    return [`${stored('ready')} and claim is null`, `${stored('delayed')} and at <= ${nowIn(setup)}`]
  if (state === 'running') {
    const claimed = `array(select unnest(seqs) from ${setup.schema}.claims where queue = $1)`
    return [`seq = any(${claimed}) and claim is not null and (id is not null) = ${tracked}`]
  }
  return [state === 'failed' && !tracked ? stored(state) : `${stored(state)} and at > ${nowIn(setup)}`]
}

/** Its parent may be in any queue of the schema. */
export const isChild = (replyTo: unknown): boolean => typeof replyTo === 'string' && replyTo.includes('p')

export const rowLimit = (limit: number): number | null =>
  limit < 2 ** 53 ? Math.max(0, Math.floor(limit)) : null

export const recordColumns = (setup: Setup, withPayload: boolean): string =>
  `key, id, seq, state, claim, at, priority, group_name, failures, crashes, retries, errors, created, started, ended, reply_to,
  encode(progress, 'base64') as progress, encode(outcome, 'base64') as outcome,
  ${withPayload ? "encode(payload, 'base64')" : 'null'} as payload, ${nowIn(setup)} as now`

export function readErrors(lines: Row[string] | undefined): JobRecord['errors'] {
  return [...String(lines ?? '').matchAll(/^(\d+) (.*)$/gm)].map(([, at, failure = '']) => ({
    at: Number(at),
    failure,
  }))
}

export function toRecord(row: Row): JobRecord {
  const at = Number(row.at)
  const isDue = row.state === 'delayed' && at <= Number(row.now)
  const state = (row.claim !== null ? 'running' : isDue ? 'ready' : row.state) as JobState
  return {
    id: String(row.id),
    stamp: String(row.seq),
    state,
    cursor: `${at} ${row.seq}`,
    payload: optional(row.payload, fromStored),
    priority: Number(row.priority),
    group: optional(row.group_name, String),
    failures: Number(row.failures),
    crashes: Number(row.crashes),
    retries: Number(row.retries),
    errors: readErrors(row.errors),
    progress: optional(row.progress, fromStored),
    outcome: optional(row.outcome, fromStored),
    hasMailbox: /^[ms]/.test(String(row.reply_to)),
    createdAt: Number(row.created),
    dueAt: row.state === 'delayed' ? at : undefined,
    startedAt: optional(row.started, Number),
    endedAt: optional(row.ended, Number),
  }
}

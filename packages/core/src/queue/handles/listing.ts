import { AsirError } from '../../base/asir-error.js'
import { numberOption, quote } from '../../base/options.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { isName } from '../../message/job-terms.js'
import type { FailedJob, Queue } from '../../transport/broker.js'
import { JOB_STATES, type JobState, type JobStatus, type ListOptions } from '../../transport/jobs.js'
import type { JobSteps } from '../contract/job-steps.js'
import type { Visit } from '../contract/queue-driver.js'
import { failedJob } from './failed-job.js'
import { plainStatus, toStatus } from './status.js'

/** Where a page ended: at a tracked job's cursor, or so many plain jobs in. */
type Place = string | number

const AT_ONCE = 500
const MOST_PLACES = 1000

const CURSOR = 'cursor:'
const PLAIN = 'plain:'

const toCursor = (place: Place, id: string): string =>
  CURSOR + encodeURIComponent(JSON.stringify([place, id]))

function fromCursor(text: string): [place: Place, id: string] | undefined {
  try {
    const [place, id] = text.startsWith(CURSOR)
      ? JSON.parse(decodeURIComponent(text.slice(CURSOR.length)))
      : []
    return typeof place === 'string' || typeof place === 'number' ? [place, String(id)] : undefined
  } catch {
    // It is a job's id that only begins like a cursor.
    return undefined
  }
}

/** A queue may number its failed plain calls, and those numbers must not be taken for the ids that users give. */
export const listedId = (id: string): string => (/^\d+$/.test(id) ? PLAIN + id : id)
export const storedId = (id: string): string => (id.startsWith(PLAIN) ? id.slice(PLAIN.length) : id)

export function checkState(state: unknown): JobState {
  if (JOB_STATES.includes(state as JobState)) return state as JobState
  throw new AsirError('invalid', `state must be one of ${JOB_STATES.join(', ')}, not ${quote(state)}`)
}

/** Pages through a state's tracked jobs, and then its plain ones. */
export function listing<Connection>(
  steps: Pick<JobSteps<Connection, never, never>, 'read' | 'list' | 'listPlain'>,
  plain: Pick<Queue, 'listFailed'>,
  codec: MessageCodec,
  withConnection: Visit<Connection>,
): (options: ListOptions) => Promise<JobStatus[]> {
  // The last job of a page may have moved on before the next is asked for.
  const places = new Map<string, Place>()

  async function placeOf(state: JobState, id: string): Promise<Place> {
    const known = places.get(`${state} ${id}`)
    if (known !== undefined) return known
    const [record] = isName(id)
      ? await withConnection((connection) => steps.read(connection, [id], false))
      : []
    return record?.state === state ? record.cursor : Number.POSITIVE_INFINITY
  }

  async function firstPlain(state: JobState, limit: number): Promise<FailedJob[]> {
    if (state === 'done' || state === 'cancelled') return []
    if (state === 'failed')
      return (await plain.listFailed({ limit })).map((job) => ({ ...job, id: listedId(job.id) }))
    const payloads = await withConnection((connection) => steps.listPlain(connection, state, limit))
    return payloads.map((payload, index) => {
      const job = failedJob(codec, `#${index + 1}`, payload)
      return { ...job, id: job.message?.identifier ?? job.id }
    })
  }

  return async (options) => {
    const state = checkState(options?.state)
    const limit = Math.floor(numberOption('limit', options.limit, 100))
    const given = options.after === undefined ? undefined : String(options.after)
    const [start, after] =
      given === undefined ? [] : (fromCursor(given) ?? [await placeOf(state, given), given])
    const page: JobStatus[] = []
    let place = start
    while (typeof place !== 'number' && page.length < limit) {
      const [most, cursor]: [number, string | undefined] = [Math.min(limit - page.length, AT_ONCE), place]
      const records = await withConnection((connection) => steps.list(connection, state, most, cursor))
      for (const record of records)
        page.push({ ...toStatus(codec, record), cursor: toCursor(record.cursor, '') })
      place = records.at(-1)?.cursor ?? place
      if (records.length < most) break
    }
    if (page.length < limit) {
      // Plain jobs only move towards the front, so if that one has gone, so have those before it.
      const jobs = await firstPlain(state, (typeof start === 'number' ? start : 0) + limit - page.length)
      const from = typeof start === 'number' ? jobs.findIndex(({ id }) => id === after) + 1 : 0
      if (start === Number.POSITIVE_INFINITY && from === 0)
        throw new AsirError(
          'not_found',
          `after names no job that is ${state}: ${quote(after)}; give the job's cursor instead`,
        )
      const more = jobs.slice(from, from + limit - page.length)
      for (const [index, job] of more.entries())
        page.push({ ...plainStatus(state, job), cursor: toCursor(from + index + 1, job.id) })
      if (more.length > 0) place = from + more.length
    }
    if (page.length > 0 && place !== undefined) places.set(`${state} ${page.at(-1)?.id}`, place)
    if (places.size > MOST_PLACES) places.delete(places.keys().next().value as string)
    return page
  }
}

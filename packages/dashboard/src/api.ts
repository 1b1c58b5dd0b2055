import { describeError, type Queue, StatusError } from '@asir/core'
import { describer, plain, type Redact } from './describe.js'
import { failureGroups, idsInGroup } from './failures.js'
import { latest } from './latest.js'
import { findPlain, searchJobs } from './search.js'
import { source } from './source.js'
import type { FailuresView, JobsView, JobView, QueueView, State } from './views.js'

/** What the page can ask of one queue, and do to it. */
export interface QueueApi {
  view(): Promise<QueueView>
  readonly reads: Readonly<Record<string, (query: URLSearchParams) => Promise<object>>>
  act(action: string, query: URLSearchParams): Promise<{ changed: number }>
}

const STATES: readonly State[] = ['ready', 'delayed', 'running', 'failed', 'done', 'cancelled']

function stateIn(query: URLSearchParams): State {
  const state = STATES.find((known) => known === query.get('state'))
  if (state) return state
  throw new StatusError(400, `state must be one of ${STATES.join(', ')}`)
}

export function queueApi(
  name: string,
  transport: { readonly queue: Queue; readonly address?: string },
  redact: Redact,
): QueueApi {
  const jobs = source(transport.queue, redact)
  const describe = describer(name, redact)
  const figures = latest(jobs.figures)
  const failures = latest(() => failureGroups(jobs))
  const optional = (query: URLSearchParams, key: string): string | undefined => query.get(key) || undefined

  async function idsIn(query: URLSearchParams): Promise<string[]> {
    const [id, error, count] = [optional(query, 'id'), optional(query, 'error'), Number(query.get('count'))]
    if (id !== undefined) return [id]
    if (error === undefined || !(count > 0))
      throw new StatusError(400, "Give a job's id, or an error and its count")
    return idsInGroup(
      jobs,
      error,
      count,
      Number(optional(query, 'until') ?? Number.POSITIVE_INFINITY),
      optional(query, 'digest'),
    )
  }

  async function act(action: string, query: URLSearchParams): Promise<number> {
    if (action === 'retry' || action === 'cancel' || action === 'remove')
      return jobs.change(action, await idsIn(query))
    if (action !== 'pause' && action !== 'resume') throw new StatusError(404, 'There is no such action')
    await jobs.pause(action === 'pause')
    return 1
  }

  return {
    async view() {
      const { value, failure, overdue } = await figures.read()
      const silence = overdue && `It has not answered for ${Math.round(overdue / 1000)} s.`
      const problem = failure ? plain(describeError(failure.cause)) : silence || undefined
      return { name, address: transport.address, figures: value, problem }
    },
    reads: {
      jobs: (query): Promise<JobsView> =>
        searchJobs(jobs, describe, {
          state: stateIn(query),
          after: optional(query, 'after'),
          text: optional(query, 'text'),
          error: optional(query, 'error'),
        }),
      async failures(): Promise<FailuresView> {
        const { value, failure } = await failures.read()
        if (failure) throw failure.cause
        return value ?? { groups: [], others: 0, isReading: true }
      },
      async job(query): Promise<JobView> {
        const id = query.get('id') ?? ''
        const status = query.has('state')
          ? await findPlain(jobs, id, stateIn(query), optional(query, 'after'))
          : await jobs.status(id)
        if (!status)
          throw new StatusError(404, 'This job is not here. It may have moved on, expired or been removed.')
        return describe.view(status, status.state === 'done' ? await jobs.result(id) : undefined)
      },
    },
    async act(action, query) {
      try {
        return { changed: await act(action, query) }
      } finally {
        figures.forget()
        failures.forget()
      }
    },
  }
}

import type { JSX } from 'preact'
import type { JobRow, JobsView, QueueView, State } from '../src/views.js'
import { JobActions } from './actions.js'
import { Failures } from './failures.js'
import { counted, number, Problem, STATE_NAMES, When } from './format.js'
import { QueueHead } from './overview.js'
import { linkTo, type Route } from './route.js'
import { useLive } from './server.js'

const VERBS: Record<State, string> = {
  ready: 'sent',
  delayed: 'due',
  running: 'started',
  failed: 'failed',
  done: 'ended',
  cancelled: 'cancelled',
}

function Row({ queue, job, listed }: { queue: string; job: JobRow; listed: State }): JSX.Element {
  const { id, state, tracked, call, error, progress, attempts, group, at, after } = job
  return (
    <li>
      <div class="what">
        <a class="code" href={linkTo({ queue, job: id, state: tracked ? undefined : state, after })}>
          {call}
        </a>
        {error && state !== 'done' && <p class="error">{error}</p>}
        <p class="facts">
          {state !== listed && <span class={`badge ${state}`}>{STATE_NAMES[state]}</span>}
          <code>{id}</code>
          {at && (
            <span>
              {state === 'running' && !tracked ? 'sent' : VERBS[state]} <When at={at} />
            </span>
          )}
          {attempts > 1 && <span>{counted(attempts, 'attempt')}</span>}
          {group && <span>group {group}</span>}
          {progress && state === 'running' && <code class="progress">{progress}</code>}
        </p>
      </div>
      <JobActions queue={queue} job={job} />
    </li>
  )
}

function JobList({
  route,
  isDown,
}: {
  route: Route & { queue: string; state: State }
  isDown: boolean
}): JSX.Element {
  const { queue, state, text, error: group, after } = route
  const { view, error } = useLive<JobsView>({ read: 'jobs', queue, state, text, error: group, after })
  const kind = `${STATE_NAMES[state].toLowerCase()} job`
  const search = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault()
    location.hash = linkTo({
      queue,
      state,
      error: group,
      text: String(new FormData(event.currentTarget).get('text')).trim(),
    })
  }
  return (
    <section class="card flush" aria-label="Jobs">
      <search>
        <form onSubmit={search}>
          <input
            key={text}
            type="search"
            name="text"
            defaultValue={text}
            placeholder="Id or method"
            aria-label="Id or method"
          />
          <button type="submit">Find</button>
          {(text || group) && <a href={linkTo({ queue, state })}>Show all</a>}
        </form>
      </search>
      {!isDown && <Problem text={error} />}
      {!view && !error && <p class="foot">Loading…</p>}
      {view?.jobs.length === 0 && !view.searched && (
        <p class="empty">
          {text || group ? `No ${kind} matches.` : `There are no ${after ? 'more ' : ''}${kind}s.`}
        </p>
      )}
      <ul class="rows">
        {view?.jobs.map((job) => (
          <Row key={`${job.tracked} ${job.id}`} queue={queue} job={job} listed={state} />
        ))}
      </ul>
      {(after || view?.next) && (
        <nav class="foot pages" aria-label="Pages">
          {view?.searched && <span>Looked through {counted(view.searched, kind)}.</span>}
          {after && <a href={linkTo({ ...route, after: undefined })}>First page</a>}
          {view?.next && (
            <a href={linkTo({ ...route, after: view.next })}>
              {view.searched ? 'Look further' : 'Next page'}
            </a>
          )}
        </nav>
      )}
    </section>
  )
}

export function QueuePage({ queue, route }: { queue: QueueView; route: Route }): JSX.Element {
  const { name, figures } = queue
  const keepsRecords = figures?.keepsRecords !== false
  const states = keepsRecords ? (Object.keys(STATE_NAMES) as State[]) : (['failed'] as const)
  const state = states.find((each) => each === route.state) ?? states[0]
  return (
    <div class="stack">
      <QueueHead queue={queue} isPage />
      <nav class="tabs" aria-label="States">
        {states.map((each) => (
          <a
            key={each}
            href={linkTo({ queue: name, state: each, text: route.text })}
            aria-current={each === state ? 'page' : undefined}
          >
            {STATE_NAMES[each]}{' '}
            {figures?.counts[each] !== undefined && <span class="quiet">{number(figures.counts[each])}</span>}
          </a>
        ))}
      </nav>
      {!keepsRecords && (
        <p class="quiet">
          This queue can list only its failed jobs. It also has {number(figures?.counts.ready ?? 0)} ready,{' '}
          {number(figures?.counts.delayed ?? 0)} delayed and {number(figures?.counts.running ?? 0)} running.
        </p>
      )}
      {state === 'failed' && <Failures queue={name} chosen={route.error} />}
      <JobList route={{ ...route, queue: name, state }} isDown={queue.problem !== undefined} />
    </div>
  )
}

import type { ComponentChildren, JSX } from 'preact'
import type { ErrorView, JobView } from '../src/views.js'
import { JobActions } from './actions.js'
import { Problem, STATE_NAMES, When } from './format.js'
import { linkTo, type Route } from './route.js'
import { useLive } from './server.js'

function Fact({ name, children }: { name: string; children: ComponentChildren }): JSX.Element | null {
  return children === undefined || children === false ? null : (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  )
}

function Value({ name, text }: { name: string; text: string | undefined }): JSX.Element | null {
  return text === undefined ? null : (
    <section class="card" aria-label={name}>
      <h2>{name}</h2>
      <pre>{text}</pre>
    </section>
  )
}

function Stack({ name, message, stack, code }: ErrorView): JSX.Element {
  const heading = `${name}: ${message}\n`
  const frames = stack?.startsWith(heading) ? stack.slice(heading.length) : stack
  const lines = [code && `code: ${code}`, frames?.replace(/^ {4}/gm, '')].filter(Boolean)
  return lines.length > 0 ? <pre>{lines.join('\n')}</pre> : <p class="quiet">No stack was kept.</p>
}

function Failure({
  causes,
  cause,
  at,
  isLast,
  ...error
}: JobView['failures'][number] & { isLast: boolean }): JSX.Element {
  return (
    <details open={isLast}>
      <summary>
        <span class="error">{`${error.name}: ${error.message}`}</span>{' '}
        {at && (
          <span class="quiet">
            <When at={at} />
          </span>
        )}
      </summary>
      <Stack {...error} />
      {causes.map((each, index) => (
        <div key={index}>
          <p class="cause">
            <strong>Caused by</strong> {`${each.name}: ${each.message}`}
          </p>
          <Stack {...each} />
        </div>
      ))}
      {cause && causes.length === 0 && (
        <p class="cause">
          <strong>Caused by</strong> {cause}
        </p>
      )}
    </details>
  )
}

function Details({ job }: { job: JobView }): JSX.Element {
  const times = {
    Sent: job.createdAt,
    Due: job.state === 'delayed' ? job.at : undefined,
    Started: job.startedAt,
    Ended: job.endedAt,
  }
  return (
    <>
      <Value name="Call" text={job.call} />
      <dl class="card">
        {Object.entries(times).map(([name, at]) => (
          <Fact key={name} name={name}>
            {at && <When at={at} exact />}
          </Fact>
        ))}
        <Fact name="Attempts">{job.tracked && job.attempts}</Fact>
        <Fact name="Workers that died with it">{job.crashes > 0 && job.crashes}</Fact>
        <Fact name="Priority">{job.priority !== 0 && job.priority}</Fact>
        <Fact name="Group">{job.group}</Fact>
        <Fact name="Kind">
          {!job.tracked && 'A plain call, which has no record of attempts, progress or a result'}
        </Fact>
      </dl>
      <Value name="Progress" text={job.progress} />
      <Value name="Result" text={job.result} />
      {job.failures.length > 0 && (
        <section class="card" aria-label="Errors">
          <h2>Errors ({job.failures.length})</h2>
          {job.failures
            .map((failure, index) => (
              <Failure
                key={`${failure.at} ${index}`}
                {...failure}
                isLast={index === job.failures.length - 1}
              />
            ))
            .reverse()}
        </section>
      )}
    </>
  )
}

export function JobPage({
  queue,
  route: { job: id, state, after },
}: {
  queue: string
  route: Route
}): JSX.Element {
  const { view: job, error, isGone } = useLive<JobView>({ read: 'job', queue, id, state, after })
  const listed = job?.state ?? state
  return (
    <div class="stack">
      <a class="back" href={linkTo({ queue, state: listed })}>
        ← {listed ? `${STATE_NAMES[listed]} jobs` : 'Jobs'} of {queue}
      </a>
      <header class="head">
        <div class="title">
          <h1 tabIndex={-1}>
            Job <code>{id}</code>
          </h1>
          {job && <span class={`badge ${job.state}`}>{STATE_NAMES[job.state]}</span>}
        </div>
        {job && <JobActions queue={queue} job={job} />}
      </header>
      {isGone ? <p class="card empty">{error}</p> : <Problem text={error} />}
      {!job && !error && <p class="quiet">Loading…</p>}
      {job && <Details job={job} />}
    </div>
  )
}

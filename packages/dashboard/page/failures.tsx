import type { JSX } from 'preact'
import type { FailuresView } from '../src/views.js'
import { Action } from './actions.js'
import { counted, number, When } from './format.js'
import { linkTo } from './route.js'
import { useLive } from './server.js'

export function Failures({
  queue,
  chosen,
}: {
  queue: string
  chosen: string | undefined
}): JSX.Element | null {
  const { view } = useLive<FailuresView>({ read: 'failures', queue })
  if (view?.isReading) return <p class="quiet">Grouping the errors…</p>
  if (!view?.groups.length) return null
  return (
    <section class="card flush" aria-labelledby="by-error">
      <h2 id="by-error">By error</h2>
      <ul class="rows">
        {view.groups.map(({ key, error, count, calls, latest, digest }) => {
          const query = { queue, error: key, count, until: latest, digest }
          return (
            <li key={key} class={key === chosen ? 'chosen' : undefined}>
              <span class="badge failed tally">{number(count)}</span>
              <div class="what">
                <a
                  href={linkTo({ queue, state: 'failed', error: key === chosen ? undefined : key })}
                  aria-current={key === chosen}
                >
                  {error}
                </a>
                <p class="facts">
                  {calls.length > 0 && <code>{calls.join(', ')}</code>}
                  {latest && (
                    <span>
                      last <When at={latest} />
                    </span>
                  )}
                </p>
              </div>
              <div class="buttons">
                <Action query={{ ...query, action: 'retry' }}>{`Retry ${number(count)}`}</Action>
                <Action
                  query={{ ...query, action: 'remove' }}
                  what={{ count, detail: error }}
                >{`Remove ${number(count)}`}</Action>
              </div>
            </li>
          )
        })}
      </ul>
      {view.others > 0 && <p class="foot">There are {counted(view.others, 'smaller group')} too.</p>}
      {view.partOf && (
        <p class="foot">These are the groups of the first {number(view.partOf)} failed jobs.</p>
      )}
    </section>
  )
}

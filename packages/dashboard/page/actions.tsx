import { type ComponentChildren, createContext, type JSX } from 'preact'
import { useContext, useEffect, useRef, useState } from 'preact/hooks'
import type { Change, JobRow } from '../src/views.js'
import { counted } from './format.js'
import { act, type Query } from './server.js'

interface Request {
  readonly query: Query & { queue: string; action: Change | 'pause' | 'resume' }
  /** For a removal: what will go, as the question names it. */
  readonly what?: { readonly count: number; readonly detail: string }
}

const DONE = { retry: 'retried', cancel: 'cancelled', remove: 'removed', pause: 'paused', resume: 'resumed' }
const SAY_FOR = 6000

/** Undefined where nothing may be changed. */
const Perform = createContext<((request: Request) => void) | undefined>(undefined)

function report({ query }: Request, changed: number): string {
  if (query.action === 'pause' || query.action === 'resume') return `${query.queue} is ${DONE[query.action]}.`
  return changed > 0
    ? `${counted(changed, 'job')} ${DONE[query.action]}.`
    : `No job was ${DONE[query.action]}: it had moved on already.`
}

/** Runs the actions of the buttons inside it, asks before removing, and says what came of each. */
export function Actions({
  readOnly,
  children,
}: {
  readOnly: boolean
  children: ComponentChildren
}): JSX.Element {
  const [asked, setAsked] = useState<Request>()
  const [said, setSaid] = useState<{ text: string; stays?: boolean; isError?: boolean }>()
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => void (asked && dialog.current?.showModal()), [asked])
  useEffect(() => {
    const timer = said?.stays
      ? undefined
      : setTimeout(setSaid, said?.isError ? 3 * SAY_FOR : SAY_FOR, undefined)
    return () => clearTimeout(timer)
  }, [said])

  function run(request: Request): void {
    setSaid({ text: 'Working…', stays: true })
    act(request.query).then(
      (changed) => setSaid({ text: report(request, changed) }),
      (error) => setSaid({ text: error.message, isError: true }),
    )
  }

  function confirm(): void {
    dialog.current?.close()
    if (asked) run(asked)
  }

  return (
    <Perform.Provider
      value={readOnly ? undefined : (request) => (request.what ? setAsked(request) : run(request))}
    >
      {children}
      <dialog ref={dialog} aria-labelledby="question" onClose={() => setAsked(undefined)}>
        {asked?.what && (
          <>
            <h2 id="question">Remove {counted(asked.what.count, 'job')} for good?</h2>
            <pre>{asked.what.detail}</pre>
            <p class="quiet">This cannot be undone.</p>
            <div class="buttons">
              <button type="button" autofocus onClick={() => dialog.current?.close()}>
                Keep
              </button>
              <button type="button" class="danger solid" onClick={confirm}>
                Remove {counted(asked.what.count, 'job')}
              </button>
            </div>
          </>
        )}
      </dialog>
      <div role="status">{said && <p class={said.isError ? 'toast error' : 'toast'}>{said.text}</p>}</div>
    </Perform.Provider>
  )
}

export function Action({ children, ...request }: Request & { children: string }): JSX.Element | null {
  const perform = useContext(Perform)
  return perform ? (
    <button type="button" class={request.what ? 'danger' : undefined} onClick={() => perform(request)}>
      {children}
    </button>
  ) : null
}

/** Those that this job's state allows. Of plain calls, only a failed one can be changed. */
export function JobActions({
  queue,
  job: { id, state, tracked, call },
}: {
  queue: string
  job: JobRow
}): JSX.Element {
  const hasEnded = state === 'done' || state === 'failed' || state === 'cancelled'
  return (
    <div class="buttons">
      {hasEnded && state !== 'done' && <Action query={{ queue, id, action: 'retry' }}>Retry</Action>}
      {tracked && !hasEnded && <Action query={{ queue, id, action: 'cancel' }}>Cancel</Action>}
      {(tracked || hasEnded) && (
        <Action query={{ queue, id, action: 'remove' }} what={{ count: 1, detail: call.slice(0, 300) }}>
          Remove
        </Action>
      )}
    </div>
  )
}

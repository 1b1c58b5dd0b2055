import { AsirError, encapsulate, Permanent, toThrown } from '@asir/core'
import type { Draft, Entry } from './entry.js'
import type { Run } from './run.js'
import { briefly } from './tasks.js'
import { beginSleep } from './waits.js'

export interface Undo {
  readonly id: string
  readonly name: string
  readonly attempts: number
  readonly timeout: number
  /** The root of the outcome upon which the body added it. */
  readonly after: number
  work(): unknown
  waitAfter(failures: number): number
}

/** The errors of the code's tasks that lie behind one that it threw. */
export function entriesBehind(error: unknown, failures: ReadonlyMap<unknown, Entry>): Entry[] {
  const errors = new Set([error])
  for (const each of errors) {
    if (failures.has(each) || !(each instanceof Error)) continue
    errors.add(each.cause)
    if (each instanceof AggregateError) for (const inner of each.errors) errors.add(inner)
  }
  return [...errors].flatMap((each) => failures.get(each) ?? [])
}

export function recordError(run: Run, draft: Draft, error: unknown): Promise<void> {
  try {
    run.journal.encode({ ...draft, error: encapsulate(error) })
  } catch {
    return run.record({ ...draft, error: briefly(error) })
  }
  return run.record({ ...draft, error: encapsulate(error) })
}

async function attempt(run: Run, undo: Undo, past: Entry): Promise<void> {
  const { journal, tasks } = run
  const { id, name } = undo
  const attempts = (past.attempts as number) + Number(past.state === 'waiting')
  async function work(): Promise<unknown> {
    const { until } = past
    if (until !== undefined)
      await run.player.ask('_pause', String(until), (task) => beginSleep(tasks, task, new Date(until)))
    return undo.work()
  }
  const outcome = (await run.play(`${id}/`, work, undo.timeout)) ?? {
    how: 'failed',
    error: new AsirError('timeout', `the undo awaited something other than flow for ${undo.timeout} ms`),
  }
  const fields = { id, kind: 'undo', name, attempts, startedAt: past.startedAt }
  if (outcome.how !== 'failed') return run.record({ ...fields, state: 'done', endedAt: journal.now() })
  const { error } = outcome
  const isSpent = entriesBehind(error, run.player.failures).some(({ replay }) => replay.isSpent)
  if (attempts < undo.attempts && !isSpent && !(error instanceof Permanent))
    return recordError(
      run,
      { ...fields, state: 'waiting', until: journal.now() + undo.waitAfter(attempts) },
      error,
    )
  const replay = { attempt: journal.attempt }
  return recordError(run, { ...fields, state: 'failed', endedAt: journal.now(), replay }, error)
}

const isUnderWay = (entry: Entry | undefined): entry is Entry =>
  entry?.state === 'running' || entry?.state === 'waiting'

/** Runs those that have not succeeded, the latest first, and gives the names and errors of those that failed for good. */
export async function runUndos(run: Run, undos: readonly Undo[]): Promise<[string, unknown][]> {
  const { ledger, journal } = run
  const entryOf = ({ id }: Undo): Entry | undefined => ledger.undos.get(id)
  const latestFirst = undos.toReversed()
  // The journal ends with the tasks of the one that is under way.
  for (const undo of [...latestFirst.filter((each) => isUnderWay(entryOf(each))), ...latestFirst]) {
    const { id, name } = undo
    const past = entryOf(undo)
    if (!past || (past.state === 'failed' && past.replay.attempt !== journal.attempt))
      run.writer.add({ id, kind: 'undo', name, state: 'running', attempts: 1, startedAt: journal.now() })
    for (let entry = entryOf(undo); isUnderWay(entry); entry = entryOf(undo)) await attempt(run, undo, entry)
  }
  return [...ledger.undos.values()].flatMap(({ state, name, error }): [string, unknown][] =>
    state === 'done'
      ? []
      : [[name as string, error ? toThrown(error) : new Error('the code no longer has it')]],
  )
}

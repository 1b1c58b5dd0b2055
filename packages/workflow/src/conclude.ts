import { callName, describeError, Permanent, quote, toThrown } from '@asir/core'
import type { Entry } from './entry.js'
import type { Outcome } from './player.js'
import { type Run, Suspension } from './run.js'
import { entriesBehind, recordError, runUndos, type Undo } from './undos.js'

const errorOf = ({ error }: Entry): unknown => error && toThrown(error)

/** Empties the journal, and puts the job back, so that its next run begins the new round. */
async function restart(run: Run, args: unknown[] | undefined): Promise<never> {
  const { ledger, writer } = run
  run.stopReading()
  const start = { id: '_start', kind: '_start', replay: { round: ledger.round + 1, args } }
  await writer.replace([start, ...ledger.events.values()])
  throw new Suspension(0)
}

/** The `n` from which a retry goes on: that of the step whose failure ended the run, if there is one. */
function resumesAt({ ledger, player }: Run, outcome: Outcome | undefined): number {
  const stop = ledger.stop?.replay.n ?? Number.POSITIVE_INFINITY
  if (outcome?.how !== 'failed') return stop
  const { error, last } = outcome
  const behind = entriesBehind(error, player.failures)
  if (behind.length > 0) return behind.reduce((first, { replay }) => Math.min(first, replay.n), stop)
  return Math.min(stop, (last?.replay.n ?? 0) + Number(!last?.error))
}

function end(run: Run, error: unknown): never {
  const { ledger, journal } = run
  const isLast = ledger.end?.undoes || ledger.stop || !journal.hasAttempts || error instanceof Permanent
  journal.end(ledger.isCancelled ? 'cancelled' : isLast ? 'last' : 'again')
  throw error
}

async function undoAndEnd(run: Run, undos: readonly Undo[], error: unknown): Promise<never> {
  const { ledger, journal, call } = run
  const failed = await runUndos(run, undos)
  run.stopReading()
  if (failed.length === 0) {
    await run.record({ id: '_undone', kind: '_undone', replay: { attempt: journal.attempt } })
    return end(run, error)
  }
  const each = failed.map(([name, cause]) => `${quote(name)} failed: ${describeError(cause)}`).join('; and ')
  const why = ledger.isCancelled ? 'was cancelled' : `failed (${describeError(error)})`
  journal.end('last')
  throw new AggregateError(
    failed.map(([, cause]) => cause),
    `${callName(call.message)} ${why}, and then its undo ${each}`,
    { cause: error },
  )
}

/** Takes a run from its journal to its end: the body, and then its undos if it has failed for good or was cancelled. */
export async function conclude(run: Run, body: () => unknown, undos: readonly Undo[]): Promise<unknown> {
  const { ledger, journal } = run
  // All that it did has been undone, so an operator's retry has no step to resume at.
  if (ledger.undone && ledger.undone.replay.attempt !== journal.attempt)
    return restart(run, ledger.start?.replay.args)
  if (ledger.end && (ledger.undone || !ledger.end.undoes)) return end(run, errorOf(ledger.end))
  const outcome = await run.play('', body)
  if (ledger.end) return undoAndEnd(run, undos, errorOf(ledger.end))
  let error: unknown
  if (ledger.stop) error = errorOf(ledger.stop)
  else if (outcome?.how === 'returned') return outcome.value
  else if (outcome?.how === 'restarted')
    try {
      journal.encode(outcome)
      return restart(run, outcome.args)
    } catch (refusal) {
      error = refusal
    }
  else error = outcome?.error
  const undoes = undos.length > 0 && (!!ledger.stop || !journal.hasAttempts || error instanceof Permanent)
  if (!undoes) run.stopReading()
  const replay = { attempt: journal.attempt, from: Math.min(resumesAt(run, outcome), ledger.last + 1) }
  await recordError(run, { id: '_end', kind: '_end', undoes, replay }, error)
  return undoes ? undoAndEnd(run, undos, error) : end(run, error)
}

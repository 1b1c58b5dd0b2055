import {
  AsirError,
  after,
  type BackoffOptions,
  backoff,
  encapsulate,
  LazyAbort,
  type Message,
  type Metadata,
  numberOption,
  Permanent,
  type Result,
  RetryLater,
  realTime,
  toThrown,
} from '@asir/core'
import type { Step, StepOptions } from './flow-types.js'
import type { Halt, Task } from './task.js'
import type { Tasks } from './tasks.js'

// A quicker step has one entry, for its end.
const SHOWN_AFTER = 100
// A step that a crash cut off may have had its effect. It gets this long to say so before a cancel aborts it.
const GRACE = 2000

export interface StepTerms {
  readonly attempts: number | undefined
  readonly timeout: number | undefined
  waitAfter(failures: number): number
}

/** `metadata` is what the server's middleware wants a call to carry, such as its trace. */
export type Work = (step: Step, metadata: Metadata | undefined) => unknown

export const waitsOf = (options?: BackoffOptions): StepTerms['waitAfter'] =>
  backoff({ delay: 1000, maxDelay: 600_000, ...options })

const usualWaits = waitsOf()

/** Throws `invalid` for an option that is wrong. */
export function stepTerms({ attempts, timeout, backoff: waits }: StepOptions): StepTerms {
  return {
    attempts: attempts === undefined ? undefined : numberOption('attempts', attempts, 1),
    timeout: timeout === undefined ? undefined : numberOption('timeout', timeout, 1),
    waitAfter: waits ? waitsOf(waits) : usualWaits,
  }
}

/** A class, since the getters of a literal would keep their whole run alive until a full collection. */
class Attempt implements Step {
  readonly attempt: number
  readonly #key: () => string
  readonly #abort: LazyAbort

  constructor(attempt: number, key: () => string, abort: LazyAbort) {
    this.attempt = attempt
    this.#key = key
    this.#abort = abort
  }

  get key(): string {
    return this.#key()
  }

  get signal(): AbortSignal {
    return this.#abort.signal
  }
}

/** Runs the work of a step, or of storing a child, inside the server's middleware for steps. */
export async function traced(
  tasks: Tasks,
  task: Task,
  work: (metadata?: Metadata) => unknown,
): Promise<unknown> {
  const { stepMiddleware, inCall } = tasks.run
  if (!stepMiddleware) return inCall(work)
  const identifier = tasks.keyOf(task)
  const message: Message = { receiver: task.kind, selector: task.name, arguments: [], identifier }
  const next = async ({ metadata } = message): Promise<Result> => ({ result: await work(metadata) })
  const result = await inCall(() => stepMiddleware(message, next))
  if (result?.exception) throw toThrown(result.exception)
  return result?.result
}

/** Makes a step's attempts, from where its note says that it stands. */
export function beginStep(tasks: Tasks, task: Task, work: Work, terms: StepTerms): void {
  const { run, alarms } = tasks
  const { note } = task
  const startedAt = note?.startedAt ?? run.journal.now()
  let used = (note?.attempts ?? 0) - Number(note?.state === 'running')

  const mayGoOn = (halt: Halt | undefined): boolean =>
    !halt || (halt.why === 'returned' && halt.reaction === task.reaction)

  function waitUntil(until: number): void {
    const forget = alarms.set(until, () => void attempt(false))
    task.stop = (halt) => {
      if (mayGoOn(halt)) return
      forget()
      tasks.cancel(task, halt)
    }
  }

  function postpone(wait: number, error?: unknown): void {
    const until = run.journal.now() + wait
    const exception = error === undefined ? undefined : encapsulate(error)
    tasks.note(task, { state: 'waiting', attempts: used, startedAt, until, error: exception })
    waitUntil(until)
  }

  function fail(error: unknown, wasAborted: boolean): void {
    const isPostponed = error instanceof RetryLater
    if (isPostponed) used--
    const isLast = !isPostponed && (error instanceof Permanent || used >= (terms.attempts ?? 1))
    if (!isLast && mayGoOn(tasks.halt)) postpone(isPostponed ? error.delay : terms.waitAfter(used), error)
    else
      tasks.end(task, {
        state: wasAborted ? 'cancelled' : 'failed',
        attempts: used,
        startedAt,
        error: encapsulate(error),
        replay: terms.attempts === undefined ? undefined : { isSpent: true },
      })
  }

  function call(abort: LazyAbort): Promise<unknown> {
    const step = new Attempt(used, () => tasks.keyOf(task), abort)
    const working = traced(tasks, task, (metadata) => {
      tasks.isInStep = true
      try {
        return work(step, metadata)
      } finally {
        tasks.isInStep = false
      }
    })
    const { timeout } = terms
    if (timeout === undefined) return working
    return new Promise((resolve, reject) => {
      const stopTimer = after(timeout, () => {
        const error = new AsirError('timeout', `the step ${task.name} took more than ${timeout} ms`)
        reject(error)
        abort.abort(error)
      })
      working.then(resolve, reject).finally(stopTimer)
    })
  }

  async function attempt(wasCutOff: boolean): Promise<void> {
    const abort = new LazyAbort()
    const timers: (() => void)[] = []
    const hasGrace = wasCutOff && tasks.halt !== undefined
    let wasAborted = false
    let isBusy = true
    const leave = (): void => {
      for (const stop of timers) stop()
      if (isBusy) tasks.busy--
      isBusy = false
    }
    tasks.busy++
    task.stop = (halt) => {
      // After a failure it runs on, since only its result can say what there is to undo.
      if (mayGoOn(halt) || halt.why === 'failed') return
      const stop = (): void => {
        wasAborted = true
        abort.abort(halt.error)
      }
      if (hasGrace && halt.why === 'cancelled') timers.push(realTime.after(GRACE, stop))
      else stop()
      if (halt.why !== 'returned') return
      leave()
      tasks.cancel(task, halt)
    }
    try {
      const slot = run.takeSlot()
      if (slot) await slot
      if (!isBusy) return
      if (tasks.halt && !mayGoOn(tasks.halt) && !wasCutOff) return tasks.cancel(task, tasks.halt)
      if (run.isClosing()) return wasCutOff ? waitUntil(0) : postpone(0)
      used++
      const show = (): void => tasks.note(task, { state: 'running', attempts: used, startedAt })
      if (task.note?.state === 'waiting') {
        // Only a write shows that the run still holds its job, as after a freeze.
        show()
        await run.writer.flushed()
        if (abort.aborted) throw abort.signal.reason
      } else if (!task.note) timers.push(realTime.after(SHOWN_AFTER, show))
      const result = await call(abort)
      tasks.end(task, { state: 'done', attempts: used, startedAt, result })
    } catch (error) {
      if (isBusy) fail(error, wasAborted)
    } finally {
      leave()
      run.onChange()
    }
  }

  if (tasks.halt?.why === 'returned' && !mayGoOn(tasks.halt)) tasks.cancel(task, tasks.halt)
  else if (note?.state === 'waiting') waitUntil(note.until ?? 0)
  else void attempt(note !== undefined || (task.mayHaveBegun && run.journal.hasCrashed))
}

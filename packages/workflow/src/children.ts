import {
  AsirError,
  type BasicJobQueue,
  encapsulate,
  type Message,
  type Metadata,
  oncePerTick,
  quote,
  type Result,
} from '@asir/core'
import type { Letter } from '@asir/core/driver'
import { traced } from './steps.js'
import type { Task } from './task.js'
import { briefOwn, type Tasks } from './tasks.js'

/** The metadata in which a child has its parent's id. */
export const PARENT = 'asir.parent'

/** A call that is to be a job. */
export interface ChildCall {
  readonly queue: BasicJobQueue
  /** Names its queue in the history, unless that is the parent's. */
  readonly address: string | undefined
  readonly id: string | number | undefined
  toMessage(id: string, metadata: Metadata | undefined): Promise<Message>
}

interface Child {
  readonly task: Task
  readonly queue: BasicJobQueue
}

type Ending = Pick<Letter, 'kind'> & { readonly outcome?: () => Result }

/** The jobs for which a run waits. */
export class Children {
  readonly #tasks: Tasks
  /** Two tasks may give one id. */
  readonly #byJob = new Map<string, Child[]>()
  readonly #toCancel: Child[] = []
  readonly #changeSoon: () => void
  /** When the oldest was made. */
  since = Number.POSITIVE_INFINITY

  constructor(tasks: Tasks) {
    this.#tasks = tasks
    this.#changeSoon = oncePerTick(tasks.run.onChange)
  }

  get count(): number {
    return this.#byJob.size
  }

  begin(task: Task, call: ChildCall): void {
    const tasks = this.#tasks
    if (task.note) this.#follow({ task, queue: call.queue }, task.note.job as string)
    else if (tasks.halt && tasks.halt.why !== 'returned') tasks.cancel(task, tasks.halt)
    else void this.#store(task, call)
  }

  receive({ kind, from, payload }: Letter): void {
    const { journal } = this.#tasks.run
    const queue = this.#byJob.get(from as string)?.[0]?.queue
    this.#end(from as string, { kind, outcome: payload ? () => journal.decode(payload, queue) : undefined })
  }

  /** Cancels those that a halt has stopped, which must be stored by now. Each then sends its letter. */
  async cancelStopped(): Promise<void> {
    const stopped = this.#toCancel.splice(0).filter(({ task }) => this.#tasks.open.has(task))
    for (const queue of new Set(stopped.map((child) => child.queue))) {
      const ids = stopped.filter((child) => child.queue === queue).map(({ task }) => task.note?.job as string)
      await queue.cancel(ids)
    }
  }

  get hasStopped(): boolean {
    return this.#toCancel.length > 0
  }

  /**
   * A released worker ends a job without a letter, and so does a job that had the child's id before. Gives a function that
   * ends those tasks from the records. The letters must be read first, since a record may be gone for its `keep`.
   */
  async checkRecords(): Promise<() => void> {
    const endings = await Promise.all(
      [...this.#byJob].map(
        async ([job, [child]]) => [job, await recordOf((child as Child).queue, job)] as const,
      ),
    )
    return () => {
      for (const [job, ending] of endings) if (ending) this.#end(job, ending)
    }
  }

  async #store(task: Task, call: ChildCall): Promise<void> {
    const tasks = this.#tasks
    const { journal } = tasks.run
    const job = task.past?.job ?? String(call.id ?? tasks.keyOf(task))
    const fields = { startedAt: journal.now(), job, queue: call.address }
    tasks.busy++
    try {
      const child = await traced(tasks, task, async (metadata) => {
        const message = await call.toMessage(job, metadata)
        message.identifier = tasks.keyOf(task)
        return journal.toChild(message, call.queue)
      })
      if (call.id !== undefined && !task.past?.job) await this.#claimId(call.queue, job)
      const known = task.past?.job ? await revive(call.queue, job) : undefined
      if (known) tasks.end(task, { ...fields, state: 'done', result: known.result })
      else {
        tasks.note(task, { ...fields, state: 'running' }, child as object)
        this.#follow({ task, queue: call.queue }, job)
        if (tasks.halt) task.stop?.(tasks.halt)
      }
    } catch (error) {
      tasks.end(task, { state: 'failed', error: encapsulate(error) })
    }
    tasks.busy--
    this.#changeSoon()
  }

  /** A job that has the id already would send no letter. One that an earlier round of this run has left is removed. */
  async #claimId(queue: BasicJobQueue, job: string): Promise<void> {
    const { ledger, id } = this.#tasks.run
    const status = await (await queue.job(job))?.status().catch(() => undefined)
    if (!status || status.state === 'cancelled') return
    const isOwn = status.message?.metadata?.[PARENT] === id
    if (isOwn && status.endedAt && !ledger.outcomes.some((entry) => entry.job === job))
      await queue.remove(job)
    else throw new AsirError('invalid', `a child cannot have the id ${quote(job)}, since another job has it`)
  }

  #follow(child: Child, job: string): void {
    const { task } = child
    this.#byJob.set(job, [...(this.#byJob.get(job) ?? []), child])
    this.since = Math.min(this.since, task.note?.startedAt as number)
    task.stop = ({ why }) => {
      if (why !== 'returned') return void this.#toCancel.push(child)
      // It runs on by itself.
      this.#byJob.delete(job)
      this.#tasks.drop(task)
    }
  }

  #end(job: string, ending: Ending): void {
    for (const { task } of this.#byJob.get(job) ?? []) {
      const { result, exception } = resultOf(task, job, ending)
      const state = ending.kind === 'cancelled' ? 'cancelled' : exception ? 'failed' : 'done'
      this.#tasks.end(task, { state, result, error: exception })
    }
    this.#byJob.delete(job)
  }
}

function resultOf({ name }: Task, job: string, { kind, outcome }: Ending): Result {
  const failure = (code: AsirError['code'], what: string): Result => ({
    exception: briefOwn(
      new AsirError(code, `The child ${name}, job ${quote(job)}, ${what}`, { mayHaveRun: true }),
    ),
  })
  if (kind === 'cancelled') return failure('aborted', 'was cancelled')
  if (kind === 'removed') return failure('not_found', 'was removed')
  try {
    const result = outcome?.() ?? {}
    return kind === 'done' || result.exception ? result : failure('unforwardable', 'failed')
  } catch (error) {
    return { exception: encapsulate(error) }
  }
}

/** Undefined while the job has not ended. */
async function recordOf(queue: BasicJobQueue, job: string): Promise<Ending | undefined> {
  try {
    const handle = await queue.job(job)
    const state = (await handle?.status())?.state ?? 'removed'
    if (state === 'removed' || state === 'cancelled') return { kind: state }
    if (state !== 'done' && state !== 'failed') return undefined
    const outcome = await handle?.result({ timeout: 10_000 }).then(
      (result): Result => ({ result }),
      (error): Result | undefined => (state === 'failed' ? { exception: encapsulate(error) } : undefined),
    )
    return outcome && { kind: state, outcome: () => outcome }
  } catch {
    // The next check will tell.
    return undefined
  }
}

/**
 * Has a child go on where it was. One that never began is left to be stored anew, so that it keeps its delay. Gives the
 * outcome of one that an operator has retried to its end.
 */
async function revive(queue: BasicJobQueue, job: string): Promise<Result | undefined> {
  const status = await (await queue.job(job))?.status()
  if (status?.state === 'done') return (await recordOf(queue, job))?.outcome?.()
  if (status?.state === 'failed' || status?.startedAt) await queue.retry(job)
  return undefined
}

import { AsirError, describeError, encapsulate, type Middleware } from '@asir/core'
import type { OpenJournal } from '@asir/core/driver'
import { Alarms } from './alarms.js'
import { type Draft, type Entry, rootOf } from './entry.js'
import type { Ledger } from './ledger.js'
import type { Halt, Task } from './task.js'
import type { Writer } from './writer.js'

type Fields = Omit<Draft, 'id' | 'kind' | 'name'>

const LONGEST_MESSAGE = 2000

/** What tasks need of their run. */
export interface Surroundings {
  /** Its job's. */
  readonly id: string
  readonly journal: OpenJournal
  readonly ledger: Ledger
  readonly writer: Writer
  readonly stepMiddleware: Middleware | undefined
  /** No step is to start. */
  isClosing(): boolean
  /** Undefined if the run has its worker's slot. */
  takeSlot(): Promise<void> | undefined
  /** Runs work in the async context of the run's call. */
  inCall<Value>(work: () => Value): Value
  onChange(): void
}

/** An error's name and message alone, for one that is too large to store. */
export const briefly = (error: unknown): Entry['error'] => ({
  name: error instanceof Error ? error.name : 'Error',
  message: describeError(error).slice(0, LONGEST_MESSAGE),
})

/** The tasks that have begun and not ended, and their entries. */
export class Tasks {
  readonly run: Surroundings
  readonly alarms = new Alarms()
  readonly open = new Set<Task>()
  halt: Halt | undefined
  /** The tasks at work in this process, which keep the run from suspending. */
  busy = 0
  /** A step's own function is running, up to its first `await`. */
  isInStep = false

  constructor(run: Surroundings) {
    this.run = run
  }

  /** `passed` has the roots of the outcomes that the code has been given. */
  begin(task: Task, passed: ReadonlySet<number>): void {
    const { ledger } = this.run
    this.open.add(task)
    task.note = ledger.notes.get(task.id)
    task.past = task.note ? undefined : ledger.shelf.take(task, passed)
    if (task.past?.state === 'done') {
      const { id, kind, name, replay, ...fields } = task.past
      this.end(task, fields)
    } else task.begin(task)
    if (this.halt && this.open.has(task)) task.stop?.(this.halt)
  }

  /** The latest first, since the main line of the code usually waits for that one. */
  stop(halt: Halt): void {
    this.halt = halt
    for (const task of [...this.open].reverse()) if (this.open.has(task)) task.stop?.(halt)
  }

  keyOf(task: Task): string {
    return (task.note ?? task.past)?.replay.key ?? this.run.ledger.keyOf(task.id)
  }

  /** Records how a task stands. Its other fields stay as they were. */
  note(task: Task, fields: Fields, child?: object): void {
    task.note = this.#add(task, fields, child)
  }

  end(task: Task, fields: Fields): void {
    if (!this.open.delete(task)) return
    const endedAt = this.run.journal.now()
    try {
      this.#add(task, { endedAt, ...fields })
    } catch (cause) {
      const text = `${task.name} has run, but ${describeError(cause)}`
      const error = encapsulate(new AsirError('encode', text, { mayHaveRun: true }))
      const { result, ...rest } = fields
      this.#add(task, { endedAt, ...rest, state: 'failed', error, replay: { ...rest.replay, isSpent: true } })
    }
  }

  /** Ends a task because of a halt. Once the code has returned, one that the history does not show needs no entry. */
  cancel(task: Task, { why, error }: Halt): void {
    if (why === 'returned' && !task.note) this.drop(task)
    else this.end(task, { state: 'cancelled', until: task.note?.until, error: briefOwn(error) })
  }

  drop(task: Task): void {
    this.open.delete(task)
    this.run.onChange()
  }

  #add(task: Task, fields: Fields, child?: object): Entry {
    const { id, kind, name, note, past, digest } = task
    const draft: Draft = { id, kind, ...(name && { name }) }
    const [root, key] = [past ? rootOf(past) : note?.replay.root, (note ?? past)?.replay.key]
    const place = { after: task.after || undefined, nth: task.nth || undefined }
    const kept = note && {
      startedAt: note.startedAt,
      attempts: note.attempts,
      job: note.job,
      queue: note.queue,
    }
    assignDefined(draft, kept, fields)
    draft.replay = assignDefined({}, { digest, root, key }, place, fields.replay)
    if (this.run.ledger.end) draft.undoes = true
    try {
      return this.run.writer.add(draft, child)
    } catch (cause) {
      if (!draft.error) throw cause
      const { name, message } = draft.error
      return this.run.writer.add({ ...draft, error: { name, message: message.slice(0, LONGEST_MESSAGE) } })
    }
  }
}

/** An error of this package, whose stack would only take room. */
export function briefOwn(error: Error): Entry['error'] {
  const { stack, ...exception } = encapsulate(error)
  return exception
}

/** A coder may spend bytes on each field that is undefined. */
function assignDefined<Target extends object>(target: Target, ...sources: (object | undefined)[]): Target {
  for (const source of sources)
    for (const name in source) {
      const value: unknown = source[name as keyof typeof source]
      if (value !== undefined) Reflect.set(target, name, value)
    }
  return target
}

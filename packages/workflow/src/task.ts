import type { Entry } from './entry.js'

/** Why the tasks of the body, or of an undo, are to stop. */
export interface Halt {
  readonly why: 'returned' | 'failed' | 'cancelled'
  /** What a task that is stopped ends with. */
  readonly error: Error
  /** In which the code returned. */
  readonly reaction?: number
}

/** One thing that the code has asked for: a step, a sleep, a wait or a child. */
export interface Task {
  readonly id: string
  readonly kind: string
  readonly name: string
  readonly digest: string | undefined
  /** Counts the outcomes that the code had been given when it asked. */
  readonly reaction: number
  /** The root of the last of those, and how many tasks of this name it had asked for since. */
  readonly after: number
  readonly nth: number
  /** It was asked for before this run had added anything, so an earlier run may have begun it. */
  readonly mayHaveBegun: boolean
  /** Called once the replay has shown that it has no outcome. */
  begin(task: Task): void
  resolve(value: unknown): void
  reject(error: unknown): void
  /** Set by `begin`. */
  stop?(halt: Halt): void
  /** Its latest entry. */
  note?: Entry
  /** What it had come to before a retry. */
  past?: Entry
}

import { AsirError, describeError, type Message, toThrown } from '@asir/core'
import { type Entry, rootOf, slotOf } from './entry.js'
import type { Ledger } from './ledger.js'
import type { Task } from './task.js'
import { type Turn, takeTurn } from './turns.js'

// Code that catches each refusal and asks again must not spin for ever.
const MOST_REFUSALS = 1000

export type Outcome =
  | { readonly how: 'returned'; readonly value: unknown; readonly reaction: number }
  | { readonly how: 'restarted'; readonly args: unknown[]; readonly reaction: number }
  | { readonly how: 'failed'; readonly error: unknown; readonly unanswered: readonly Entry[] }

export interface PlayerSetup {
  readonly ledger: Ledger
  /** The `n` up to which entries are durable. */
  stored(): number
  /** The code has reacted to all that it can be given. */
  onQuiet(): void
  onPlainCall(message: Message): void
}

const ignore = (): void => {}
export const never = (): Promise<never> => new Promise(ignore)

/** Nobody need await a task, so its failure must not count as unhandled. */
function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(ignore)
  return promise
}

export const refuse = (error: unknown): Promise<never> => handled(Promise.reject(error))

/**
 * Gives the body, or one undo, its outcomes in the journal's order. Each waits until it is durable, and until the code
 * has reacted to the one before. So the code cannot tell a replay from its first run.
 */
export class Player {
  /** Empty for the body. */
  readonly scope: string
  /** How the code has ended. */
  outcome: Outcome | undefined
  /** The outcome that it was given last. */
  last: Entry | undefined
  /** A recorded task that the code has asked for in another place. */
  misplaced: Entry | undefined
  /** The entry behind each error that the code was given. */
  readonly failures = new Map<unknown, Entry>()
  /** The roots of the outcomes that it has been given. 0 stands for its start. */
  readonly passed = new Set([0])
  readonly #setup: PlayerSetup
  readonly #asked = new Map<string, Task>()
  readonly #counts = new Map<string, number>()
  /** The same counts, since the last outcome. */
  readonly #nths = new Map<string, number>()
  readonly #recorded: number
  readonly #turn: Turn
  #fresh: Task[] = []
  /** The outcomes that it has been given since it last asked for anything. */
  #unanswered: Entry[] = []
  #start: (() => unknown) | undefined
  #calls: Map<string, Entry> | undefined
  #cursor: number
  #reaction = 0
  #isPlaying = false
  /** Something has changed since it was last given anything. */
  #isWoken = false
  #isOver = false
  #refusal: unknown
  #refusals = 0

  constructor(setup: PlayerSetup, scope: string, code: () => unknown) {
    this.#setup = setup
    this.scope = scope
    this.#start = code
    this.#cursor = scope ? setup.ledger.bodyLength : 0
    this.#recorded = setup.ledger.outcomes.length
    this.#turn = {
      onCall: scope ? undefined : setup.onPlainCall,
      giveOne: () => !this.#isOver && this.#giveOne(),
      onEnd: (isQuiet) => {
        this.#isPlaying = false
        if (!isQuiet || this.#isWoken) this.wake()
        else if (!this.#isOver) setup.onQuiet()
      },
    }
  }

  /** The next outcome, durable or not. */
  get next(): Entry | undefined {
    const { outcomes, bodyLength } = this.#setup.ledger
    return this.scope || this.#cursor < bodyLength ? outcomes[this.#cursor] : undefined
  }

  /** An earlier run has asked for something that this one has yet to. */
  get isBehind(): boolean {
    const { outcomes, bodyLength, notes, shelf } = this.#setup.ledger
    const ahead = outcomes.slice(this.#cursor, this.scope ? undefined : bodyLength)
    // Whatever came before the failure that is being retried had been passed.
    const retried = shelf.all.slice(0, 1).filter(({ state }) => state !== 'done')
    return [...ahead, ...notes.values(), ...retried].some(({ id, state }) => state && !this.#asked.has(id))
  }

  /** The root of the outcome to which the code is reacting. */
  get after(): number {
    return this.last ? rootOf(this.last) : 0
  }

  get isPlaying(): boolean {
    return this.#isPlaying
  }

  /** The code went on asking after it was stopped, and is no longer answered. */
  get isAbandoned(): boolean {
    return this.#refusals > MOST_REFUSALS
  }

  get isWaiting(): boolean {
    return this.#asked.size > 0
  }

  /** An outcome that is due, or else a task that has begun, for which the code has not asked. */
  unasked(): Entry | undefined {
    const { next } = this
    if (next?.state && !this.#asked.has(next.id)) return next
    if (!this.scope && this.#setup.ledger.end) return undefined
    for (const note of this.#setup.ledger.notes.values()) if (!this.#asked.has(note.id)) return note
    return undefined
  }

  /** The id that the next such task will have. */
  nextId(kind: string, name: string): string {
    const stem = `${this.scope}${kind}:${name}`
    return `${stem}#${this.#counts.get(stem) ?? 0}`
  }

  ask(kind: string, name: string, begin: Task['begin'], digest?: string): Promise<unknown> {
    if (this.outcome || this.#isOver) return never()
    if (this.#refusal) return ++this.#refusals > MOST_REFUSALS ? never() : refuse(this.#refusal)
    const stem = `${this.scope}${kind}:${name}`
    const count = this.#counts.get(stem) ?? 0
    const id = `${stem}#${count}`
    const nth = this.#nths.get(stem) ?? 0
    this.#counts.set(stem, count + 1)
    this.#nths.set(stem, nth + 1)
    if (this.#unanswered.length > 0) this.#unanswered = []
    // The code may have awaited something of its own.
    this.wake()
    return handled(
      new Promise((resolve, reject) => {
        const mayHaveBegun = this.#cursor <= this.#recorded
        const task = {
          id,
          kind,
          name,
          digest,
          reaction: this.#reaction,
          after: this.after,
          nth,
          mayHaveBegun,
          begin,
          resolve,
          reject,
        }
        this.#asked.set(id, task)
        this.#fresh.push(task)
      }),
    )
  }

  restart(args: unknown[]): void {
    this.#end({ how: 'restarted', args, reaction: this.#reaction })
  }

  /** The tasks that have no outcome, and have not been given out before. */
  takeFresh(): Task[] {
    const fresh = this.#fresh.filter(({ id }) => this.#asked.has(id))
    this.#fresh = []
    for (const task of fresh) this.#checkPlace(task, this.#setup.ledger.notes.get(task.id))
    return fresh
  }

  /** These are given out again next time. */
  putBack(tasks: Task[]): void {
    this.#fresh = [...tasks, ...this.#fresh]
  }

  wake(): void {
    this.#isWoken = true
    if (this.#isPlaying || this.#isOver) return
    this.#isPlaying = true
    takeTurn(this.#turn)
  }

  close(): void {
    this.#isOver = true
  }

  #giveOne(): boolean {
    this.#isWoken = false
    if (this.#start) return this.#begin(this.#start)
    const entry = this.next
    if (!entry || entry.replay.n > this.#setup.stored()) return false
    const task = this.#asked.get(entry.id)
    if (entry.state && (!task || !this.#checkPlace(task, entry))) return false
    this.#cursor++
    this.#reaction++
    if (!task) this.#refusal ??= toThrown(entry.error as NonNullable<Entry['error']>)
    else this.#settle(task, entry)
    return true
  }

  #begin(code: () => unknown): true {
    this.#start = undefined
    new Promise((resolve) => resolve(code())).then(
      (value) => this.#end({ how: 'returned', value, reaction: this.#reaction }),
      (error) => this.#end({ how: 'failed', error, unanswered: [...this.#unanswered] }),
    )
    return true
  }

  #end(outcome: Outcome): void {
    this.outcome ??= outcome
    this.wake()
  }

  /**
   * After a failure or a stop, other branches still get their outcomes, so that they can add their undos. But nothing
   * awaits those branches, so an error that only the halt has caused would be an unhandled rejection.
   */
  #settle(task: Task, entry: Entry): void {
    this.#asked.delete(task.id)
    const how = this.outcome?.how
    if (how && (entry.state === 'cancelled' || (how !== 'failed' && !this.#refusal))) return
    this.#nths.clear()
    // So that each attempt of an undo asks from the same place.
    if (entry.kind !== '_pause') this.last = entry
    this.passed.add(rootOf(entry))
    this.#unanswered.push(entry)
    if (entry.error) {
      const error = toThrown(entry.error)
      this.failures.set(error, entry)
      task.reject(error)
    } else task.resolve(entry.result)
  }

  /** New code may give a call other arguments. But if they are those of another recorded call, the two have moved. */
  #checkPlace(task: Task, entry: Entry | undefined): boolean {
    if (!task.digest || task.digest === entry?.replay.digest) return true
    if (!entry && !this.#calls) return true
    const { outcomes, notes } = this.#setup.ledger
    this.#calls ??= new Map(
      [...outcomes, ...notes.values()].map((it) => [slotOf(it.id, it.replay.digest), it]),
    )
    this.misplaced ??= task.mayHaveBegun ? this.#calls.get(slotOf(task.id, task.digest)) : undefined
    return !this.misplaced
  }
}

export function mismatch(workflow: string, { kind, name }: Entry, outcome?: Outcome): AsirError {
  const what = name ? `${kind} ${JSON.stringify(name)}` : kind
  const cause = outcome?.how === 'failed' ? outcome.error : undefined
  const why =
    outcome?.how === 'failed'
      ? `The code threw before it came there: ${describeError(cause)}`
      : 'Either a step used flow, which only the body may, or the code has changed. Put flow.version around the change, and retry the job'
  const text = `${workflow} no longer matches its journal, which has the ${what} where the code does not ask for it. ${why}`
  return new AsirError('invalid', text, { cause, mayHaveRun: true })
}

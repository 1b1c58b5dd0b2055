import { AsirError, quote } from '@asir/core'
import type { Entry } from './entry.js'
import type { Task } from './task.js'
import type { Tasks } from './tasks.js'

export type Time = number | Date

/** Throws `invalid` for anything but ms or a moment. A number below 0 is a moment that has passed. */
export function checkTime(what: string, time: Time): Time {
  if (typeof time === 'number' ? !Number.isNaN(time) : time instanceof Date && !Number.isNaN(+time))
    return time
  throw new AsirError('invalid', `${what} must be a number of ms or a Date, not ${quote(time)}`)
}

/** Notes when a task's wait is over, unless an earlier run has. Gives the function that takes its alarm back. */
function wakeAt(tasks: Tasks, task: Task, time: Time | undefined, known?: number): () => void {
  if (!task.note && !tasks.halt) {
    const startedAt = tasks.run.journal.now()
    const until = known ?? (typeof time === 'number' ? startedAt + time : time?.getTime())
    tasks.note(task, {
      state: 'waiting',
      startedAt,
      until: until === Number.POSITIVE_INFINITY ? undefined : until,
    })
  }
  const until = task.note?.until ?? Number.POSITIVE_INFINITY
  return tasks.alarms.set(Math.max(until, 0), () => tasks.end(task, { state: 'done', until }))
}

export function beginSleep(tasks: Tasks, task: Task, time: Time): void {
  const forget = wakeAt(tasks, task, time, task.past?.until)
  task.stop = (halt) => {
    forget()
    tasks.cancel(task, halt)
  }
}

interface Waiter {
  readonly task: Task
  readonly forget: () => void
}

/** Brings a run's events and its waits together. */
export class Waits {
  readonly #tasks: Tasks
  readonly #waiters = new Map<string, Waiter[]>()
  readonly #events = new Map<string, Set<Entry>>()
  /** For each name, the reaction whose waits have got events that the code has yet to see. */
  readonly #served = new Map<string, number>()

  constructor(tasks: Tasks) {
    this.#tasks = tasks
    for (const event of tasks.run.ledger.events.values()) this.#keep(event)
  }

  get isWaiting(): boolean {
    for (const name of this.#waiters.keys()) if (this.#newest(name)) return true
    return false
  }

  begin(task: Task, timeout: Time | undefined): void {
    const tasks = this.#tasks
    const [kept] = tasks.halt ? [] : (this.#events.get(task.name) ?? [])
    if (kept && !task.note) this.#give(task, kept)
    else this.#wait(task, timeout)
  }

  #wait(task: Task, timeout: Time | undefined): void {
    const tasks = this.#tasks
    const waiter = { task, forget: wakeAt(tasks, task, timeout) }
    const waiters = this.#waiters.get(task.name) ?? []
    this.#waiters.set(task.name, waiters)
    waiters.push(waiter)
    task.stop = (halt) => {
      waiter.forget()
      tasks.cancel(task, halt)
    }
  }

  receive(event: Entry): void {
    this.#keep(event)
    this.#offer(event.name as string)
  }

  /** The code has seen every outcome so far. */
  offerAll(): void {
    this.#served.clear()
    for (const name of this.#events.keys()) this.#offer(name)
  }

  #keep(event: Entry): void {
    const name = event.name as string
    this.#events.set(name, (this.#events.get(name) ?? new Set()).add(event))
  }

  /** An older wait has probably lost a race, and would swallow the event. Those that were asked for together go in order. */
  #newest(name: string): Waiter | undefined {
    const waiters = this.#waiters.get(name) ?? []
    const isOpen = ({ task }: Waiter): boolean => this.#tasks.open.has(task)
    while (waiters.length > 0 && !isOpen(waiters.at(-1) as Waiter)) waiters.pop()
    if (waiters.length === 0) this.#waiters.delete(name)
    const reaction = waiters.at(-1)?.task.reaction
    return waiters.find((waiter) => waiter.task.reaction === reaction && isOpen(waiter))
  }

  #offer(name: string): void {
    for (const event of this.#events.get(name) ?? []) {
      const waiter = this.#newest(name)
      if (!waiter || (this.#served.get(name) ?? waiter.task.reaction) !== waiter.task.reaction) return
      waiter.forget()
      this.#give(waiter.task, event)
    }
  }

  #give(task: Task, event: Entry): void {
    const events = this.#events.get(task.name)
    if (events?.delete(event) && events.size === 0) this.#events.delete(task.name)
    this.#served.set(task.name, task.reaction)
    const startedAt = task.note?.startedAt ?? this.#tasks.run.journal.now()
    this.#tasks.end(task, {
      state: event.error ? 'failed' : 'done',
      startedAt,
      result: event.value,
      error: event.error,
      replay: { event: event.id },
    })
  }
}

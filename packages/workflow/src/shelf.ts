import { type Entry, rootOf, slotOf } from './entry.js'
import type { Task } from './task.js'

type Asked = Pick<Task, 'id' | 'digest' | 'after' | 'nth'>

const placeOf = ({ id, digest, after = 0, nth = 0 }: Partial<Asked>): string =>
  `${slotOf(id as string, digest)} ${after}.${nth}`
const placeOfEntry = ({ id, replay }: Entry): string => placeOf({ id, ...replay })

/**
 * The outcomes from a failure on, which a retry has taken out of the journal's order. Counts may differ in the retry, so
 * a task finds its own by its place: its name, its arguments, and the outcome upon which the code asked for it.
 */
export class Shelf {
  /** By their roots, in their first order. */
  readonly #entries = new Map<number, Entry>()
  readonly #byPlace = new Map<string, Entry>()
  readonly #bySlot = new Map<string, Set<Entry>>()

  get isEmpty(): boolean {
    return this.#entries.size === 0
  }

  get all(): Entry[] {
    return [...this.#entries.values()]
  }

  /** These go ahead of what an earlier retry has left. */
  put(entries: readonly Entry[]): void {
    const all = [...entries, ...this.all]
    this.#entries.clear()
    for (const entry of all) this.#entries.set(rootOf(entry), entry)
    for (const entry of entries) {
      const slot = slotOf(entry.id, entry.replay.digest)
      this.#byPlace.set(placeOfEntry(entry), entry)
      this.#bySlot.set(slot, (this.#bySlot.get(slot) ?? new Set()).add(entry))
    }
  }

  remove(root: number): Entry | undefined {
    const entry = this.#entries.get(root)
    if (!entry) return undefined
    this.#entries.delete(root)
    this.#byPlace.delete(placeOfEntry(entry))
    this.#bySlot.get(slotOf(entry.id, entry.replay.digest))?.delete(entry)
    return entry
  }

  /** The tasks whose successes come next in the first order. The code must see these before any other task begins. */
  nextDone(tasks: readonly Task[]): Task[] {
    const asked = new Map(tasks.map((task) => [placeOf(task), task]))
    const found: Task[] = []
    for (const entry of this.#entries.values()) {
      if (entry.state !== 'done') continue
      const task = asked.get(placeOfEntry(entry))
      if (task) found.push(task)
      else if (found.length > 0) break
    }
    return found
  }

  /**
   * What waits for several tasks is asked for upon the last of them, which may now be another. So a task also takes the
   * only entry of its name whose own moment has `passed`.
   */
  take(task: Asked, passed: ReadonlySet<number>): Entry | undefined {
    if (this.isEmpty) return undefined
    let entry = this.#byPlace.get(placeOf(task))
    if (!entry) {
      const alike = [...(this.#bySlot.get(slotOf(task.id, task.digest)) ?? [])]
      const missed = alike.filter(
        ({ replay }) => replay.after !== task.after && passed.has(replay.after ?? 0),
      )
      if (missed.length === 1 || task.digest) entry = missed[0]
    }
    return entry && this.remove(rootOf(entry))
  }
}

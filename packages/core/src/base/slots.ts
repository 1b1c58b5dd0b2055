import { onAbort } from './abort.js'

/** Lets a number of calls run at once, and the rest in their order of arrival. */
export class Slots {
  #free: number
  readonly #waiting = new Set<() => void>()

  constructor(count: number) {
    this.#free = count
  }

  get free(): number {
    return this.#free
  }

  tryTake(): boolean {
    if (this.#free < 1) return false
    this.#free--
    return true
  }

  /** Resolves with false, and no slot, if the signal aborts first. */
  take(signal?: AbortSignal): Promise<boolean> {
    if (signal?.aborted) return Promise.resolve(false)
    if (this.tryTake()) return Promise.resolve(true)
    return new Promise((resolve) => {
      const grant = (): void => {
        forget()
        resolve(true)
      }
      this.#waiting.add(grant)
      const forget = onAbort(signal, () => {
        this.#waiting.delete(grant)
        resolve(false)
      })
    })
  }

  release(): void {
    if (this.#waiting.size === 0) {
      this.#free++
      return
    }
    const [grant] = this.#waiting
    if (grant && this.#waiting.delete(grant)) grant()
  }
}

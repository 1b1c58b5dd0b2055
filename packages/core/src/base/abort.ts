const listenersBySignal = new WeakMap<AbortSignal, Set<() => void>>()
const nothing = (): void => {}

/**
 * Runs `listener` when the signal aborts, at once if it has, and returns a function that cancels this.
 * Any number of calls share one real listener, because Node warns of a leak from the eleventh.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return nothing
  if (signal.aborted) {
    listener()
    return nothing
  }
  const listeners = listenersBySignal.get(signal) ?? new Set()
  if (listeners.size === 0) {
    listenersBySignal.set(signal, listeners)
    signal.addEventListener('abort', notify)
  }
  const entry = (): void => listener()
  listeners.add(entry)
  return () => {
    if (!listeners.delete(entry) || listeners.size > 0) return
    listenersBySignal.delete(signal)
    signal.removeEventListener('abort', notify)
  }
}

function notify(this: AbortSignal): void {
  for (const listener of listenersBySignal.get(this) ?? []) listener()
  listenersBySignal.delete(this)
}

/** An abort signal that is made only when it is first read, because making one costs more than a whole call. */
export class LazyAbort {
  #controller: AbortController | undefined
  #reason: Error | undefined

  get signal(): AbortSignal {
    if (this.#controller === undefined) {
      this.#controller = new AbortController()
      if (this.#reason) this.#controller.abort(this.#reason)
    }
    return this.#controller.signal
  }

  get aborted(): boolean {
    return this.#reason !== undefined
  }

  abort(reason: Error): void {
    this.#reason ??= reason
    this.#controller?.abort(this.#reason)
  }
}

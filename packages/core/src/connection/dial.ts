import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { LONGEST_TIMER } from '../base/timers.js'

export interface Dialling<Open> {
  /** `signal` aborts when nobody waits for the connection any more. */
  open(signal: AbortSignal): Open | Promise<Open>
  /** Closes a connection that came too late. */
  discard(late: Open): unknown
  readonly timeout: number
  readonly stop?: AbortSignal
}

/** Opens a connection, or rejects when `timeout` is over or `stop` aborts. It does not keep the process alive. */
export function dial<Open>({ open, discard, timeout, stop }: Dialling<Open>): Promise<Open> {
  return new Promise((resolve, reject) => {
    const attempt = new AbortController()
    let forget = (): void => {}
    const finish = (): void => {
      clearTimeout(timer)
      forget()
    }
    const giveUp = (cause: unknown): void => {
      finish()
      reject(cause)
      attempt.abort(cause)
    }
    const tooSlow = (): void => {
      attempt.abort(new Error(`no answer after ${timeout} ms (connectTimeout)`))
      // The driver gets a moment to say what it was waiting for.
      timer = setTimeout(() => giveUp(attempt.signal.reason))
    }
    const failed = (cause: unknown): void => {
      const { aborted, reason } = attempt.signal
      if (!aborted) giveUp(cause)
      else giveUp(cause instanceof AsirError ? new Error(`${reason.message}; ${cause.message}`) : reason)
    }
    let timer = setTimeout(tooSlow, Math.min(timeout, LONGEST_TIMER))
    timer.unref?.()
    forget = onAbort(stop, () => giveUp(new AsirError('closed', 'the transport is closed')))
    // In a later microtask, so that a driver which throws or answers at once does not re-enter its caller.
    Promise.resolve()
      .then(() => open(attempt.signal))
      .then((opened) => {
        if (attempt.signal.aborted) return discard(opened)
        finish()
        return resolve(opened)
      })
      .catch(failed)
  })
}

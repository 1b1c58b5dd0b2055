import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { realTime } from '../base/real-time.js'
import { keepTicking } from './fake-ticks.js'

export interface Dialling<Open> {
  /** `signal` aborts when nobody waits for the connection any more. */
  open(signal: AbortSignal): Open | Promise<Open>
  /** Closes a connection that came too late. */
  discard(late: Open): unknown
  readonly timeout: number
  readonly stop?: AbortSignal
}

const TIMER_STEPS = 10

/** A timer in steps. A blocked event loop uses up only one of them, so a busy process does not blame its peer. */
function afterWaiting(ms: number, action: () => void): () => void {
  let stepsLeft = TIMER_STEPS
  const arm = (): (() => void) => realTime.after(ms / TIMER_STEPS, step, false)
  function step(): void {
    if (--stepsLeft > 0) stop = arm()
    else action()
  }
  let stop = arm()
  return () => stop()
}

/** Opens a connection, or rejects when `timeout` is over or `stop` aborts. It does not keep the process alive. */
export function dial<Open>({ open, discard, timeout, stop }: Dialling<Open>): Promise<Open> {
  return new Promise((resolve, reject) => {
    const attempt = new AbortController()
    let forget = (): void => {}
    const stopTicking = keepTicking()
    const finish = (): void => {
      stopTicking?.()
      stopTimer()
      forget()
    }
    const giveUp = (cause: unknown): void => {
      finish()
      reject(cause)
      attempt.abort(cause)
    }
    const tooSlow = (): void => {
      attempt.abort(new Error(`no answer after ${timeout} ms (connectTimeout)`))
      // Waits 1 ms more, so that the driver can reject with a more specific cause.
      stopTimer = realTime.after(1, () => giveUp(attempt.signal.reason))
    }
    const failed = (cause: unknown): void => {
      const { aborted, reason } = attempt.signal
      if (!aborted) giveUp(cause)
      else giveUp(cause instanceof AsirError ? new Error(`${reason.message}; ${cause.message}`) : reason)
    }
    let stopTimer = afterWaiting(timeout, tooSlow)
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

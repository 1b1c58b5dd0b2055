import { AsirError, describeError, onAbort, realTime } from '@asir/core'
import type { ConnectionEvents } from '@asir/core/driver'
import type { Host } from '../address/address.js'
import type { Link } from './link.js'

const TIMER_STEPS = 10

/** A blocked event loop uses up only one step, so a busy process does not blame the host. */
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

/** The link to the first host that gives one within `timeout` ms. */
export async function firstHost(
  hosts: readonly Host[],
  timeout: number,
  events: ConnectionEvents,
  open: (host: Host, events: ConnectionEvents) => Promise<Link>,
): Promise<Link> {
  const failures: string[] = []
  for (const host of hosts) {
    if (events.signal.aborted) break
    const attempt = new AbortController()
    const forget = onAbort(events.signal, () => attempt.abort(events.signal.reason))
    const stopTimer = afterWaiting(timeout, () => attempt.abort(new Error(`no answer after ${timeout} ms`)))
    let isChosen = false
    try {
      const link = await new Promise<Link>((resolve, reject) => {
        onAbort(attempt.signal, () => reject(attempt.signal.reason))
        // The end of a host that was passed over is no loss.
        const lost: ConnectionEvents['lost'] = (cause) => (isChosen ? events.lost(cause) : undefined)
        open(host, { ...events, signal: attempt.signal, lost }).then(resolve, reject)
      })
      isChosen = true
      return link
    } catch (cause) {
      forget()
      failures.push(`${host.host ?? 'localhost'}:${host.port ?? 5432}: ${describeError(cause)}`)
    } finally {
      stopTimer()
    }
  }
  throw new AsirError('unavailable', `no host can be used (${failures.join('; ')})`)
}

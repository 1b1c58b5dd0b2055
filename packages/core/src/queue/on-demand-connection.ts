import { wrapError } from '../base/asir-error.js'
import { realTime } from '../base/real-time.js'
import type { ConnectionSettings } from '../connection/connection-options.js'
import { type KeptConnection, keptConnection } from '../connection/kept-connection.js'
import type { Connector } from '../connection/session.js'
import { connectorFor, type QueueEvents, type Visit } from './contract/queue-driver.js'

/**
 * Opens a connection when a step needs one. Steps that overlap or come within `linger` ms share it. It works whether or
 * not the transport is open.
 */
export function onDemandConnection<Connection>(
  driver: Connector<Connection, QueueEvents> & { readonly address: string },
  settings: ConnectionSettings,
  linger: number,
  purpose: 'operate' | 'put' = 'operate',
): Visit<Connection> & { stopLingering(): void } {
  let kept: KeptConnection<Connection> | undefined
  let steps = 0
  let stopTimer = (): void => {}

  function hangUp(): Promise<void> | undefined {
    const idle = kept
    kept = undefined
    return idle?.close()
  }

  function stopLingering(): void {
    stopTimer()
    if (steps === 0) void hangUp()
  }

  const visit: Visit<Connection> = async (step) => {
    const { address } = driver
    stopTimer()
    steps++
    // A silence is not reported to `onError`, because it rejects the step.
    kept ??= keptConnection({ ...connectorFor(driver, purpose), address }, { ...settings, onError() {} })
    try {
      return await kept.use(step)
    } catch (cause) {
      throw wrapError(cause, 'unavailable', address)
    } finally {
      if (--steps === 0 && linger > 0) stopTimer = realTime.after(linger, hangUp, false)
      else if (steps === 0) await hangUp()
    }
  }
  return Object.assign(visit, { stopLingering })
}

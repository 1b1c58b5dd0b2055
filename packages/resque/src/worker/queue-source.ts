import { type ErrorListener, endsWithin, type JobSource, reconnecting, wrapError } from '@asir/core'
import { withoutCommand } from '../connection.js'
import type { Setup } from '../setup.js'
import { type HeldJob, ledger } from './ledger.js'
import { presence } from './presence.js'
import { startUpkeep } from './upkeep.js'
import { watcher } from './watcher.js'

const FAREWELL_TIME = 1000

/** Registers a worker, and gives its jobs. */
export async function queueSource(setup: Setup, onError: ErrorListener): Promise<JobSource<HeldJob>> {
  const self = presence(setup)
  const connection = reconnecting(async () => {
    const open = await setup.server.connect()
    // First of all, so that nobody takes this worker for dead after an outage.
    await self.beat(open).catch((cause) => {
      open.close()
      throw withoutCommand(cause)
    })
    return open
  })
  await connection.get()
  const closing = new AbortController()
  const jobs = ledger(setup, self, connection, closing.signal)
  const queues = watcher(setup)
  let emptyClaims = 0
  startUpkeep({
    setup,
    self,
    connection,
    stop: closing.signal,
    onError: (cause) => onError(wrapError(withoutCommand(cause), 'unavailable', setup.label)),
  })

  return {
    url: setup.label,
    async claim(most, stop) {
      try {
        const claimed = await jobs.claim(most)
        emptyClaims = claimed.length === 0 ? emptyClaims + 1 : 0
        if (claimed.length === 0) await queues.untilWork(stop, emptyClaims)
        return claimed
      } catch (cause) {
        throw withoutCommand(cause)
      }
    },
    settle: jobs.settle,
    async close() {
      closing.abort()
      // If this fails, the lease runs out and another worker does it.
      const farewell = connection.current?.script('retire', [self.token, 'closed'])
      if (farewell) await endsWithin(FAREWELL_TIME, farewell)
      await Promise.all([connection.close(), queues.close()])
    },
  }
}

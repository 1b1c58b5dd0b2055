import type { DurableCall } from '../transport/journal.js'
import { servedAs } from './served-as.js'

/**
 * For a function that replays from a journal, as it is called with this `self` and `last` argument. Undefined unless a
 * worker is running that very function as a tracked job, on a queue that has mailboxes.
 */
export function durableCall(method: object, self: unknown, last: unknown): DurableCall | undefined {
  const call = servedAs(method, self, last)
  const open = call?.openJournal
  if (!call || !open) return undefined
  const lendSlot: DurableCall['lendSlot'] = () => {
    const takeBack = call.lendSlot()
    let endWait = (): void => {}
    void call.untimed(
      new Promise<void>((resolve) => {
        endWait = resolve
      }),
    )
    return () => takeBack().finally(endWait)
  }
  return { open, closing: call.closing, stepMiddleware: call.stepMiddleware, lendSlot }
}

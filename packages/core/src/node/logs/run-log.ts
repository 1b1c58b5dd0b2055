import { Activity } from '../../base/activity.js'
import { numberOption } from '../../base/options.js'
import { remainingDelay } from '../../message/delay.js'
import type { Message } from '../../message/message.js'
import { createDispatcher, type ServeOptions } from '../../server/dispatcher.js'
import type { Services } from '../../service/services.js'
import type { LogEntry } from './log-reader.js'

/** How many of a log's messages ran well, and how many failed. */
export interface ReplaySummary {
  served: number
  /** Bad frames, and messages whose method threw. `onError` has heard of each. */
  failed: number
}

// Reading waits while this many messages wait for their delay, which keeps memory flat.
const MOST_DELAYED = 10_000

/** Runs what `readLog` gives, one message at a time unless `concurrency` says otherwise. */
export async function runLog(
  entries: AsyncIterable<LogEntry>,
  services: Services,
  options: ServeOptions = {},
): Promise<ReplaySummary> {
  const concurrency = numberOption('concurrency', options.concurrency, 1)
  const server = createDispatcher(services, { ...options, concurrency }, false)
  const summary = { served: 0, failed: 0 }
  const [due, delayed] = [new Activity(), new Activity()]
  let onProgress = (): void => {}
  let terminated = false
  server.terminated.then(() => {
    terminated = true
    onProgress()
  })

  async function run(message: Message, activity: Activity): Promise<void> {
    activity.begin()
    try {
      const { exception } = await server.handle({ ...message, oneWay: true })
      summary[exception ? 'failed' : 'served']++
    } catch (error) {
      summary.failed++
      server.onError(error, message)
    }
    activity.end()
    onProgress()
  }

  try {
    for await (const { message, error } of entries) {
      if (message) {
        void run(message, remainingDelay(message) > 0 ? delayed : due)
      } else {
        summary.failed++
        server.onError(error)
      }
      while (!terminated && (due.size >= concurrency || delayed.size >= MOST_DELAYED)) {
        await new Promise<void>((resolve) => {
          onProgress = resolve
        })
      }
      if (terminated) break
    }
    await Promise.race([Promise.all([due.idle(), delayed.idle()]), server.terminated])
  } finally {
    await server.close()
  }
  return summary
}

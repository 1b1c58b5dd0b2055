import {
  Activity,
  dispatcher,
  type Message,
  numberOption,
  remainingDelay,
  type ServeOptions,
  type WireOptions,
} from '@asir/core'
import { readLog } from '@asir/core/node'
import { toPath } from './paths.js'

export interface ReplayOptions extends WireOptions, ServeOptions {}

export interface ReplaySummary {
  served: number
  /** Bad frames, and messages whose method threw. `onError` has heard of each. */
  failed: number
}

// Reading waits while this many messages wait for their delay, which keeps memory flat.
const MOST_DELAYED = 10_000

/** Runs a log's messages, one at a time unless `concurrency` says otherwise. It leaves the log as it is. */
export async function replay(
  path: string | URL,
  services: readonly object[],
  options: ReplayOptions = {},
): Promise<ReplaySummary> {
  const concurrency = numberOption('concurrency', options.concurrency, 1)
  const server = dispatcher(services, { ...options, concurrency })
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
    for await (const { message, error } of readLog(toPath(path), options)) {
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

import { onAbort } from '../base/abort.js'
import { after } from '../base/timers.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import { aborted, timedOut } from './failures.js'
import type { SendOptions, Transport } from './transport.js'

// The ms to wait for the transport's own error, which is better because it knows whether the message left.
const HEAD_START = 25

/** Holds a call to its timeout and signal even if middleware, or somebody's transport, ignores them. */
export function enforce<Value>(
  work: Promise<Value>,
  message: Message,
  limits: SendOptions,
  transport: Transport,
): Promise<Value> {
  const { timeout, signal } = limits
  return new Promise((resolve, reject) => {
    const cleanups: (() => void)[] = []
    const cleanUp = (): void => {
      for (const cleanup of cleanups) cleanup()
    }
    const failIn = (ms: number, error: () => Error): void => {
      const fail = (): void => {
        cleanUp()
        reject(error())
      }
      cleanups.push(after(ms + HEAD_START, fail))
    }
    if (timeout !== undefined) {
      failIn(remainingDelay(message) + timeout, () => timedOut(transport.address, message, timeout, true))
    }
    if (signal)
      cleanups.push(onAbort(signal, () => failIn(0, () => aborted(transport.address, message, signal, true))))
    work.then(cleanUp, cleanUp)
    work.then(resolve, reject)
  })
}

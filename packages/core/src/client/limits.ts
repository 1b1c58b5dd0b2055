import { onAbort } from '../base/abort.js'
import { after } from '../base/timers.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import type { CurrentCall } from '../service/current-call.js'
import { isDeferred } from '../transport/deferral.js'
import { aborted, timedOut } from '../transport/failures.js'
import type { SendOptions, Transport } from '../transport/transport.js'

// The transport's own error is the better one, since it knows whether the message left. This gives it time.
const HEAD_START = 25

/** Sends calls that are made inside a served one. It decides last, since middleware may make a call one-way. */
export function within(outer: CurrentCall, transport: Transport): Pick<Transport, 'send'> {
  return {
    send(message, own) {
      if (isDeferred(transport, message)) return transport.send(message, own)
      const limits = inherit(own, outer, message)
      return enforce(transport.send(message, limits), message, limits, transport).finally(limits.release)
    },
  }
}

/** Narrows a call's limits to those of the call being served. `release` drops the link between their signals. */
function inherit(
  own: SendOptions | undefined,
  outer: CurrentCall,
  message: Message,
): SendOptions & { release(): void } {
  const { deadline } = outer
  let timeout = own?.timeout
  if (deadline !== undefined) {
    const left = deadline - Date.now() - remainingDelay(message)
    timeout = Math.max(0, Math.min(timeout ?? left, left))
  }
  if (!own?.signal) return { timeout, signal: outer.signal, release() {} }
  const either = new AbortController()
  const links = [own.signal, outer.signal].map((signal) => onAbort(signal, () => either.abort(signal.reason)))
  const release = (): void => {
    for (const unlink of links) unlink()
  }
  return { timeout, signal: either.signal, release }
}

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

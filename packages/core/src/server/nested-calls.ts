import { onAbort } from '../base/abort.js'
import { remainingDelay } from '../message/delay.js'
import type { Message } from '../message/message.js'
import type { CurrentCall } from '../service/current-call.js'
import { streamEnd } from '../streams/stream-end.js'
import { isDeferred } from '../transport/deferral.js'
import { enforce } from '../transport/enforce.js'
import { noteInheritedDeadline } from '../transport/inherited-deadline.js'
import type { SendOptions, Transport } from '../transport/transport.js'

/**
 * Sends calls that are made inside a served one. It checks each message after the middleware, which may make a call
 * one-way.
 */
export function within(outer: CurrentCall, transport: Transport): Pick<Transport, 'send'> {
  return {
    send(message, own) {
      if (isDeferred(transport, message)) return transport.send(message, own)
      const limits = inherit(own, outer, message)
      const { release, signal } = limits
      const { deadline } = outer
      if (signal && deadline !== undefined) noteInheritedDeadline(signal, deadline)
      const sent = enforce(transport.send(message, limits), message, limits, transport)
      sent.then((result) => streamEnd(result)).then(release, release)
      return sent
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

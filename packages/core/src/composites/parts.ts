import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { realTime } from '../base/real-time.js'
import type { Message } from '../message/message.js'
import { isDeferred } from '../transport/deferral.js'
import { closed } from '../transport/failures.js'
import type { Transport } from '../transport/transport.js'

/** What a composite takes from its parts: everything but `send`. */
export function fromParts<OneWay extends boolean>(
  name: string,
  parts: readonly Transport[],
): Omit<Transport<OneWay>, 'send'> {
  if (!Array.isArray(parts) || parts.length === 0) {
    throw new AsirError('invalid', `${name} needs an array of at least one transport`)
  }
  for (const part of parts) checkTransport(name, part)
  const [first] = parts as [Transport]
  const base = {
    address: `${name}(${parts.map((part) => part.address ?? 'transport').join(', ')})`,
    oneWay: (parts.every((part) => part.oneWay === first.oneWay) ? first.oneWay : undefined) as
      | OneWay
      | undefined,
    passesReferences: parts.every((part) => part.passesReferences),
    defers: (message: Message) => parts.some((part) => isDeferred(part, message)),
    close: () => closeAll(parts),
  }
  if (parts.length > 1) return base
  // A composite of one part can be served as that part is, so the same value works for both ends.
  return {
    ...base,
    listen: first.listen?.bind(first),
    serveOptions: first.serveOptions,
    startConduit: first.startConduit?.bind(first),
    queue: first.queue,
  }
}

/** A composite that refuses new calls once it is closed. Those under way may still reach its later parts. */
export function composite<OneWay extends boolean>(
  name: string,
  parts: readonly Transport[],
  send: Transport['send'],
): Transport<OneWay> {
  const base = fromParts<OneWay>(name, parts)
  let isClosed = false
  return {
    ...base,
    send: (message, limits) =>
      isClosed ? Promise.reject(closed(base.address, message, false)) : send(message, limits),
    close() {
      isClosed = true
      return base.close()
    },
  }
}

export function checkTransport(name: string, part: unknown): asserts part is Transport {
  if (typeof (part as Transport | undefined)?.send !== 'function') {
    throw new AsirError('invalid', `${name} takes transports, not ${quote(part)}`)
  }
}

/** Closes in order, so that a message which one part fails on closing still finds the next part open. */
export async function closeAll(parts: Iterable<Transport>): Promise<void> {
  const failures: unknown[] = []
  for (const part of new Set(parts)) {
    await realTime.sleep(0)
    try {
      await part.close()
    } catch (failure) {
      failures.push(failure)
    }
  }
  if (failures.length > 0) throw failures[0]
}

import { callName } from '../message/identity.js'
import { yields } from '../service/declaration.js'
import { methodNames } from '../service/method-names.js'
import { noStreams } from '../streams/refusals.js'
import type { Transport } from '../transport/transport.js'

/**
 * Refuses a one-way or queued call of a generator method before it is sent, because nobody could read its stream. It
 * works only where the client has the service's code.
 */
export function refusingStreams(transport: Transport, implementation: object | undefined): Transport {
  const methods = implementation as Record<string, unknown>
  const generators = methods ? methodNames(methods).filter((name) => yields(methods[name])) : []
  if (generators.length === 0) return transport
  const send: Transport['send'] = (message, limits) =>
    generators.includes(message.selector) && (message.oneWay || transport.oneWay || transport.queue)
      ? Promise.reject(noStreams(`${callName(message)} is a stream`))
      : transport.send(message, limits)
  return new Proxy(transport, { get: (_, name) => (name === 'send' ? send : Reflect.get(transport, name)) })
}

import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { serviceName } from '../message/identity.js'
import type { Message } from '../message/message.js'
import { isDeferred } from '../transport/deferral.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { composite } from './parts.js'

/** Picks a transport by the service's name. `'*'` takes the rest. */
export function route<Routes extends Readonly<Record<string, Transport>>>(
  routes: Routes,
): Transport<OneWayOf<Routes[keyof Routes]>> {
  const table = new Map(Object.entries(routes))
  const partFor = (message: Message): Transport | undefined =>
    table.get(serviceName(message)) ?? table.get('*')
  const whole = composite<OneWayOf<Routes[keyof Routes]>>('route', [...table.values()], (message, limits) => {
    const name = serviceName(message)
    const transport = partFor(message)
    if (transport) return transport.send(message, limits)
    const text = `route has no transport for ${quote(name)}, only for ${[...table.keys()].join(', ')}; add it, or '*'`
    return Promise.reject(new AsirError('not_found', text))
  })
  return {
    ...whole,
    defers(message) {
      const part = partFor(message)
      return part !== undefined && isDeferred(part, message)
    },
  }
}

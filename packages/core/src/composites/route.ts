import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { serviceName } from '../message/identity.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { composite } from './parts.js'

/** Picks a transport by the service's name. `'*'` takes the rest. */
export function route<Routes extends Readonly<Record<string, Transport>>>(
  routes: Routes,
): Transport<OneWayOf<Routes[keyof Routes]>> {
  const table = new Map(Object.entries(routes))
  return composite('route', [...table.values()], (message, limits) => {
    const name = serviceName(message)
    const transport = table.get(name) ?? table.get('*')
    if (transport) return transport.send(message, limits)
    const text = `route has no transport for ${quote(name)}, only for ${[...table.keys()].join(', ')}; add it, or '*'`
    return Promise.reject(new AsirError('not_found', text))
  })
}

import { dispatcher } from '@asir/core'
import { type Endpoint, endpoint, type HandlerOptions } from './endpoint.js'

/** An endpoint with its own services, for somebody else's server. */
export function mounted(services: readonly object[], options: HandlerOptions): Endpoint {
  const calls = dispatcher(services, options)
  const requests = endpoint(calls.handle, { ...options, reserve: calls.reserve })
  const close = (): Promise<void> => calls.close(requests.close())
  calls.terminated.then(close)
  return { handle: requests.handle, close }
}

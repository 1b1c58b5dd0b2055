import {
  AsirError,
  checkOptions,
  dispatcher,
  OPTION_NAMES,
  type ServeOptions,
  type Services,
} from '@asir/core'
import { type Endpoint, endpoint } from './endpoint.js'
import { type HandlerOptions, REQUEST_OPTIONS } from './endpoint-options.js'

/** An endpoint with its own services, for somebody else's server. `name` is that of the factory. */
export function mounted(name: string, services: Services, options: HandlerOptions<never, never>): Endpoint {
  if ((options as { maxConnections?: number }).maxConnections !== undefined) {
    const text = `${name} cannot honour maxConnections, since the connections are your own server's; serve(http(…)) can`
    throw new AsirError('invalid', text)
  }
  checkOptions(name, options, {
    ...OPTION_NAMES.serve,
    ...OPTION_NAMES.wire,
    ...REQUEST_OPTIONS,
    ...OPTION_NAMES.flow,
    maxCalls: 1,
  })
  const serveOptions = Object.entries(options).filter(([key]) => key in OPTION_NAMES.serve)
  const calls = dispatcher(services, Object.fromEntries(serveOptions) as ServeOptions)
  const requests = endpoint(calls.handle, {
    ...options,
    reserve: calls.reserve,
    screen: calls.screen,
    yields: calls.yields,
    defersUpload: calls.defersUpload,
    methods: calls.methods,
  })
  const close = (): Promise<void> => calls.close(requests.close())
  calls.terminated.then(close)
  return { ...requests, close }
}

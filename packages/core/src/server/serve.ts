import { AsirError } from '../base/asir-error.js'
import { checkOptions } from '../base/option-names.js'
import { warnOnce } from '../base/warn.js'
import type { Services } from '../service/services.js'
import type { ListenOptions, Transport } from '../transport/transport.js'
import { createDispatcher, SERVE_OPTIONS, type ServeOptions } from './dispatcher.js'

/** A server or a worker that is taking calls. */
export interface Server {
  /** With the real port, where port 0 was asked for. */
  readonly url: string
  /** Takes no more work and lets running calls end, for at most `grace` ms. */
  close(): Promise<void>
  /** Resolves once the server has closed, also when a method threw `Terminate`. */
  readonly closed: Promise<void>
}

/** What a server tells an orchestrator's probes. */
export interface Health {
  /** False once it has closed. */
  readonly live: boolean
  /** False while its broker cannot be reached, and once a close has begun. */
  readonly ready: boolean
  /** Why it is not ready. */
  readonly reason?: string
}

/** What `serve` resolves with: a server that also tells its health. */
export interface RunningServer extends Server {
  /** Answers at once, from what the server knows already. */
  health(): Health
}

type Servable = Pick<Transport, 'listen' | 'address' | 'serveOptions'>

/** What a transport's `listen` takes beyond what every one does, such as HTTP's `context`. */
export type OwnServeOptions<Given> = Given extends {
  listen(handler: never, options?: infer Options): unknown
}
  ? Omit<Options, keyof ListenOptions>
  : unknown

// Each option that only some transports have, and their names. The others refuse it, because ignoring it would leave
// a server less safe than its author believes.
const ELSEWHERE: Readonly<Record<string, string>> = {
  awaitMethods: 'resque, postgres, beanstalk and file can',
  context: 'http, ws, their handlers and local can. Here, middleware can set currentCall().context',
  hosts: 'http, ws and their handlers can',
  maxConnections: 'tcp, http and ws can',
  rest: 'http and its handlers can',
}

const OF_THE_TRANSPORT = {
  coder: 1,
  resultCoder: 1,
  maxPayload: 1,
  maxCalls: 1,
  maxBlobBytes: 1,
  maxStreams: 1,
} as const

function ownOptions({ serveOptions = [], address }: Servable, options: ServeOptions): object {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  for (const [name] of given) {
    if (Object.hasOwn(ELSEWHERE, name) && !serveOptions.includes(name))
      throw new AsirError(
        'invalid',
        `${address ?? 'This transport'} cannot honour ${name}; ${ELSEWHERE[name]}`,
      )
  }
  for (const [name] of given)
    if (Object.hasOwn(OF_THE_TRANSPORT, name) && !serveOptions.includes(name))
      warnOnce(
        `option serve ${name}`,
        `serve() has no option "${name}", and ignores it; give it to the transport`,
      )
  checkOptions('serve', options, {
    ...SERVE_OPTIONS,
    ...OF_THE_TRANSPORT,
    ...Object.fromEntries(serveOptions.map((name) => [name, 1])),
  })
  return Object.fromEntries(given.filter(([name]) => serveOptions.includes(name)))
}

/** Serves the services on a transport. Resolves once it is listening. */
export function serve<Given extends Servable>(
  transport: Given,
  services: Services,
  options?: ServeOptions & OwnServeOptions<Given>,
): Promise<RunningServer>
export function serve(transport: Servable, services: Services, options?: ServeOptions): Promise<RunningServer>
export async function serve(
  transport: Servable,
  services: Services,
  options: ServeOptions = {},
): Promise<RunningServer> {
  if (typeof transport?.listen !== 'function') {
    const name = transport?.address ?? 'This transport'
    throw new AsirError(
      'invalid',
      `${name} only sends. Serve one that listens, such as each part of a composite`,
    )
  }
  const own = ownOptions(transport, options)
  const calls = createDispatcher(services, options, false, transport)
  const { onError, grace, reserve, screen, yields, defersUpload, methods } = calls
  const listener = await transport.listen(calls.handle, {
    ...own,
    screen,
    yields,
    defersUpload,
    methods,
    onError,
    grace,
    reserve,
    concurrency: options.concurrency,
  })

  let closing: Promise<void> | undefined
  let live = true
  let markClosed = (): void => {}
  const closed = new Promise<void>((resolve) => {
    markClosed = () => {
      live = false
      resolve()
    }
  })
  const close = (): Promise<void> => {
    closing ??= calls.close(listener.close()).finally(markClosed)
    return closing
  }
  for (const trigger of [calls.terminated, listener.ended]) trigger?.then(close).catch(onError)
  function health(): Health {
    const reason = closing ? `it ${live ? 'is closing' : 'has closed'}` : listener.trouble?.()
    return reason === undefined ? { live, ready: true } : { live, ready: false, reason }
  }
  return { url: listener.url, close, closed, health }
}

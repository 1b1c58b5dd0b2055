import { AsirError } from '../base/asir-error.js'
import type { Transport } from '../transport/transport.js'
import { createDispatcher, type ServeOptions } from './dispatcher.js'

export interface Server {
  /** With the real port, where port 0 was asked for. */
  readonly url: string
  /** Takes no more work and lets running calls end, for at most `grace` ms. */
  close(): Promise<void>
  /** Resolves once the server has closed, also when a method threw `Terminate`. */
  readonly closed: Promise<void>
}

/** Serves the services on a transport. Resolves once it is listening. */
export async function serve(
  transport: Pick<Transport, 'listen' | 'address'>,
  services: readonly object[],
  options: ServeOptions = {},
): Promise<Server> {
  if (typeof transport?.listen !== 'function') {
    const name = transport?.address ?? 'This transport'
    throw new AsirError(
      'invalid',
      `${name} only sends. Serve one that listens, such as each part of a composite`,
    )
  }
  const calls = createDispatcher(services, options, false, transport)
  const { onError, grace, reserve } = calls
  const listener = await transport.listen(calls.handle, {
    onError,
    grace,
    reserve,
    concurrency: options.concurrency,
  })

  let closing: Promise<void> | undefined
  let markClosed = (): void => {}
  const closed = new Promise<void>((resolve) => {
    markClosed = resolve
  })
  const close = (): Promise<void> => {
    closing ??= calls.close(listener.close()).finally(markClosed)
    return closing
  }
  for (const trigger of [calls.terminated, listener.ended]) trigger?.then(close).catch(onError)
  return { url: listener.url, close, closed }
}

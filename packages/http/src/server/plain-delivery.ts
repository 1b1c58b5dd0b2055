import { AsirError, type Delivery, LazyAbort, type Peer } from '@asir/core'
import type { Outgoing, ServerExchange } from './ports.js'

/** A call that is a whole request. Its response is watched only once its method looks at the signal. */
export class PlainDelivery implements Delivery {
  readonly peer: Peer
  readonly context: object | undefined
  readonly streams: boolean
  readonly #response: Outgoing
  #abort: LazyAbort | undefined

  constructor({ request, response, context }: ServerExchange, streams: boolean) {
    this.peer = request.peer
    this.context = context
    this.streams = streams
    this.#response = response
  }

  get signal(): AbortSignal {
    if (this.#abort) return this.#abort.signal
    const abort = new LazyAbort()
    this.#abort = abort
    this.#response.watch({
      onGone: () => abort.abort(new AsirError('connection_lost', 'The caller disconnected')),
    })
    return abort.signal
  }
}

import { AsirError, wrapError } from '../base/asir-error.js'
import type { Payload } from '../base/payload.js'
import { oncePerTick } from '../base/ticks.js'
import { frameParts } from '../framing/frame.js'
import { type Attachment, assemble, isBlob } from '../streams/manifest.js'
import { blobSource, sourceOf } from '../streams/source.js'
import { Stream, stateOf } from '../streams/stream.js'
import { decodeEnd, type FlowCodec, toParcel } from './flow-codec.js'
import { Inflow, type InflowPort, WINDOW } from './inflow.js'
import { Outflow, type OutflowPort } from './outflow.js'

/** The connection or request that a multiplexer writes to. */
export interface FlowPort {
  /** Return false when the peer is behind, and call `resume` once it has caught up. */
  write(parts: Payload[]): boolean
  /** Sends the label of a credit or a stop by a control request, where it cannot be written as a frame. */
  steer?(label: string): void
  /** Set where the medium has backpressure of its own: stop reading, or with false read again. */
  onFull?(full: boolean): void
  /** What this end sends needs no credit, and goes one stream after another. */
  readonly selfPaced?: boolean
}

export interface FlowCodecs {
  readonly sending: FlowCodec
  readonly receiving: FlowCodec
}

export const FLOW_KINDS: ReadonlySet<string> = new Set(['items', 'bytes', 'buffer', 'end', 'credit', 'stop'])

/** The streams and Blobs on one connection, in both directions. Each is known by its call's id and its own number. */
export class Flows implements OutflowPort {
  readonly codec: FlowCodec
  blocked = false
  readonly incoming = new Map<number, Inflow[]>()
  readonly outgoing = new Map<number, Outflow[]>()
  readonly #receiving: FlowCodec
  readonly #port: FlowPort
  /** Those that are read as fast as they come. */
  readonly #eager = new WeakSet<Inflow>()
  #full = 0
  // Deferred, so that calls which wait for the same connection are written first.
  readonly #resumeSoon = oncePerTick(() => {
    for (const flows of this.outgoing.values()) for (const flow of flows) flow.resume()
  })

  constructor(codecs: FlowCodecs, port: FlowPort) {
    this.codec = codecs.sending
    this.#receiving = codecs.receiving
    this.#port = port
  }

  write(parts: Payload[]): void {
    if (!this.#port.write(parts)) this.blocked = true
  }

  resume(): void {
    this.blocked = false
    this.#resumeSoon()
  }

  /** Sends a call's attachments, each from its first credit unless `atOnce`. Resolves when all have ended. */
  async send(id: number, attached: readonly object[], atOnce: boolean): Promise<void> {
    const { selfPaced = false } = this.#port
    const flows = attached.map((value, index) => {
      const stream = stateOf(value)
        ? (value as Stream)
        : new Stream(isBlob(value) ? blobSource(value) : sourceOf(value))
      return new Outflow(stream, `${id},${index}`, this, selfPaced || isBlob(value))
    })
    this.outgoing.set(id, flows)
    // The other end needs every Blob before it can read any stream.
    const isStream = (flow: Outflow): number => Number(!isBlob(attached[flows.indexOf(flow)]))
    for (const flow of attached.every(isBlob) ? flows : flows.toSorted((a, b) => isStream(a) - isStream(b))) {
      if ((atOnce || selfPaced) && this.outgoing.get(id) === flows) flow.grant(WINDOW)
      await flow.ended
    }
    if (this.outgoing.get(id) === flows) this.outgoing.delete(id)
  }

  /** Opens a receiver for each attachment. `onClosed` runs after the last has closed. */
  receive(
    id: number,
    manifest: readonly Attachment[],
    hooks: Pick<InflowPort, 'onStart' | 'onWait'> & { asks: boolean; onClosed?(): void },
  ): Inflow[] {
    let open = manifest.length
    const flows = manifest.map(({ size }, index) => {
      const grant = (cost: number): void => this.#steer(`credit=${id},${index},${cost}`)
      const flow = new Inflow({
        onStart() {
          hooks.onStart?.()
          if (hooks.asks) grant(WINDOW)
        },
        onWait: hooks.onWait,
        grant: (cost) => size === undefined && grant(cost),
        onFull: (full) => this.#setFull(full),
        onClosed: (early) => {
          if (early) this.#steer(`stop=${id},${index}`)
          if (--open > 0) return
          this.incoming.delete(id)
          hooks.onClosed?.()
        },
      })
      return flow
    })
    this.incoming.set(id, flows)
    return flows
  }

  /** Gives the values for the receivers that `receive` opened, once every Blob among them is whole. */
  async gather(flows: readonly Inflow[], manifest: readonly Attachment[]): Promise<unknown[]> {
    const values = flows.map((flow, index) => {
      const attachment = manifest[index] as Attachment
      if (attachment.size === undefined) return new Stream(flow)
      this.#eager.add(flow)
      return assemble(flow, attachment).catch((cause) => {
        throw wrapError(cause, 'encode', 'a Blob did not arrive')
      })
    })
    return Promise.all(values)
  }

  onFrame(kind: string, [id = -1, index = -1, cost = 0]: readonly number[], payload?: Uint8Array): void {
    if (kind === 'credit') this.outgoing.get(id)?.[index]?.grant(cost)
    else if (kind === 'stop') this.outgoing.get(id)?.[index]?.stop()
    else if (payload) this.#deliver(kind, id, index, cost, payload)
  }

  /** A frame was too large to read. */
  onOversized([id = -1, index = -1]: readonly number[], error: AsirError): void {
    this.incoming
      .get(id)
      ?.[index]?.end({ error: wrapError(error, 'too_large', 'cannot read the stream', true) }, true)
  }

  /** Readers get `error` after the items that have come. With `tell`, their senders hear of it. */
  endIncoming(id: number, error: unknown, tell: boolean): void {
    for (const flow of this.incoming.get(id) ?? []) flow.end({ error }, tell)
  }

  /** With `keepUnstarted`, a source that was never asked for an item is left as it is, so that it can be sent again. */
  endOutgoing(id: number, cause: unknown, sparing = false): void {
    const flows = this.outgoing.get(id) ?? []
    this.outgoing.delete(id)
    for (const flow of flows) {
      if (sparing && !flow.started) flow.abandon()
      else flow.stop(cause)
    }
  }

  #deliver(kind: string, id: number, index: number, cost: number, payload: Uint8Array): void {
    const flow = this.incoming.get(id)?.[index]
    if (kind === 'end') flow?.end(decodeEnd(this.#receiving, payload))
    // Its call may have failed here without the sender's knowing.
    else if (!flow) this.#steer(`stop=${id},${index}`)
    // Text can take three bytes for each that its sender counted.
    else if (flow.held <= 4 * WINDOW || this.#port.onFull || this.#eager.has(flow))
      flow.push(toParcel(this.#receiving, kind, cost, payload))
    else flow.end({ error: pastCredit() }, true)
  }

  #steer(label: string): void {
    if (this.#port.steer) this.#port.steer(label)
    else this.write(frameParts('', label))
  }

  #setFull(full: boolean): void {
    this.#full += full ? 1 : -1
    if (this.#full === Number(full)) this.#port.onFull?.(full)
  }
}

function pastCredit(): AsirError {
  return new AsirError('overloaded', 'the sender of a stream went past its credit', { mayHaveRun: true })
}

import { Activity } from '../base/activity.js'
import { AsirError } from '../base/asir-error.js'
import type { Result } from '../message/message.js'
import { Multiplexer, type MultiplexerPort } from '../multiplexing/multiplexer.js'
import type { FlowSettings } from '../multiplexing/stream-options.js'
import type { StreamReceiver } from '../multiplexing/stream-receiver.js'
import { type Attachment, blobBytes, isBlob } from '../streams/manifest.js'
import { discard } from '../streams/source.js'
import { Stream, stateOf } from '../streams/stream.js'
import { type HeldCalls, outOfMemory } from './held-calls.js'
import type { Setup } from './responder-setup.js'

/** What follows one call in frames of its own. */
export interface Attachments {
  readonly manifest: readonly Attachment[]
  /** Undefined in each Blob's place. */
  readonly streams: readonly (Stream | undefined)[]
  /** Reads the Blobs, and gives every attachment's value once they are whole. */
  gather(): Promise<unknown[]>
}

/** The server's end of the uploads and the streamed Results on one connection or request. */
export class ResponderMultiplexer {
  readonly multiplexer: Multiplexer
  /** The Results that are still being sent. */
  readonly sending = new Activity()
  /** The calls whose Blobs are still arriving. */
  readonly arriving = new Activity()
  readonly #settings: FlowSettings
  readonly #onIdle: () => void
  readonly #asks: boolean
  /** The Results that are streams, which a close does not wait for. */
  readonly #streams = new Map<number, unknown>()
  readonly #assembling = new Set<number>()
  readonly #held: HeldCalls
  /** For each call, the memory of the items that each of its uploads has last decoded. */
  readonly #itemBytes = new Map<number, number[]>()
  #uploads = 0
  #blobBytes = 0
  readonly #waitingForRoom: (() => void)[] = []

  /** `onIdle` runs when the last Result has been sent. */
  constructor(
    { streamSettings: settings, held }: Pick<Setup, 'streamSettings' | 'held'>,
    port: MultiplexerPort,
    onIdle: () => void,
  ) {
    this.#held = held
    this.multiplexer = new Multiplexer({ sending: settings.results, receiving: settings.calls }, port)
    this.#settings = settings
    this.#onIdle = onIdle
    this.#asks = port.onFull === undefined
  }

  /** Asks for no bytes until `gather` is called or a stream is read. */
  receive(id: number, manifest: readonly Attachment[]): Attachments {
    const { maxStreams } = this.#settings
    // A call's Blobs count as one.
    const count = Math.max(1, manifest.filter((attachment) => attachment.size === undefined).length)
    if (this.#uploads + count > maxStreams) throw tooMany(maxStreams, false)
    if (this.multiplexer.incoming.has(id)) throw new AsirError('decode', `the call ${id} came twice`)
    this.#uploads += count
    const onClosed = (): void => {
      this.#uploads -= count
      this.#assembling.delete(id)
      for (const wake of this.#waitingForRoom.splice(0)) wake()
    }
    const onOpen = (index: number, bytes: number): void => this.#holdItems(id, index, bytes)
    const receivers = this.multiplexer.receive(id, manifest, { asks: this.#asks, onClosed, onOpen })
    this.#releaseItems(id)
    if (manifest.some((attachment) => attachment.size === undefined)) this.#itemBytes.set(id, [])
    this.#assembling.add(id)
    const streams = receivers.map((receiver, index) =>
      manifest[index]?.size === undefined ? new Stream(receiver) : undefined,
    )
    const ofBlobs = <Item>(list: readonly Item[]): Item[] => list.filter((_, index) => !streams[index])
    const gather = async (): Promise<unknown[]> => {
      const blobs = (await this.#gather(id, ofBlobs(receivers), ofBlobs(manifest))).reverse()
      return streams.map((stream) => stream ?? blobs.pop())
    }
    return { manifest, streams, gather }
  }

  async #gather(id: number, receivers: StreamReceiver[], manifest: Attachment[]): Promise<unknown[]> {
    const { maxBlobBytes } = this.#settings
    const size = blobBytes(manifest)
    // The limit covers all the Blobs that one connection is sending, so later calls wait until there is room.
    while (this.#blobBytes + size > maxBlobBytes && this.multiplexer.incoming.has(id))
      await new Promise<void>((resolve) => this.#waitingForRoom.push(resolve))
    this.#blobBytes += size
    try {
      return await this.multiplexer.gather(receivers, manifest)
    } finally {
      this.#assembling.delete(id)
      this.#blobBytes -= size
      for (const wake of this.#waitingForRoom.splice(0)) wake()
    }
  }

  /** Starts to send a Result's attachments. Throws if they cannot go. */
  send(id: number, { result }: Result, attached: readonly object[]): void {
    const streams = attached.filter((value) => !isBlob(value))
    if (streams.some((stream) => stream !== result)) {
      for (const stream of streams) discard(stream)
      throw new AsirError('encode', 'it holds an async iterable; only the whole result can be a stream')
    }
    if (this.multiplexer.outgoing.has(id)) throw new AsirError('decode', `the call ${id} came twice`)
    const { maxStreams } = this.#settings
    if (streams.length > 0 && this.#streams.size >= maxStreams) throw tooMany(maxStreams, true)
    if (streams.length > 0) this.#streams.set(id, result)
    this.sending.begin()
    void this.multiplexer.send(id, attached, true).then(() => {
      this.#streams.delete(id)
      this.sending.end()
      this.onAnswered(id)
      if (this.sending.size === 0) this.#onIdle()
    })
  }

  #holdItems(id: number, index: number, bytes: number): void {
    const held = this.#itemBytes.get(id)
    if (!held) return
    const more = bytes - (held[index] ?? 0)
    if (more > 0 && !this.#held.hasRoomFor(more)) throw outOfMemory()
    held[index] = bytes
    this.#held.add(more)
  }

  #releaseItems(id: number): void {
    for (const bytes of this.#itemBytes.get(id) ?? []) this.#held.add(-(bytes ?? 0))
    this.#itemBytes.delete(id)
  }

  onAnswered(id: number): void {
    if (!this.multiplexer.outgoing.has(id)) this.#releaseItems(id)
    if (!this.multiplexer.incoming.has(id) || this.multiplexer.outgoing.has(id)) return
    const error = new AsirError('closed', 'an argument was read after its call had ended', {
      mayHaveRun: true,
    })
    this.multiplexer.endIncoming(id, error, false)
  }

  /** The caller no longer waits for these calls. Without `ids`, for any of them. */
  drop(
    cause: unknown,
    ids: Iterable<number> = [
      ...this.multiplexer.incoming.keys(),
      ...this.multiplexer.outgoing.keys(),
      ...this.#itemBytes.keys(),
    ],
  ): void {
    for (const id of ids) {
      this.#releaseItems(id)
      this.multiplexer.endIncoming(id, cause, false)
      // Over HTTP a reader stops reading by ending its request, so that loss is not reported as a failure.
      this.multiplexer.endOutgoing(id, this.#asks || !isLoss(cause) ? cause : undefined)
    }
  }

  close(refusal: AsirError, ending: AsirError): void {
    this.drop(refusal, [...this.#assembling])
    this.endResults(ending)
  }

  endResults(cause: unknown): void {
    for (const stream of this.#streams.values()) stateOf(stream)?.fail(cause)
  }
}

const isLoss = (cause: unknown): boolean => cause instanceof AsirError && cause.code === 'connection_lost'

function tooMany(maxStreams: number, mayHaveRun: boolean): AsirError {
  return new AsirError('overloaded', `this connection may have ${maxStreams} streams open (maxStreams)`, {
    mayHaveRun,
  })
}

import type { AsirError } from '../base/asir-error.js'
import { asOwnRefusal } from '../message/status-error.js'
import { type AwaitedUpload, replaceStandIns, standIn } from '../streams/awaited-upload.js'
import { blobBytes } from '../streams/manifest.js'
import type { Attachments } from './responder-multiplexer.js'

/** What a call has yet to send, which is read only when its method or middleware asks. */
export class DeferredUpload implements AwaitedUpload {
  readonly bytes: number
  isWhole = false
  failure: unknown
  around = (reading: Promise<unknown>): Promise<unknown> => reading
  readonly #gather: () => Promise<unknown[]>
  readonly #place: (args: unknown[], arrived: unknown[]) => unknown
  #reading: Promise<unknown[]> | undefined

  /** `place` puts what has arrived among the call's arguments. */
  constructor(
    bytes: number,
    gather: () => Promise<unknown[]>,
    place: (args: unknown[], arrived: unknown[]) => unknown,
  ) {
    this.bytes = bytes
    this.#gather = gather
    this.#place = place
  }

  async read(args: unknown[]): Promise<void> {
    this.#place(args, await this.arrived())
  }

  arrived(): Promise<unknown[]> {
    this.#reading ??= this.#readOnce()
    return this.#reading
  }

  async #readOnce(): Promise<unknown[]> {
    try {
      const reading = this.#gather()
      await this.around(reading)
      this.isWhole = true
      return await reading
    } catch (cause) {
      this.failure = cause
      // It is no fault of the server, to be masked and logged.
      throw asOwnRefusal(cause as AsirError)
    }
  }
}

/** Gives the upload, and the values to decode its call with: the streams, and a stand-in for each Blob. */
export function deferBlobs({ manifest, streams, gather }: Attachments): [DeferredUpload, unknown[]] {
  const upload = new DeferredUpload(blobBytes(manifest), gather, (args, arrived) =>
    replaceStandIns(args, new Map(values.map((value, index) => [value, arrived[index]]))),
  )
  const values: unknown[] = manifest.map(
    (attachment, index) =>
      streams[index] ?? standIn(attachment, async () => (await upload.arrived())[index] as Blob),
  )
  return [upload, values]
}

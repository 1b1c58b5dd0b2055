import type { AsirError } from '../base/asir-error.js'
import { asOwnRefusal } from '../message/status-error.js'
import { type AwaitedUpload, replaceStandIns, standIn } from '../streams/awaited-upload.js'
import { blobBytes } from '../streams/manifest.js'
import type { Attachments } from './responder-multiplexer.js'

/** A call's attachments, of which the Blobs are read only when its method or middleware asks. */
export class DeferredUpload implements AwaitedUpload {
  /** The streams, and a stand-in for each Blob. */
  readonly values: unknown[]
  isWhole = false
  failure: unknown
  around = (reading: Promise<unknown>): Promise<unknown> => reading
  readonly #attachments: Attachments
  #reading: Promise<unknown[]> | undefined

  constructor(attachments: Attachments) {
    this.#attachments = attachments
    this.values = attachments.manifest.map(
      (attachment, index) =>
        attachments.streams[index] ?? standIn(attachment, async () => (await this.#gather())[index] as Blob),
    )
  }

  get bytes(): number {
    return blobBytes(this.#attachments.manifest)
  }

  async read(args: unknown[]): Promise<void> {
    const arrived = await this.#gather()
    replaceStandIns(args, new Map(this.values.map((value, index) => [value, arrived[index]])))
  }

  #gather(): Promise<unknown[]> {
    this.#reading ??= this.#readOnce()
    return this.#reading
  }

  async #readOnce(): Promise<unknown[]> {
    try {
      const reading = this.#attachments.gather()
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

import { asOwnRefusal } from '../message/status-error.js'
import { type AwaitedUpload, replaceStandIns, standIn } from '../streams/awaited-upload.js'
import type { Attachments } from './responder-multiplexer.js'

/** A call's attachments, of which the Blobs are read only when its method or middleware asks. */
export class DeferredUpload implements AwaitedUpload {
  /** The streams, and a stand-in for each Blob. */
  readonly values: unknown[]
  isWhole = false
  /** Why the Blobs did not arrive. */
  failure: unknown
  readonly #attachments: Attachments
  #reading: Promise<unknown[]> | undefined

  constructor(attachments: Attachments) {
    this.#attachments = attachments
    this.values = attachments.manifest.map(
      (attachment, index) =>
        attachments.streams[index] ?? standIn(attachment, async () => (await this.#gather())[index] as Blob),
    )
  }

  async read(args: unknown[]): Promise<void> {
    const arrived = await this.#gather()
    replaceStandIns(args, new Map(this.values.map((value, index) => [value, arrived[index]])))
  }

  #gather(): Promise<unknown[]> {
    this.#reading ??= this.#attachments.gather().then(
      (arrived) => {
        this.isWhole = true
        return arrived
      },
      (cause) => {
        this.failure = cause
        // It is no fault of the server, to be masked and logged.
        throw asOwnRefusal(cause)
      },
    )
    return this.#reading
  }
}

import type { Message, Result } from '../message/message.js'
import type { UploadListener, UploadProgress } from '../streams/upload-progress.js'
import { blobBytesIn } from './extras.js'

/** Sends a call that has `onUploadProgress`. The listener hears of each figure once, and of none after the call has failed. */
export async function reportingUpload(
  message: Message,
  listener: UploadListener,
  send: (message: Message) => Promise<Result | undefined>,
): Promise<Result | undefined> {
  let last: UploadProgress | undefined
  let hasFailed = false
  function report(progress: UploadProgress): void {
    if (hasFailed || progress.loaded === last?.loaded) return
    last = progress
    // A broken bar must not cost the upload.
    ;(async () => listener(progress))().catch(console.error)
  }
  // Named here too, because a page loads the code that reads it only on demand.
  Reflect.set(message, Symbol.for('asir.upload-progress'), report)
  try {
    const result = await send(message)
    hasFailed = !!result?.exception
    // A queue, or a call in process, takes its Blobs in one step.
    const total = last ? last.total : blobBytesIn(message.arguments)
    if (total) report({ loaded: total, total })
    return result
  } catch (failure) {
    hasFailed = true
    throw failure
  }
}

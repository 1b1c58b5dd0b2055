import type { Message } from '../message/message.js'
import { keepContext } from '../service/current-call.js'
import { isBlob } from '../streams/manifest.js'
import { blobSource, sourceOf } from '../streams/source.js'
import type { Source } from '../streams/stream.js'
import { counting, uploadListener } from '../streams/upload-progress.js'

type InContext = ReturnType<typeof keepContext>

// By the list and not by the iterable, which two users' calls may share.
const uploads = new WeakMap<readonly object[], [InContext, ((source: Source) => Source) | undefined]>()

/** Call it as a call is made. Its streams are read later, by a connection that another user's call may have opened. */
export function keepUploadContext(attached: readonly object[], message?: Message): void {
  const listener = message && uploadListener(message)
  uploads.set(attached, [keepContext(), listener && counting(attached, listener)])
}

/** The context that was kept for a call's attachments, or else the present one. */
export const contextOf = (attached: readonly object[]): InContext =>
  uploads.get(attached)?.[0] ?? keepContext()

export const isCounted = (attached: readonly object[]): boolean => uploads.get(attached)?.[1] !== undefined

/** Reads one of a call's attachments, in the context that was kept for them. */
export function uploadSource(attached: readonly object[], value: object): Source {
  const own = isBlob(value) ? blobSource(value) : sourceOf(value)
  const source = uploads.get(attached)?.[1]?.(own) ?? own
  const inCall = contextOf(attached)
  return { next: (sent) => inCall(() => source.next(sent)), stop: () => inCall(() => source.stop()) }
}

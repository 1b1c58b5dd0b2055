import { keepContext } from '../service/current-call.js'
import { sourceOf } from '../streams/source.js'
import type { Source } from '../streams/stream.js'

type InContext = ReturnType<typeof keepContext>

// By the list and not by the iterable, which two users' calls may share.
const contexts = new WeakMap<readonly object[], InContext>()

/** Call it as a call is made. Its streams are read later, by a connection that another user's call may have opened. */
export function keepUploadContext(attached: readonly object[]): void {
  contexts.set(attached, keepContext())
}

/** The context that was kept for a call's attachments, or else the present one. */
export const contextOf = (attached: readonly object[]): InContext => contexts.get(attached) ?? keepContext()

/** Reads one of a call's attachments, in the context that was kept for them. */
export function uploadSource(attached: readonly object[], iterable: object): Source {
  const source = sourceOf(iterable)
  const inCall = contextOf(attached)
  return { next: (sent) => inCall(() => source.next(sent)), stop: () => inCall(() => source.stop()) }
}

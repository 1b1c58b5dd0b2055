import { registeredClass } from '../values/class-registry.js'
import { catchEarlyError } from '../values/web-values.js'
import type { Source, Step } from './stream.js'

type Foreign = Partial<AsyncIterable<unknown>> & {
  toJSON?: unknown
  destroy?(): unknown
  readableFlowing?: boolean | null
  locked?: boolean
  getReader?(): { read(): Promise<unknown>; cancel(): Promise<void> }
}

/** What has been read, and so cannot be sent again from its start. */
const spent = new WeakSet<object>()

/** An async iterable that has no other way to travel. */
export function isStreamable(value: unknown): value is AsyncIterable<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    Symbol.asyncIterator in value &&
    typeof (value as Foreign).toJSON !== 'function' &&
    !Array.isArray(value) &&
    !registeredClass(value)
  )
}

export function isGenerator(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncGenerator]'
}

export function isGeneratorMethod(method: unknown): boolean {
  return Object.prototype.toString.call(method) === '[object AsyncGeneratorFunction]'
}

export const isSpent = (iterable: object): boolean => spent.has(iterable)

const isNodeStream = (iterable: Foreign): boolean =>
  'pipe' in iterable && typeof iterable.destroy === 'function'

/** A Node or web stream that nothing has begun to read. */
export const isUntouched = (iterable: Foreign): boolean =>
  iterable.locked === false || (iterable.readableFlowing === null && !('write' in iterable))

/** Reading it uses it up, unlike an iterable that makes a new iterator each time. */
export const isSingleUse = (iterable: object): boolean =>
  'next' in iterable || 'getReader' in iterable || isNodeStream(iterable)

/** Lets go of a stream that will never be read. */
export function discard(iterable: Foreign): void {
  catchEarlyError(iterable)
  void (async () => sourceOf(iterable).stop())().catch(() => {})
}

/** Reads any async iterable. Node's streams and the web's are stopped by their own means, which do not wait for a read. */
export function sourceOf(iterable: Foreign): Source {
  let iterator: AsyncIterator<unknown, unknown, unknown> | undefined

  function open(): AsyncIterator<unknown, unknown, unknown> {
    const reader = iterable.getReader?.()
    const opened = reader
      ? ({ next: () => reader.read(), return: () => reader.cancel() } as unknown as AsyncIterator<unknown>)
      : (iterable as AsyncIterable<unknown>)[Symbol.asyncIterator]()
    if (reader || opened === (iterable as unknown) || isNodeStream(iterable)) spent.add(iterable)
    return opened
  }

  return {
    next(sent) {
      iterator ??= open()
      return iterator.next(sent) as Promise<Step>
    },
    stop() {
      if (!isNodeStream(iterable)) return (iterator ?? open()).return?.()
      spent.add(iterable)
      return iterable.destroy?.()
    },
  }
}

const PIECE = 1024 * 1024

/** By slices, since a Blob's own stream may give all of it at once. */
export function blobSource(blob: Blob): Source {
  let at = 0
  return {
    async next() {
      if (at >= blob.size) return { done: true, value: undefined }
      const piece = blob.slice(at, at + PIECE)
      at += PIECE
      return { done: false, value: new Uint8Array(await piece.arrayBuffer()) }
    },
    stop() {},
  }
}

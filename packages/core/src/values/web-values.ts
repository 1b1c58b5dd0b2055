// This file imports no code, so that a page can load it on demand and share nothing with it.

import type { Fields } from './fields.js'
import type { Envelope, Tree } from './tree.js'

export const NO_STREAMS =
  'queues, broadcast, zmq and one-way calls carry no streams; two-way calls over tcp, http, ws, subprocess and thread do'

/** The web's lists of names and values. */
const PAIRS: unknown[] = ['FormData', 'Headers', 'URLSearchParams']

/** A Blob can be read only asynchronously. One that has its bytes under this key travels inside its payload. */
export const LOADED = /* @__PURE__ */ Symbol.for('asir.bytes')

interface Walker {
  /** The Blobs and async iterables that the tree only points to. */
  attached?: object[]
  list(items: readonly unknown[], depth: number): Tree
}

const ignore = (): void => {}

/** A Node stream that fails before it is read would end the process. Reading it later throws the same error. */
export function catchEarlyError(value: object): void {
  const stream = value as Partial<Pick<NodeJS.EventEmitter, 'on' | 'off'>>
  if ('pipe' in value) stream.off?.('error', ignore).on('error', ignore)
}

/** The tree for a Blob, a list of pairs or an async iterable. Undefined for what cannot travel. */
export function flattenWeb(
  value: object,
  depth: number,
  walker: Walker,
  envelope?: Envelope,
): Tree | undefined {
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (PAIRS.includes(tag)) return { $pairs: walker.list([tag, ...(value as Headers)].flat(), depth) }
  const bytes = (value as { [LOADED]?: Uint8Array })[LOADED]
  const { type, name, lastModified } = value as File
  if (bytes)
    return { $blob: walker.list(tag === 'File' ? [bytes, type, name, lastModified] : [bytes, type], depth) }
  catchEarlyError(value)
  if (!envelope?.attaches || !(tag === 'Blob' || tag === 'File' || Symbol.asyncIterator in value))
    return undefined
  walker.attached ??= []
  return { $attached: walker.attached.push(value) - 1 }
}

const isReference = (tree: unknown): boolean => '$ref' in Object(tree)

/** Undefined for any other tag. */
export function reviveWeb(
  tag: string,
  body: unknown,
  read: (list: unknown) => unknown[],
  envelope?: Envelope,
): unknown {
  if (tag === '$attached') return typeof body === 'number' ? envelope?.attached?.[body] : undefined
  if (tag !== '$pairs' && tag !== '$blob') return undefined
  // These copy what they are given, so one long value that is named many times would fill the memory.
  const shared = Array.isArray(body) ? body.map((item) => isReference(item) || '$shared' in Object(item)) : []
  const list = read(body)
  const isPlain = (item: unknown, at: number): boolean =>
    item instanceof Blob
      ? list[0] === 'FormData'
      : !shared[at] && (typeof item !== 'object' || item instanceof Uint8Array)
  if (!list.every(isPlain)) throw new TypeError(`${tag} holds something other than text and bytes`)
  return tag === '$blob' ? toBlob(list as Parameters<typeof toBlob>[0]) : toPairs(list as string[])
}

function toBlob([bytes, type, name, lastModified]: [Uint8Array, string, string?, number?]): Blob {
  return name === undefined ? new Blob([bytes], { type }) : new File([bytes], name, { type, lastModified })
}

function toPairs([kind = '', ...list]: string[]): unknown {
  if (!PAIRS.includes(kind)) throw new TypeError('$pairs must name FormData, Headers or URLSearchParams')
  const pairs = new ((globalThis as Fields)[kind] as typeof FormData)()
  for (let at = 0; at < list.length; at += 2) pairs.append(list[at] as string, list[at + 1])
  return pairs
}

/** What a page's bundle lacks until `prepareToStream` is given it. */
export const webValues = { flattenWeb, reviveWeb }
export type WebValues = typeof webValues

import { AsirError } from '../base/asir-error.js'
import { registeredClass } from '../values/class-registry.js'
import type { Attachment } from './manifest.js'

/** The Blobs of a call that has started before they were read. Its arguments hold stand-ins for them. */
export interface AwaitedUpload {
  readonly bytes: number
  /** Why they did not arrive. */
  readonly failure: unknown
  /** Set by the server, to wrap the wait for them. */
  around?(reading: Promise<unknown>): Promise<unknown>
  /** Reads the Blobs, and puts each in its stand-in's place. */
  read(args: unknown[]): Promise<void>
}

const NOT_YET =
  "this Blob arrives only once its method's checks have passed, so middleware must read it with arrayBuffer(), text() or stream()"

/** The index in a Blob of `size` bytes that an argument of `slice` means. */
const clamp = (index: number, size: number): number =>
  index < 0 ? Math.max(0, size + index) : Math.min(index, size)

/**
 * Describes a Blob that has yet to arrive, and waits for it when it is read. It is no native Blob, which would seem
 * empty to `new Blob([it])`; that throws instead.
 */
export function standIn(
  { size = 0, type = '', name, lastModified }: Attachment,
  whole: () => Promise<Blob>,
): Blob {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    yield* (await whole()).stream()
  }
  const methods = {
    arrayBuffer: async () => (await whole()).arrayBuffer(),
    bytes: async () => new Uint8Array(await (await whole()).arrayBuffer()),
    text: async () => (await whole()).text(),
    stream() {
      const source = pieces()
      return new ReadableStream<Uint8Array>({
        async pull(controller) {
          const { done, value } = await source.next()
          if (done) controller.close()
          else controller.enqueue(value)
        },
      })
    },
    slice: (start = 0, end = size, sliceType = '') =>
      standIn({ size: Math.max(0, clamp(end, size) - clamp(start, size)), type: sliceType }, async () =>
        (await whole()).slice(start, end, sliceType),
      ),
    toString() {
      throw new AsirError('invalid', NOT_YET)
    },
    [Symbol.for('nodejs.util.inspect.custom')]: () => ({ name, size, type }),
  }
  const kind = Object.setPrototypeOf(methods, (name === undefined ? Blob : File).prototype)
  return Object.setPrototypeOf(name === undefined ? { size, type } : { size, type, name, lastModified }, kind)
}

function replaceEntries(
  holder: Map<unknown, unknown> | Set<unknown> | FormData,
  swap: (value: unknown) => unknown,
): void {
  const before = [...(holder as Map<unknown, unknown>).entries()]
  const after = before.map((entry) => entry.map(swap))
  if (after.every(([key, value], at) => key === before[at]?.[0] && value === before[at]?.[1])) return
  for (const [key] of before) holder.delete(key as string)
  for (const [key, value] of after) {
    if (holder instanceof Map) holder.set(key, value)
    else if (holder instanceof Set) holder.add(value)
    else holder.append(key as string, value)
  }
}

/** The state of an instance whose class has `encode` and `decode`, in a list. */
function encodedState(value: object): unknown[] | undefined {
  try {
    const encode = registeredClass(value)?.encode
    return encode && [encode(value)]
  } catch {
    // A class that only arrives here may have an `encode` that cannot run.
    return undefined
  }
}

/** Works in place, to keep what middleware has done to the arguments. Tells whether it found any. */
export function replaceStandIns(values: unknown[], replaced: Map<unknown, unknown>): boolean {
  const holders = new Set<object>([values])
  let found = false
  function swap(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value
    if (!replaced.has(value)) {
      const state = encodedState(value)
      if (!state) holders.add(value)
      else {
        // Its fields may be private, so it is made again.
        replaced.set(value, value)
        if (replaceStandIns(state, replaced)) replaced.set(value, registeredClass(value)?.decode?.(state[0]))
      }
    }
    const now = replaced.get(value) ?? value
    found ||= now !== value
    return now
  }
  for (const holder of holders) {
    if (holder instanceof Map || holder instanceof Set || holder instanceof FormData)
      replaceEntries(holder, swap)
    else
      for (const key of Object.keys(holder)) {
        const { value } = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor
        if (!Object.is(swap(value), value)) Reflect.defineProperty(holder, key, { value: swap(value) })
      }
  }
  return found
}

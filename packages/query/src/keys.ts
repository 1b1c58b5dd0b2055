import { json } from '@asir/core'

const coder = /* @__PURE__ */ json()
// Past this depth the coder takes over, which also ends a cycle.
const DEEPEST = 12

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && !('toJSON' in value)
}

/**
 * A value as plain JSON, which TanStack can hash, match in part and dehydrate. Values that differ stay different. The
 * coder's own form would not do, since it depends on which objects are shared.
 */
function toKey(value: unknown, depth: number): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return value
  if (typeof value !== 'object' || depth === DEEPEST) return { $: coder.encode(value) }
  const inner = (item: unknown): unknown => toKey(item, depth + 1)
  if (Array.isArray(value)) return Array.from(value, inner)
  if (value instanceof Map) return { $map: [...value].map(inner) }
  if (value instanceof Set) return { $set: [...value].map(inner) }
  if (!isPlain(value)) return { $: coder.encode(value) }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  // A `$` in front keeps a user's field apart from the tags above, and keeps TanStack from dropping `__proto__`.
  return Object.fromEntries(
    fields.map(([name, field]) => [name.replace(/^\$|^__proto__$/, '$$$&'), inner(field)]),
  )
}

/** An argument or a field that is undefined counts as left out, as it does in TanStack's own keys. */
export function argumentsKey(args: readonly unknown[]): unknown[] {
  return args.slice(0, args.findLastIndex((given) => given !== undefined) + 1).map((given) => toKey(given, 0))
}

import { json } from '@asir/core'

const coder = /* @__PURE__ */ json()

/**
 * For a QueryClient's `defaultOptions`, on the server and in the page. Prefetched data then keeps its Dates, Maps and
 * registered classes on the way between them.
 */
export const hydration: {
  readonly dehydrate: { serializeData(data: unknown): string }
  readonly hydrate: { deserializeData(text: string): unknown }
} = {
  dehydrate: { serializeData: (data) => coder.encode(data) },
  hydrate: { deserializeData: (text) => coder.decode(text) },
}

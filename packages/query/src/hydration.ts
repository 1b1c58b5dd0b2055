import { json } from '@asir/core'

const coder = /* @__PURE__ */ json()

/**
 * For a QueryClient's `defaultOptions`, on the server and in the page. Prefetched data then keeps its Dates, Maps and
 * registered classes on the way between them.
 */
export const hydration: {
  readonly dehydrate: { serializeData(data: unknown): unknown }
  readonly hydrate: { deserializeData(data: unknown): unknown }
} = {
  dehydrate: { serializeData: (data) => ({ $asir: coder.encode(data) }) },
  // Data from a server without this stays as it is.
  hydrate: {
    deserializeData: (data) =>
      typeof Object(data).$asir === 'string' ? coder.decode(Object(data).$asir) : data,
  },
}

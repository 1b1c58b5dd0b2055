import type { Clients } from '@asir/core'
import { hydration, type Queries } from '@asir/query'
import { QueryClient } from '@tanstack/react-query'
import type { App } from '../server/app'

export const createQueryClient = (): QueryClient =>
  // Without a staleTime, the page would at once fetch again what the server has just prefetched.
  new QueryClient({ defaultOptions: { ...hydration, queries: { staleTime: 60_000 } } })

/** The server prefetches this query, and the page reads it. */
export const issuePages = (q: Queries<Clients<App>>) =>
  q.Issues.list.infiniteQueryOptions({}, { getNextPageParam: ({ next }) => next })

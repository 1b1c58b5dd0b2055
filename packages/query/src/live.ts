import { resume } from '@asir/core'
import type { Query, QueryFunctionContext } from '@tanstack/query-core'

export type Open = (last: unknown, signal: AbortSignal) => Promise<AsyncIterable<unknown>>

/** The stream that feeds each query now. */
const running = new WeakMap<object, AbortController>()
/** The queries whose last stream came to its own end, or was refused. */
const ended = new WeakSet<object>()

/**
 * Resolves with the first item, and writes the later ones to the cache while the query is in use. A fetch that lasted
 * as long as the stream would make everything that awaits it hang, such as a prefetch or `invalidateQueries`.
 */
function follow(open: Open, { client, queryKey, signal }: QueryFunctionContext): Promise<unknown> {
  const cache = client.getQueryCache()
  const query = cache.find({ queryKey, exact: true }) as Query
  const stop = new AbortController()
  running.get(query)?.abort()
  running.set(query, stop)
  ended.delete(query)
  signal.addEventListener('abort', () => stop.abort())

  let onFetched = (): void => {}
  const fetched = new Promise<void>((resolve) => {
    onFetched = resolve
  })
  const unsubscribe = cache.subscribe((event) => {
    if (event.query !== query) return
    const isFetched = query.state.fetchStatus === 'idle'
    if (isFetched) onFetched()
    if (event.type === 'removed') ended.add(query)
    if (event.type === 'removed' || (isFetched && !query.isActive())) stop.abort()
  })
  stop.signal.addEventListener('abort', () => {
    if (running.get(query) === stop) running.delete(query)
    unsubscribe()
    onFetched()
    keepRunning(query)
  })

  const items = resume((last: unknown, attempt) => open(last ?? query.state.data, attempt.signal), {
    signal: stop.signal,
    onState(state, error) {
      // TanStack's own way to say that it is trying again.
      if (state === 'reconnecting')
        query.setState({
          fetchFailureCount: query.state.fetchFailureCount + 1,
          fetchFailureReason: error as Error,
        })
      else if (state === 'open' && query.state.fetchFailureCount > 0)
        query.setState({ fetchFailureCount: 0, fetchFailureReason: null })
    },
    // Nobody could stop a prefetch that tried for ever.
    when: (_, mayPass) => mayPass && query.getObserversCount() > 0,
  })

  return new Promise((resolve, reject) => {
    let hasData = query.state.data !== undefined && query.isActive()
    // A quiet stream, or a server that is down, must not hold up a refetch.
    if (hasData) resolve(query.state.data)

    async function read(): Promise<void> {
      for await (const item of items) {
        if (!hasData) resolve(item ?? null)
        // TanStack stores what the fetch gave a moment later, and would overwrite a newer item.
        await fetched
        if (hasData && !stop.signal.aborted) client.setQueryData(queryKey, item ?? null)
        hasData = true
      }
      if (!hasData) throw new Error('The stream ended without an item')
    }

    async function fail(error: Error): Promise<void> {
      if (!hasData) return reject(error)
      await fetched
      if (stop.signal.aborted) return
      const errorUpdateCount = query.state.errorUpdateCount + 1
      query.setState({
        status: 'error',
        error,
        errorUpdateCount,
        errorUpdatedAt: Date.now(),
        fetchFailureReason: error,
      })
    }

    function end(): void {
      if (!stop.signal.aborted) ended.add(query)
      stop.abort()
    }

    void read().catch(fail).then(end)
  })
}

/** A query can be on show without its stream: after it was hydrated while pending, or after `cancelQueries`. */
function keepRunning(query: Query): void {
  const isDue = (): boolean => !running.has(query) && !ended.has(query) && query.state.fetchStatus === 'idle'
  if (isDue()) queueMicrotask(() => isDue() && query.isActive() && query.fetch().catch(() => {}))
}

/** The options that make a query of a stream's latest item. */
export function live(open: Open): object {
  const isAwaitingFirst = ({ state }: Query): boolean =>
    state.data === undefined && state.fetchStatus === 'fetching'
  return {
    queryFn: (context: QueryFunctionContext) => follow(open, context),
    // An invalidation passes over a disabled query, and would otherwise wait for a first item that may never come.
    enabled: (query: Query) => !isAwaitingFirst(query),
    // TanStack asks for this at each change of the query.
    staleTime(query: Query) {
      keepRunning(query)
      return 0
    },
    refetchOnMount: (query: Query) => !running.has(query) && 'always',
    // `resume` does these, and knows a refusal from a lost connection.
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    retry: false,
  }
}

import { type AsirError, client, clients, method, resume, service, type Transport } from '@asir/core'
// The built package, since its declarations must lead to the same copy of TanStack's as a user's imports do.
import { hydration, queries } from '@asir/query'
import {
  type InfiniteData,
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

class NotFound extends Error {
  readonly status = 404
  readonly missing = 1
}
interface Issue {
  id: number
  at: Date
}
interface Page {
  items: Issue[]
  next?: number
}
declare const issue: Issue
declare const transport: Transport<false>

const Issues = service('Issues', {
  get: method
    .input(z.object({ id: z.number() }))
    .errors(NotFound)
    .run(() => issue),
  find: (id: number, deep?: boolean): Issue | undefined => (deep && id ? issue : undefined),
  count: method.run(() => Number()),
  list: method
    .input(z.object({ project: z.string(), cursor: z.number().optional() }))
    .run((): Page => ({ items: [] })),
  create: method
    .input(z.object({ title: z.string() }))
    .errors(NotFound)
    .run(() => issue),
  move: (id: number, to: string) => id + to,
  changes: method
    .input(z.object({ project: z.string().optional(), after: z.number().optional() }))
    .run(async function* () {
      yield issue
    }),
})
const app = { Issues }
const api = clients<typeof app>(transport)
const q = queries(api)
const queryClient = new QueryClient({ defaultOptions: { ...hydration, queries: { staleTime: 1 } } })

// Queries.
const got = useQuery({ ...q.Issues.get.queryOptions({ id: 1 }), staleTime: 5000 })
expectTypeOf(got.data).toEqualTypeOf<Issue | undefined>()
expectTypeOf(got.error?.status).toEqualTypeOf<number | undefined>()
expectTypeOf<Extract<typeof got.error, { missing: 1 }>>().toEqualTypeOf<NotFound>()
expectTypeOf<Extract<typeof got.error, { mayHaveRun: boolean }>>().toEqualTypeOf<AsirError>()
expectTypeOf(
  useQuery({ ...q.Issues.get.queryOptions({ id: 1 }), select: ({ at }) => at }).data,
).toEqualTypeOf<Date | undefined>()
expectTypeOf(useSuspenseQuery(q.Issues.get.queryOptions({ id: 1 })).data).toEqualTypeOf<Issue>()
expectTypeOf(useSuspenseQuery(q.Issues.find.queryOptions(1, true)).data).toEqualTypeOf<Issue | null>()
expectTypeOf(useQuery(q.Issues.get.queryOptions(issue.id ? { id: 1 } : skipToken)).data).toEqualTypeOf<
  Issue | undefined
>()
expectTypeOf(useQuery(q.Issues.count.queryOptions(skipToken)).data).toEqualTypeOf<number | undefined>()
expectTypeOf(useQueries({ queries: [q.Issues.count.queryOptions()] })[0].data).toEqualTypeOf<
  number | undefined
>()
expectTypeOf(
  await queryClient.fetchQuery(queries(client(Issues)).get.queryOptions({ id: 1 })),
).toEqualTypeOf<Issue>()
// @ts-expect-error the method's own arguments
q.Issues.get.queryOptions({ id: '1' })
// @ts-expect-error no such method
q.Issues.gett

const [one] = useSuspenseQueries({
  queries: [q.Issues.get.queryOptions({ id: 1 }), q.$with({ timeout: 1 }).Issues.count.queryOptions()],
})
expectTypeOf([one.data.id, one.error?.status]).toEqualTypeOf<(number | undefined)[]>()

// Keys and filters.
expectTypeOf(queryClient.getQueryData(q.Issues.get.queryKey({ id: 1 }))).toEqualTypeOf<Issue | undefined>()
queryClient.setQueryData(q.Issues.get.queryKey({ id: 1 }), issue)
// @ts-expect-error not its data
queryClient.setQueryData(q.Issues.get.queryKey({ id: 1 }), 'issue')
for (const filter of [
  q.$filter(),
  q.Issues.$filter(),
  q.Issues.list.$filter(),
  q.Issues.list.$filter({ cursor: 1 }),
])
  queryClient.invalidateQueries(filter)

// Pages.
const pages = q.Issues.list.infiniteQueryOptions({ project: '' }, { getNextPageParam: (page) => page.next })
expectTypeOf(useInfiniteQuery(pages).data?.pages).toEqualTypeOf<Page[] | undefined>()
expectTypeOf(useSuspenseInfiniteQuery(pages).data.pages).toEqualTypeOf<Page[]>()
expectTypeOf(queryClient.getQueryData(pages.queryKey)).toEqualTypeOf<
  InfiniteData<Page, number | undefined> | undefined
>()
queryClient.prefetchInfiniteQuery(pages)
// @ts-expect-error not its cursor
q.Issues.list.infiniteQueryOptions({ project: '' }, { getNextPageParam: () => 'next' })
// @ts-expect-error it has no cursor
q.Issues.get.infiniteQueryOptions

const needy = queries(client(service('Needy', { list: (input: { cursor: number }) => input }))).list
needy.infiniteQueryOptions({}, { initialPageParam: 1, getNextPageParam: ({ cursor }) => cursor + 1 })
// @ts-expect-error its first page needs a cursor too
needy.infiniteQueryOptions({}, { getNextPageParam: ({ cursor }) => cursor + 1 })

// Mutations.
const create = useMutation(q.Issues.create.mutationOptions())
expectTypeOf(create.mutateAsync({ title: '' })).toEqualTypeOf<Promise<Issue>>()
expectTypeOf<Extract<typeof create.error, { missing: 1 }>>().toEqualTypeOf<NotFound>()
// @ts-expect-error the method's own argument
create.mutate({ title: 1 })
useMutation(q.Issues.count.mutationOptions()).mutate()
useMutation(
  q.Issues.create.mutationOptions({
    onMutate: ({ title }) => ({ before: title }),
    onError: (error, _, context) =>
      expectTypeOf([error.status, context?.before]).toEqualTypeOf<(string | number | undefined)[]>(),
  }),
)
useMutation({ ...q.Issues.create.mutationOptions(), onSuccess: ({ at }, { title }) => at.getTime() + title })
useMutation(q.Issues.move.mutationOptions({ spread: true })).mutate([1, 'done'])
// @ts-expect-error a method of two arguments needs `spread`
q.Issues.move.mutationOptions()

// Streams.
expectTypeOf(useQuery(q.Issues.changes.liveOptions({ project: '' })).data).toEqualTypeOf<Issue | undefined>()
q.Issues.changes.liveOptions((last) => ({ after: last?.id }))
// @ts-expect-error a stream is no query's data
q.Issues.changes.queryOptions
// @ts-expect-error only a stream is live
q.Issues.get.liveOptions
for await (const change of resume((last) => api.Issues.changes({ after: last?.id })))
  expectTypeOf(change).toEqualTypeOf<Issue>()
resume<Issue>((last) => api.Issues.changes({ after: last?.at.getTime() }))
resume((last?: Issue) => api.Issues.changes({ after: last?.at.getTime() }))
// @ts-expect-error with its type, `last` is checked
resume((last?: Issue) => api.Issues.changes({ after: last?.idd }))

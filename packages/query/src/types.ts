import type { AsirError, CallOptions, ErrorOf } from '@asir/core'
import type {
  DataTag,
  GetNextPageParamFunction,
  GetPreviousPageParamFunction,
  InfiniteData,
  MutationObserverOptions,
  QueryFunction,
  QueryKey,
  SkipToken,
} from '@tanstack/query-core'

/** What a call can fail with: a class that its method declares, a failure of ASIR, or another, such as a `StatusError`. */
export type CallError<Method> = ErrorOf<Method> | AsirError | (Error & { readonly status?: number })

/** A key whose type tells `getQueryData` and `setQueryData` what is stored under it. */
export type TaggedKey<Data, Failure> = DataTag<QueryKey, Data, Failure>

/** For `invalidateQueries` and the like. */
export interface Filter {
  queryKey: QueryKey
}

/** Neither is ever set. TanStack's hooks infer the type of `error` from one or the other. */
interface Failing<Failure> {
  retryDelay?: number | ((failureCount: number, error: Failure) => number)
  throwOnError?: boolean | ((error: Failure) => boolean)
}

/** What `queryOptions` and `liveOptions` give. */
export interface QueryOptions<Data, Failure, Skip = never> extends Failing<Failure> {
  queryKey: TaggedKey<Data, Failure>
  queryFn: QueryFunction<Data> | Skip
}

interface Paging<Page, Cursor> {
  getNextPageParam: GetNextPageParamFunction<Cursor, Page>
  getPreviousPageParam?: GetPreviousPageParamFunction<Cursor, Page>
  /** Default: the input's own `cursor`, if it has one. */
  initialPageParam?: Cursor
  maxPages?: number
}

/** A method that needs a cursor needs one for its first page too. */
type PagingFrom<Page, Cursor> = Paging<Page, Cursor> &
  (undefined extends Cursor ? unknown : { initialPageParam: Cursor })

/** What `infiniteQueryOptions` gives. */
export interface InfiniteOptions<Page, Cursor, Failure, Skip = never>
  extends Paging<Page, Cursor>,
    Failing<Failure> {
  queryKey: TaggedKey<InfiniteData<Page, Cursor>, Failure>
  queryFn: QueryFunction<Page, QueryKey, Cursor> | Skip
  initialPageParam: Cursor
}

/** What `mutationOptions` gives. */
export interface MutationOptions<Data, Failure, Variables, Context = unknown>
  extends MutationObserverOptions<Data, Failure, Variables, Context> {
  mutationKey: QueryKey
  mutationFn: (variables: Variables) => Promise<Data>
}

type Given<Data, Failure, Variables, Context> = Omit<
  MutationObserverOptions<Data, Failure, Variables, Context>,
  'mutationFn'
>

/** TanStack cannot store undefined, so that arrives as null. */
type Stored<Value> = unknown extends Value ? Value : Value extends void ? null : Value

// biome-ignore lint/suspicious/noConfusingVoidType: with void, `mutate()` needs no argument
type VariablesOf<Args extends unknown[]> = Args extends [] ? void : [] extends Args ? Args[0] | void : Args[0]

/** What every method has. */
export interface Mutations<Args extends unknown[], Value, Failure> {
  mutationKey(): QueryKey
  /** With `spread`, the variables are the list of the method's arguments. */
  mutationOptions<Context = unknown>(
    options: Given<Value, Failure, Args, Context> & { spread: true },
  ): MutationOptions<Value, Failure, Args, Context>
  /** The variables are the method's one argument. It also takes TanStack's options, such as `onSuccess`. */
  mutationOptions<Context = unknown>(
    ...options: Args extends [unknown, unknown, ...unknown[]]
      ? [options: { spread: true }]
      : [options?: Given<Value, Failure, VariablesOf<Args>, Context>]
  ): MutationOptions<Value, Failure, VariablesOf<Args>, Context>
}

/** What a method has unless it is a stream. */
export interface Reads<Args extends unknown[], Data, Failure> {
  queryKey(...args: Args): TaggedKey<Data, Failure>
  /** Takes the method's own arguments. */
  queryOptions(...args: Args): QueryOptions<Data, Failure>
  /** With `skipToken` in their place, the query waits. */
  queryOptions(...args: SkippingFirst<Args>): QueryOptions<Data, Failure, SkipToken>
}

type SkippingFirst<Args extends unknown[]> = Args extends [unknown?, ...infer Rest]
  ? [first: Args[0] | SkipToken, ...rest: Rest]
  : Args | [SkipToken]

/** What a method has if its input has a `cursor`. */
export interface Pages<Input, Cursor, Page, Failure> {
  infiniteQueryKey(input: Input): TaggedKey<InfiniteData<Page, Cursor>, Failure>
  /** Calls the method with `input`, and with each page's parameter as its `cursor`. */
  infiniteQueryOptions(input: Input, paging: PagingFrom<Page, Cursor>): InfiniteOptions<Page, Cursor, Failure>
  infiniteQueryOptions(
    input: Input | SkipToken,
    paging: PagingFrom<Page, Cursor>,
  ): InfiniteOptions<Page, Cursor, Failure, SkipToken>
}

type PagesIfCursor<Input, Page, Failure> = Input extends object
  ? 'cursor' extends keyof Input
    ? Pages<Omit<Input, 'cursor'> & { cursor?: Input['cursor'] }, Input['cursor'], Page, Failure>
    : unknown
  : never

/** What a stream has. */
export interface Streams<Args extends unknown[], Item, Failure> {
  liveKey(...args: Args): TaggedKey<Item, Failure>
  /** Makes the argument anew for each connection, from the last item, so that the stream can go on after it. */
  liveOptions(input: (last: Item | undefined) => Args[0]): QueryOptions<Item, Failure>
  /** A query whose data is the stream's latest item. It connects again whenever its connection is lost. */
  liveOptions(...args: Args): QueryOptions<Item, Failure>
  liveOptions(...args: SkippingFirst<Args>): QueryOptions<Item, Failure, SkipToken>
}

type Fetching<Args extends unknown[], Value, Failure> = Reads<Args, Stored<Value>, Failure> &
  ([NonNullable<Args[0]>] extends [never]
    ? unknown
    : [NonNullable<Args[0]>] extends [object]
      ? PagesIfCursor<NonNullable<Args[0]>, Stored<Value>, Failure>
      : unknown)

/** The options and keys of one method. A stream has those that are `live`, and any other method the rest. */
export type MethodQueries<Method> = Method extends (...args: infer Args) => PromiseLike<infer Value>
  ? Mutations<Args, Value, CallError<Method>> & {
      /** Matches the method's queries, or those whose arguments hold these. */
      $filter(...args: { [Index in keyof Args]?: Partial<Args[Index]> }): Filter
    } & (unknown extends Value
        ? Fetching<Args, Value, CallError<Method>>
        : [Value] extends [never]
          ? Fetching<Args, Value, CallError<Method>>
          : [Value] extends [AsyncIterable<infer Item>]
            ? Streams<Args, Stored<Item>, CallError<Method>>
            : Fetching<Args, Value, CallError<Method>>)
  : never

/** Those of each method of one service. */
export type ServiceQueries<Client> = {
  readonly [Name in keyof Client as Exclude<Name, `$${string}`>]: MethodQueries<Client[Name]>
} & {
  /** Matches the service's queries. */
  $filter(): Filter
  /** The same, with the same keys, for calls that have these options. */
  $with(options: Omit<CallOptions, 'oneWay'>): ServiceQueries<Client>
}

/** What `queries` gives, for one service's client or for those of several. */
export type Queries<Api> = Api[Exclude<keyof Api, `$${string}`>] extends (...args: never[]) => unknown
  ? ServiceQueries<Api>
  : { readonly [Name in keyof Api as Exclude<Name, `$${string}`>]: ServiceQueries<Api[Name]> } & {
      /** Matches every query of these clients. */
      $filter(): Filter
      /** The same, with the same keys, for calls that have these options. */
      $with(options: Omit<CallOptions, 'oneWay'>): Queries<Api>
    }

import { AsirError, type CallOptions, quote, receiverOf, serviceName } from '@asir/core'
import type { QueryFunctionContext } from '@tanstack/query-core'
import { argumentsKey } from './keys.js'
import { live } from './live.js'
import type { Queries } from './types.js'

/** The second argument of `queries`. */
export interface QueriesOptions {
  /** Abort a query's call when nothing shows it any more. In a page, each such query then has a request of its own. */
  abortOnUnmount?: boolean
  /** The first part of every key. Give each server its own, if two have a service of the same name. Default `asir`. */
  prefix?: string
}

type Call = (...args: unknown[]) => Promise<unknown>
type AnyClient = Record<string, Call> & { $with(options: CallOptions): AnyClient }
type Fields = Record<string, unknown>

/** An object with these members, and with one that `make` gives for any other name. */
function lazily(own: Fields, make: (name: string) => unknown): object {
  const made = new Map<string, unknown>()
  return new Proxy(own, {
    get(_, name) {
      // `await`, React and inspectors look for the last of these.
      if (typeof name === 'symbol' || name in own || /^(then$|toJSON$|[$@_])/.test(name))
        return Reflect.get(own, name)
      if (!made.has(name)) made.set(name, make(name))
      return made.get(name)
    },
  })
}

/** TanStack's `skipToken` is known by its kind, so that no copy of TanStack is loaded here. */
const isSkipped = (args: readonly unknown[]): boolean =>
  typeof args[0] === 'symbol' && Symbol.keyFor(args[0]) === undefined

function methodQueries(
  client: AnyClient,
  name: string,
  path: readonly unknown[],
  options: QueriesOptions,
): object {
  const key = (kind: string, args: readonly unknown[]): unknown[] => [
    ...path,
    isSkipped(args) ? null : argumentsKey(args),
    kind,
  ]
  const call = (args: unknown[], signal?: AbortSignal): Promise<unknown> =>
    ((signal ? client.$with({ signal }) : client)[name] as Call)(...args)
  // TanStack takes undefined for a mistake. It aborts a query only if its signal has been read.
  const read = async (args: unknown[], context: QueryFunctionContext): Promise<unknown> =>
    (await call(args, options.abortOnUnmount ? context.signal : undefined)) ?? null
  const liveArguments = (args: unknown[], last?: unknown): unknown[] =>
    typeof args[0] === 'function' ? [args[0](last)] : args

  return {
    queryKey: (...args: unknown[]) => key('query', args),
    queryOptions: (...args: unknown[]) => ({
      queryKey: key('query', args),
      queryFn: isSkipped(args) ? args[0] : (context: QueryFunctionContext) => read(args, context),
    }),
    infiniteQueryKey: (input: unknown) => key('infinite', [input]),
    infiniteQueryOptions: (input: Fields, more: Fields) => ({
      initialPageParam: input?.cursor,
      ...more,
      queryKey: key('infinite', [input]),
      queryFn: isSkipped([input])
        ? input
        : (context: QueryFunctionContext) =>
            read(
              [context.pageParam === undefined ? { ...input } : { ...input, cursor: context.pageParam }],
              context,
            ),
    }),
    liveKey: (...args: unknown[]) => key('live', liveArguments(args)),
    liveOptions: (...args: unknown[]) => ({
      queryKey: key('live', liveArguments(args)),
      ...(isSkipped(args)
        ? { queryFn: args[0] }
        : live((last, signal) => call(liveArguments(args, last), signal) as Promise<AsyncIterable<unknown>>)),
    }),
    mutationKey: () => path,
    mutationOptions: ({ spread, ...more }: Fields = {}) => ({
      mutationKey: path,
      ...more,
      // It takes only its variables, and not the context that TanStack passes after them.
      mutationFn: (variables: unknown) =>
        call(spread ? (variables as unknown[]) : variables === undefined ? [] : [variables]),
    }),
    $filter: (...args: unknown[]) => ({ queryKey: args.length > 0 ? [...path, argumentsKey(args)] : path }),
  }
}

function serviceQueries(client: AnyClient, given: string, options: QueriesOptions): object {
  const receiver = receiverOf(client) ?? given
  const service =
    typeof receiver === 'string' ? receiver : [serviceName({ receiver }), ...argumentsKey([receiver])]
  const path = [options.prefix ?? 'asir', service]
  const own = {
    $filter: () => ({ queryKey: path }),
    $with: (more: CallOptions) => serviceQueries(client.$with(more), given, options),
  }
  return lazily(own, (name) => methodQueries(client, name, [...path, name], options))
}

/** TanStack Query's options and keys for each method. It takes what `clients` gives, or one service's client. */
export function queries<Api extends object>(api: Api, options: QueriesOptions = {}): Queries<Api> {
  if (Object(api) !== api)
    throw new AsirError('invalid', `queries takes what clients() or client() gave, not ${quote(api)}`)
  if (receiverOf(api)) return serviceQueries(api as AnyClient, '', options) as Queries<Api>
  const own = {
    $filter: () => ({ queryKey: [options.prefix ?? 'asir'] }),
    $with: (more: CallOptions) =>
      queries(
        lazily({}, (name) => (api as Record<string, AnyClient>)[name]?.$with(more)),
        options,
      ),
  }
  return lazily(own, (name) => {
    const client: unknown = Reflect.get(api, name)
    if (typeof client === 'function')
      throw new AsirError(
        'invalid',
        'queries takes a client, and not the service itself; pass client(Service, transport)',
      )
    return client && serviceQueries(client as AnyClient, name, options)
  }) as Queries<Api>
}

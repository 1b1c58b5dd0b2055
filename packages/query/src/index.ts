export { hydration } from './hydration.js'
export { type QueriesOptions, queries } from './queries.js'
export type {
  CallError,
  Filter,
  InfiniteOptions,
  MethodQueries,
  MutationOptions,
  Queries,
  QueryOptions,
  ServiceQueries,
  TaggedKey,
} from './types.js'

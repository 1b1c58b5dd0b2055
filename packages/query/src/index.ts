export { hydration } from './hydration.js'
export { type QueriesOptions, queries } from './queries.js'
export type {
  CallError,
  Filter,
  InfiniteOptions,
  MethodQueries,
  MutationOptions,
  Mutations,
  Pages,
  Queries,
  QueryOptions,
  Reads,
  ServiceQueries,
  Streams,
  TaggedKey,
} from './types.js'

export { type PostgresOptions, type PostgresTransport, postgres } from './postgres.js'
export { type PostgresStore, type PostgresStoreOptions, postgresStore } from './postgres-store.js'
export { type SchemaSqlOptions, schemaSql } from './schema/migrations.js'
export type { PGliteLike, PoolLike, PostgresTarget, Queryable } from './target.js'

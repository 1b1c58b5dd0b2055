/** A Pool of `pg`. */
export interface PoolLike {
  readonly options: object
  readonly totalCount: number
  emit(event: 'connect', client: unknown): unknown
}

/** A PGlite. */
export interface PGliteLike {
  readonly closed: boolean
  readonly waitReady: Promise<void>
  isInTransaction(): boolean
  query(text: string, values?: unknown[], options?: object): Promise<{ rows: unknown[] }>
}

import { AsirError } from '@asir/core'

/** Numbers may come as text, and no other types are selected. */
export type Row = Readonly<Record<string, string | number | null>>

export type Values = readonly (string | number | null | undefined)[]

/** Runs one statement in a transaction of its own. It throws an AsirError if the server refused it. */
export type Query = (text: string, values?: Values) => Promise<readonly Row[]>

export type Notice = readonly [channel: string, payload: string]

/** One connection, to a server or to a PGlite. */
export interface Link {
  readonly query: Query
  /** False where nothing can be heard, as behind a pooler. */
  listen(channel: string, onNotice: (payload: string) => void): Promise<boolean>
  notify(notices: readonly Notice[]): Promise<unknown>
  close(): unknown
}

/** The class of errors for a value that the database cannot hold. */
export const BAD_DATA = '22'
export const IN_FAILED_TRANSACTION = '25P02'

export const asTexts = (values: Values): (string | null)[] =>
  values.map((value) => (value === undefined || value === null ? null : String(value)))

/** The server's own error, which a query builder may have wrapped. */
function serverError(error: unknown): (Error & { code: string }) | undefined {
  for (let depth = 0, at = error; depth < 4 && at instanceof Object; depth++, at = Reflect.get(at, 'cause'))
    if ('severity' in at && 'code' in at && /^\w{5}$/.test(String(at.code))) return at as never
  return undefined
}

export const sqlState = (error: unknown): string => serverError(error)?.code ?? ''

/** An AsirError, where the statement certainly had no effect. The classes 08 and 57P end the connection at any moment. */
export function asRefusal(error: unknown): unknown {
  const cause = serverError(error)
  if (!cause || error instanceof AsirError || /^(08|57P|XX)/.test(cause.code)) return error
  return new AsirError(
    cause.code.startsWith(BAD_DATA) ? 'invalid' : 'unavailable',
    `PostgreSQL refused: ${cause.message}`,
    { cause },
  )
}

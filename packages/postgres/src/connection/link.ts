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
  /** False behind a pooler. It is known once a statement has run. */
  readonly canListen: boolean
  /** False where nothing can be heard. */
  listen(channel: string, onNotice: (payload: string) => void): Promise<boolean>
  unlisten?(channel: string): Promise<unknown>
  /** Only an answer can show that the connection, or the one that listens for it, has not gone silent. */
  ping(): Promise<unknown>
  /** Its server may no longer be the right one, so connections that it shares are replaced. */
  doubt?(): void
  notify(notices: readonly Notice[]): Promise<unknown>
  close(): unknown
}

/** The class of errors for a value that the database cannot hold. */
export const BAD_DATA = '22'
export const IN_FAILED_TRANSACTION = '25P02'

export const asTexts = (values: Values): (string | null)[] =>
  values.map((value) => (value === undefined || value === null ? null : String(value)))

type ServerError = Error & { code: string }

const field = (value: unknown, ...path: string[]): unknown =>
  path.reduce((at, name) => (at ? Reflect.get(Object(at), name) : undefined), value)

const isState = (code: unknown): code is string => typeof code === 'string' && /^\w{5}$/.test(code)

/** Prisma keeps the server's code and message, and drops its error. */
function fromPrisma(error: unknown): ServerError | undefined {
  const [own, adapted] = [field(error, 'code'), field(error, 'meta', 'driverAdapterError', 'cause') ?? error]
  const [code, message] =
    [
      [field(adapted, 'originalCode'), field(adapted, 'originalMessage')],
      [own === 'P2010' && field(error, 'meta', 'code'), field(error, 'meta', 'message')],
      [own === 'P2034' && '40001', field(error, 'message')],
    ].find(([state]) => isState(state)) ?? []
  if (!isState(code)) return undefined
  return Object.assign(new Error(String(message), { cause: error }), { code, severity: 'ERROR' })
}

/** The server's own error, which a query builder may have wrapped. */
function serverError(error: unknown): ServerError | undefined {
  for (let depth = 0, at = error; depth < 6 && at; depth++) {
    const found = field(at, 'severity') && isState(field(at, 'code')) ? (at as ServerError) : fromPrisma(at)
    if (found) return found
    at = field(at, 'cause') ?? field(at, 'original') ?? field(at, 'driverError')
  }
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

import { AsirError, quote } from '@asir/core'
import type { Query } from '../connection/link.js'
import { checkSchema, DEFAULT_NAME } from '../names.js'

/** Which schema holds the tables. In an address, `schema` may be Prisma's name for the application's own. */
export interface SchemaChoice {
  /** As the option or the address gave it. */
  readonly given: string
  /** It may change once, in `settle`. */
  readonly name: string
  readonly isSettled: boolean
  settle(query: Query): Promise<void>
}

const TABLES = `select relname::text as name
  from pg_catalog.pg_class join pg_catalog.pg_namespace on pg_namespace.oid = relnamespace
  where nspname::text = $1::text and relkind in ('r', 'p') order by relname <> 'asir_version', relname limit 1`

export function chooseSchema(option: string | undefined, inAddress: string | undefined): SchemaChoice {
  const given = checkSchema(option ?? inAddress)
  const isSettled = given === DEFAULT_NAME || given === option
  const choice = {
    given,
    isSettled,
    name: given === 'public' && !isSettled ? DEFAULT_NAME : given,
    async settle(query: Query): Promise<void> {
      if (choice.isSettled) return
      const [table] = await query(TABLES, [given])
      // Another connection may have settled it meanwhile, and be at work there.
      if (choice.isSettled) return
      if (table?.name === 'asir_version') choice.name = given
      else if (table && given !== 'public')
        throw new AsirError(
          'invalid',
          `the address's schema ${quote(given)} holds other tables, such as ${quote(table.name)}; ` +
            `set the option schema: '${DEFAULT_NAME}' to keep the queue apart, or to ${quote(given)} to share it`,
        )
      choice.isSettled = true
    },
  }
  return choice
}

import '@asir/core/bundled'
import { AsirError, checkOptions, quote } from '@asir/core'
import pg from 'pg'
import type { Query } from '../connection/link.js'
import { checkSchema, identifier } from '../names.js'
import { BOARD } from './board.js'
import { FUNCTIONS, REVISION, STORED_REVISION } from './functions.js'
import { TABLES } from './tables.js'

/** The options of `schemaSql`. */
export interface SchemaSqlOptions {
  /** Default `asir`. */
  schema?: string
  /** The version that the database has. Default 0, which is none. */
  from?: number
}

const VERSION_TABLE = `
create table $schema.asir_version (version int primary key);
insert into $schema.asir_version values (0);
`

/**
 * Each leads to the next version of the tables, and one that was released never changes. A release refuses a version
 * that it does not know, so what it can ignore belongs with the functions.
 */
const MIGRATIONS: readonly string[] = [VERSION_TABLE + TABLES, BOARD]

export const VERSION = MIGRATIONS.length

function inSchema(schema: string, text: string): string {
  const name = identifier(schema)
  // A name in a literal has no escapes of its own.
  const serials = pg.escapeLiteral(`${pg.escapeIdentifier(schema)}.serials`)
  return text.replace(/\$schema|\$serials/g, (mark) => (mark === '$schema' ? name : serials))
}

const migration = (schema: string, from: number): string =>
  inSchema(schema, `${MIGRATIONS[from]}\nupdate $schema.asir_version set version = ${from + 1};\n`)

/** The SQL that makes or upgrades the schema, for a team that runs its own migrations. Run it in one transaction. */
export function schemaSql(options: SchemaSqlOptions = {}): string {
  checkOptions('schemaSql', options, { schema: 1, from: 1 })
  const [schema, { from = 0 }] = [checkSchema(options.schema), options]
  if (!Number.isInteger(from) || from < 0 || from > VERSION)
    throw new AsirError('invalid', `from must be a version between 0 and ${VERSION}, not ${quote(from)}`)
  const steps = MIGRATIONS.slice(from).map((_, index) => migration(schema, from + index))
  const first = from === 0 ? `create schema if not exists ${identifier(schema)};\n` : ''
  return `-- The schema of @asir/postgres, from version ${from} to ${VERSION}.\n${first}${steps.join('')}${inSchema(schema, FUNCTIONS)}`
}

// It reads the catalogue itself, because a session's cache may not know yet what another has just made.
const hasVersion = (schema: string): string => `exists(
  select from pg_catalog.pg_class join pg_catalog.pg_namespace on pg_namespace.oid = relnamespace
  where relname = 'asir_version' and nspname::text = ${schema})`

/** One statement, so that it is one transaction behind any pooler. Whoever gets the lock second finds nothing to do. */
function lockedMigration(schema: string): string {
  const [name, literal] = [identifier(schema), pg.escapeLiteral(schema)]
  const steps = MIGRATIONS.map(
    (_, from) => `if _version <= ${from} then execute ${pg.escapeLiteral(migration(schema, from))}; end if;`,
  )
  return `do ${pg.escapeLiteral(`
    declare _version int := 0;
    begin
      perform pg_advisory_xact_lock(hashtextextended('asir schema', 0));
      -- "if not exists" would need the right to make schemas even when this one is there.
      if not exists(select from pg_catalog.pg_namespace where nspname::text = ${literal}) then create schema ${name}; end if;
      if ${hasVersion(literal)} then select version into _version from ${name}.asir_version; end if;
      ${steps.join('\n')}
      if (select ${STORED_REVISION} from ${name}.asir_version) < ${REVISION} then
        execute ${pg.escapeLiteral(inSchema(schema, FUNCTIONS))};
      end if;
    end`)}`
}

/** The version of the tables and the revision of the functions, each 0 for none. */
export async function stateOf(query: Query, schema: string): Promise<{ version: number; revision: number }> {
  const found = await query(`select 'yes' as found where ${hasVersion('$1::text')}`, [schema])
  const text = `select version::text, ${STORED_REVISION}::text as revision from ${identifier(schema)}.asir_version`
  const [row] = found.length > 0 ? await query(text) : []
  return { version: Number(row?.version ?? 0), revision: Number(row?.revision ?? 0) }
}

export const versionOf = async (query: Query, schema: string): Promise<number> =>
  (await stateOf(query, schema)).version

/** A table or function that each version was the first to have. */
const FIRST_HAD: readonly string[] = ['jobs', 'board']

/** Puts the version's row back after the tables were emptied, as between tests. Gives the version, or 0 for none. */
export async function restoreVersion(query: Query, schema: string): Promise<number> {
  const rows = await query(
    `select name::text from pg_catalog.pg_namespace, lateral (
      select relname from pg_catalog.pg_class where relnamespace = pg_namespace.oid
      union select proname from pg_catalog.pg_proc where pronamespace = pg_namespace.oid
    ) as made(name) where nspname::text = $1::text`,
    [schema],
  )
  const has = (name: string): boolean => rows.some((row) => row.name === name)
  if (!has('asir_version')) return 0
  const table = `${identifier(schema)}.asir_version`
  await query(
    `insert into ${table} select $1::text::int where not exists(select from ${table}) on conflict do nothing`,
    [FIRST_HAD.findLastIndex(has) + 1],
  )
  return versionOf(query, schema)
}

export function wrongVersion(schema: string, version: number): AsirError {
  const [has, needs] = [
    `the schema ${quote(schema)} has version ${version}`,
    `@asir/postgres knows version ${VERSION}`,
  ]
  if (version > VERSION) return new AsirError('invalid', `${has}, and this ${needs}; upgrade the package`)
  const advice = `run the SQL of schemaSql({ from: ${version} }), or leave migrate on`
  return new AsirError(
    'invalid',
    `${version === 0 ? `the schema ${quote(schema)} is not made` : has}, and ${needs}; ${advice}`,
  )
}

const warned = new Set<string>()

/** Older functions still work, and only lack the later fixes. So a role that may not replace them goes on. */
async function replaceFunctions(query: Query, schema: string, mayMigrate: boolean): Promise<boolean> {
  try {
    if (mayMigrate) return await query(lockedMigration(schema)).then(() => true)
  } catch (error) {
    if (!(error instanceof AsirError)) throw error
  }
  if (warned.has(schema)) return false
  warned.add(schema)
  const advice = `have its owner run the SQL of schemaSql({ from: ${VERSION} })`
  console.warn(`asir: the schema ${quote(schema)} has older functions than @asir/postgres; ${advice}`)
  return false
}

/** Resolves once the schema has the version that this code knows, with the least revision that its functions have. */
export async function prepareSchema(query: Query, schema: string, mayMigrate: boolean): Promise<number> {
  const found = await stateOf(query, schema)
  if (found.version === VERSION && found.revision < REVISION)
    return (await replaceFunctions(query, schema, mayMigrate)) ? REVISION : found.revision
  if (found.version === VERSION) return found.revision
  const version = found.version || (await restoreVersion(query, schema))
  if (version < VERSION && mayMigrate) {
    await query(lockedMigration(schema)).catch((error) => {
      if (!(error instanceof AsirError)) throw error
      const text = `cannot make the schema ${quote(schema)}, whose SQL schemaSql() gives: ${error.message}`
      // Without its cause, which holds the whole of the SQL.
      throw new AsirError('unavailable', text)
    })
  }
  const made = await stateOf(query, schema)
  if (made.version !== VERSION) throw wrongVersion(schema, made.version)
  return made.revision
}

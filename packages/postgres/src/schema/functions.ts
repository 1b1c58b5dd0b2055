import { ADDITIONS } from './additions.js'
import { CLAIMING } from './claiming.js'
import { COMMON } from './common.js'
import { DEBOUNCING } from './debouncing.js'
import { GROUPS } from './groups.js'
import { JOURNAL } from './journal.js'
import { OPERATING } from './operating.js'
import { PUTTING } from './putting.js'
import { SETTLING } from './settling.js'

/**
 * Raise it with each change to a function. Every release must work with every revision, because they share a schema in
 * a rolling deploy, and a team may install a new one late. So a function keeps its parameters and its result's type.
 */
export const REVISION = 3

/** The first revision that has the tables of `ADDITIONS`. */
export const ADDITIONS_REVISION = 3

/** Replaces all the functions. The revision is kept in a comment, since releases know only the table's one column. */
export const FUNCTIONS: string = `${ADDITIONS}${COMMON}${JOURNAL}${PUTTING}${DEBOUNCING}${GROUPS}${CLAIMING}${SETTLING}${OPERATING}
comment on table $schema.asir_version is 'revision ${REVISION}';
`

/** An expression for the revision of the functions, in a query of `asir_version`. */
export const STORED_REVISION = `coalesce(substring(obj_description(tableoid, 'pg_class'), 'revision ([0-9]+)')::int, 0)`

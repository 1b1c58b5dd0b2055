import { CLAIMING } from './claiming.js'
import { COMMON } from './common.js'
import { JOURNAL } from './journal.js'
import { OPERATING } from './operating.js'
import { PUTTING } from './putting.js'
import { SETTLING } from './settling.js'

/**
 * Raise it with each change to a function. Every release must work with every revision, because they share a schema in
 * a rolling deploy, and a team may install a new one late. So a function keeps its parameters and its result's type.
 */
export const REVISION = 2

/** The first revision that has journals. */
export const JOURNAL_REVISION = 2

/** Replaces all the functions. The revision is kept in a comment, since releases know only the table's one column. */
export const FUNCTIONS: string = `${COMMON}${JOURNAL}${PUTTING}${CLAIMING}${SETTLING}${OPERATING}
comment on table $schema.asir_version is 'revision ${REVISION}';
`

/** An expression for the revision of the functions, in a query of `asir_version`. */
export const STORED_REVISION = `coalesce(substring(obj_description(tableoid, 'pg_class'), 'revision ([0-9]+)')::int, 0)`

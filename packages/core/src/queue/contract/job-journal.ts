import type { Payload } from '../../base/payload.js'
import type { Eventually } from './eventually.js'

/**
 * A list of entries for each tracked job. It outlasts the job's runs and an operator's retry, and goes with its record:
 * when that expires, is removed, or gives its id to a new job. A job without entries must store nothing for it.
 */
export interface JobJournal<Connection, Claimed> {
  /**
   * Appends each entry, in order, if its claim still holds its job, and tells for each whether it did. The check and the
   * write are atomic. After an error the entries may or may not be there.
   */
  append(
    connection: Connection,
    entries: readonly (readonly [Claimed, Payload])[],
  ): Eventually<readonly boolean[]>
  /** A job's entries, oldest first, and none for an id that is not kept. Text may come back as its bytes. */
  read(connection: Connection, id: string): Eventually<readonly Payload[]>
}

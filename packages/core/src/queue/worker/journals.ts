import type { Payload } from '../../base/payload.js'
import type { JobJournal } from '../contract/job-journal.js'
import type { ClaimedJob, Visit } from '../contract/queue-driver.js'
import type { Journals } from './job-types.js'
import type { Outages } from './outages.js'
import type { HeldJob } from './worker-state.js'

/** Entries that come while a write is under way share the next. */
export function journals<Connection, Claimed extends ClaimedJob>(
  journal: JobJournal<Connection, Claimed>,
  withConnection: Visit<Connection>,
  outages: Outages,
): Journals {
  const unsent: (readonly [Claimed, Payload])[] = []
  let nextWrite: Promise<readonly boolean[]> | undefined
  let lastWrite: Promise<unknown> = Promise.resolve()

  function write(): Promise<readonly boolean[]> {
    const entries = unsent.splice(0)
    nextWrite = undefined
    return withConnection((connection) => journal.append(connection, entries))
  }

  return {
    read: ({ tracked }) => withConnection((connection) => journal.read(connection, tracked?.id as string)),
    async append(job, entry) {
      const index = unsent.push([(job as HeldJob<Connection, Claimed>).claimed, entry]) - 1
      if (!nextWrite) {
        nextWrite = lastWrite.then(write)
        lastWrite = nextWrite.catch(outages.report)
      }
      return (await nextWrite)[index] === true
    },
  }
}

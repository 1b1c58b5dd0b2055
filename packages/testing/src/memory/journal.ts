import type { JobJournal, JournalWrite } from '@asir/core/driver'
import { jobRules } from '@asir/core/driver'
import type { Broker, Claim } from './broker.js'
import type { Entry } from './entry.js'

export function journal(broker: Broker): JobJournal<unknown, Claim> {
  function heldBy(claim: Claim): Entry | undefined {
    const entry = claim.tracked && broker.find(claim.tracked.id)
    return entry && jobRules.holds(entry, claim) ? entry : undefined
  }

  function write({
    job,
    entries,
    replaces,
    takes = [],
    children = [],
    clearsCrashes,
  }: JournalWrite<Claim>): boolean {
    const entry = heldBy(job)
    if (!entry) return false
    if (replaces || !entry.journal) entry.journal = []
    entry.journal.push(...entries)
    const taken = new Set(takes)
    if (taken.size > 0) entry.letters = entry.letters?.filter(({ id }) => !taken.has(id))
    if (clearsCrashes) entry.crashes = 0
    for (const child of children) {
      const other = (child.queue ?? broker) as Broker
      other.put(child, (letter) => broker.post(entry, letter))
    }
    for (const queue of new Set(children.map((child) => (child.queue ?? broker) as Broker))) queue.wake()
    return true
  }

  return {
    append: (_, writes) => writes.map(write),
    read: (_, id) => [...(broker.find(id)?.journal ?? [])],
    mailboxes: {
      // Any queue in this process can reach another's jobs.
      broker: 'memory',
      queue: broker,
      open: (_, jobs, most) =>
        jobs.map(heldBy).map((entry) => {
          if (!entry) return undefined
          entry.mailbox = 'open'
          return { entries: [...(entry.journal ?? [])], letters: entry.letters?.slice(0, most) ?? [] }
        }),
      read: (_, jobs, most) => jobs.map(({ entry }) => entry.letters?.slice(0, most) ?? []),
      post(_, id, payload) {
        const entry = broker.find(id)
        return (
          entry !== undefined &&
          broker.post(entry, { kind: payload === undefined ? 'cancel' : 'event', payload })
        )
      },
    },
  }
}

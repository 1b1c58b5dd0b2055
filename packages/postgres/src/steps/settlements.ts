import type { Settlement } from '@asir/core/driver'
import type { Connection } from '../connection/connector.js'
import { type Claim, type Claimer, type ClaimNote, claimsOf, keysOf } from './claimer.js'
import { isChild } from './records.js'
import { inboxChannel } from './replies.js'
import { asciiJson, optional, type Setup, storedWait, toStored } from './setup.js'

const LONGEST_TEXT = 10_000
// One statement's JSON must fit in a string, and in the server's memory.
const MOST_BYTES = 16 * 2 ** 20

/** Undefined for a plain job that is done, whose row goes. */
function stateAfter(settlement: Settlement<Claim>): string | undefined {
  if (settlement.kind === 'later') return settlement.wait > 0 ? 'delayed' : 'ready'
  if (settlement.kind === 'failed' && settlement.cancelled) return 'cancelled'
  return settlement.kind === 'done' && !settlement.job.tracked ? undefined : settlement.kind
}

/** A plain job's failure also says what its caller was told, which `forwardable` may have masked. */
function failureOf(settlement: Settlement<Claim>): string | undefined {
  const { job, notes } = settlement
  if (job.tracked || settlement.kind !== 'failed') return notes?.failure
  const { name, message } = settlement.exception
  return JSON.stringify({
    ...JSON.parse(notes?.failure ?? '{}'),
    told: `${name}: ${message.slice(0, LONGEST_TEXT)}`,
  })
}

function toSettlementRow(settlement: Settlement<Claim>): string {
  const { job, notes, reply } = settlement
  const failure = failureOf(settlement)
  return JSON.stringify({
    seq: job.seq,
    claim: job.claim,
    retries: job.retries,
    state: stateAfter(settlement),
    wait: settlement.kind === 'later' ? storedWait(settlement.wait) : undefined,
    failed: failure !== undefined || (settlement.kind === 'later' && settlement.failed) || undefined,
    failure: optional(failure, asciiJson),
    progress: optional(notes?.progress, toStored),
    outcome: optional(notes?.outcome, toStored),
    mailbox: settlement.mailbox,
    inbox: reply?.inbox,
    reply: reply && toStored(reply.body),
  })
}

export async function settle(
  setup: Setup,
  connection: Connection,
  settlements: readonly Settlement<Claim>[],
  claimer: Claimer,
): Promise<void> {
  const { queue } = setup
  const jobs: Claim[] = []
  const done: number[] = []
  const rows: string[] = []
  const notes = new Map<Claim, ClaimNote>()
  const writes: Promise<unknown>[] = []
  const write = (): number =>
    writes.push(
      claimer.settle(connection, [
        claimsOf(jobs.splice(0), notes),
        `{${done.splice(0)}}`,
        `[${rows.splice(0)}]`,
      ]),
    )
  let bytes = 0
  for (const settlement of settlements) {
    jobs.push(settlement.job)
    if (settlement.kind === 'later') claimer.scanAgain()
    const hold =
      settlement.kind === 'later' && settlement.holdsGroup ? storedWait(settlement.wait) : undefined
    if (hold !== undefined || settlement.mailbox)
      notes.set(settlement.job, { hold, heed: settlement.mailbox !== undefined })
    if (stateAfter(settlement) === undefined && !settlement.reply) done.push(settlement.job.seq)
    else {
      const row = toSettlementRow(settlement)
      rows.push(row)
      bytes += row.length
    }
    if (bytes < MOST_BYTES) continue
    write()
    bytes = 0
  }
  if (jobs.length > 0) write()
  await Promise.all(writes)

  const inboxes = new Set<string>()
  for (const { reply } of settlements) if (reply) inboxes.add(reply.inbox)
  for (const inbox of inboxes) connection.notify(inboxChannel(setup, inbox), '', true)
  connection.notifyKeys(setup.changeChannel, keysOf(settlements.map(({ job }) => job)))
  if (settlements.some(({ job }) => job.tracked && isChild(job.replyTo)))
    connection.notify(setup.workChannel, '')
  if (settlements.some(({ kind, job }) => kind === 'later' || job.groupKey !== '')) {
    connection.notify(setup.workChannel, queue)
    claimer.wakeup.wakeAll()
  }
}

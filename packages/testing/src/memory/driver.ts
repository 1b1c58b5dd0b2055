import { onAbort, type QueueCounts } from '@asir/core'
import {
  type Board,
  changeByRules,
  type JobSteps,
  type JobWrite,
  jobRules,
  type QueueDriver,
} from '@asir/core/driver'
import type { Broker, Claim, Worker } from './broker.js'
import { countsOf, cursorOf, type Entry, toRecord } from './entry.js'
import { groupSteps } from './groups.js'
import { journal } from './journal.js'
import { scheduleSteps } from './schedule-steps.js'

interface Connection {
  readonly inbox: string | undefined
  readonly closed: AbortController
}

// Every change is announced, so reading again only finds the records that have expired.
const REREAD = 1000

const counts = (broker: Broker, tracked: boolean): QueueCounts =>
  countsOf((state) => broker.inState(state, tracked))

function board({ clock }: Broker): Board<Connection> {
  const notes = new Map<string, string>()
  return {
    post(_, worker, text) {
      notes.set(worker, text)
      return clock.now()
    },
    read: () => ({ now: clock.now(), notes: [...notes.values()] }),
  }
}

function jobSteps(broker: Broker): JobSteps<Connection, Claim, Worker> {
  const { clock } = broker
  const read = (_: Connection, ids: readonly string[], withPayload: boolean) =>
    ids.map((id) => broker.find(id)).map((entry) => entry && toRecord(entry, clock.now(), withPayload))

  function write(_: Connection, writes: readonly JobWrite[]): boolean[] {
    const made = writes.map(({ id, changes, ...guard }) => {
      const [entry, now] = [broker.find(id), clock.now()]
      if (!entry || !jobRules.isAsRead(entry, guard, now)) return false
      return changes ? broker.update(entry, changes(now)) : broker.remove(entry)
    })
    broker.wake()
    return made
  }

  const change = changeByRules({ read, write })

  return {
    limits: true,
    debounces: true,
    groups: groupSteps(broker),
    skips: true,
    read,
    list: (_, state, limit, after = '') =>
      broker
        .inState(state, true)
        .filter((entry) => cursorOf(entry, clock.now()) > after)
        .slice(0, limit)
        .map((entry) => toRecord(entry, clock.now(), true)),
    listPlain: (_, state, limit, skip = 0) =>
      broker
        .inState(state, false)
        .slice(skip, skip + limit)
        .map(({ payload }) => payload),
    counts: () => counts(broker, true),
    change,
    promote: (connection, ids) => change(connection, 'promote', ids),
    report(_, reports) {
      for (const [claim, progress] of reports)
        if (jobRules.holds(claim.entry, claim)) broker.update(claim.entry, { progress })
    },
    journal: journal(broker),
    watch(_, onChange, stop) {
      const watcher = (ids: readonly string[]): void => onChange(ids)
      broker.watchers.add(watcher)
      onAbort(stop, () => broker.watchers.delete(watcher))
      return REREAD
    },
    pause(_, paused) {
      broker.paused = paused ?? broker.paused
      broker.wake()
      return broker.paused
    },
    ...scheduleSteps(broker),
  }
}

export function memoryDriver(broker: Broker, address: string): QueueDriver<Connection, Claim, Worker> {
  const { inboxes } = broker

  /** A failed plain job's id is its stamp. */
  function takeFailed(id: string): Entry | undefined {
    const entry = broker.inState('failed', false).find(({ stamp }) => stamp === id)
    return entry && broker.remove(entry) ? entry : undefined
  }

  return {
    address,
    connect({ inbox }) {
      if (inbox) inboxes.set(inbox, [])
      return { inbox, closed: new AbortController() }
    },
    disconnect({ inbox, closed }) {
      if (inbox) inboxes.delete(inbox)
      closed.abort()
    },
    put(_, jobs) {
      const ids = jobs.map((job) => broker.put(job))
      broker.wake()
      return ids
    },
    join: ({ limits }) => broker.join(limits),
    leave: (_, worker) => broker.leave(worker),
    claim(_, most, worker) {
      const claims: Claim[] = []
      while (claims.length < most) {
        const claim = broker.claim(worker)
        if (!claim) break
        claims.push(claim)
      }
      return claims
    },
    wait: (_, { signal }, worker) => broker.until(() => broker.next(worker) !== undefined, signal),
    settle(_, settlements) {
      for (const settlement of settlements) broker.settle(settlement)
      broker.wake()
    },
    async collect({ closed }, inbox) {
      await broker.until(() => inboxes.get(inbox)?.length !== 0, closed.signal)
      return inboxes.get(inbox)?.splice(0) ?? []
    },
    counts: () => counts(broker, false),
    listFailed: (_, limit) =>
      broker
        .inState('failed', false)
        .slice(0, limit)
        .map(({ stamp, payload, error, errors, endedAt = 0 }) => ({
          id: stamp,
          payload,
          error,
          failure: errors?.at(-1)?.failure,
          failedAt: new Date(endedAt),
        })),
    retryFailed(_, id) {
      const entry = takeFailed(id)
      if (entry) broker.put({ ...entry, delay: 0 })
      broker.wake()
      return entry !== undefined
    },
    removeFailed: (_, id) => takeFailed(id) !== undefined,
    board: board(broker),
    jobs: jobSteps(broker),
  }
}

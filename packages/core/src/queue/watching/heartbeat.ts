import { nodeProcess } from '../../base/node-process.js'
import { realTime } from '../../base/real-time.js'
import { uniqueId } from '../../message/identity.js'
import { type Board, STEPS, STEPS_KEPT, type WorkerNote } from '../contract/board.js'
import type { ClaimedJob } from '../contract/queue-driver.js'
import type { Verdict } from '../contract/verdict.js'
import type { WorkerState } from '../worker/worker-state.js'

/** Posts one worker's status to its queue's board at intervals. */
export interface Heartbeat<Connection> {
  count(verdict: Verdict): void
  /** Posts the worker's last note. */
  leave(connection: Connection): Promise<unknown>
}

const EVERY = 2000
// Counts are added up this many ms after a job ends, so that the clock is not read for each job.
const TALLY_AFTER = 100
const MISSED_BEATS = 5
const KEEP = STEPS.hour * STEPS_KEPT

function hostName(): string {
  return nodeProcess?.getBuiltinModule?.('node:os').hostname() ?? 'unknown'
}

export function startHeartbeat<Connection, Claimed extends ClaimedJob, Worker>(
  { main, held, ended }: WorkerState<Connection, Claimed, Worker>,
  board: Board<Connection>,
  concurrency: number,
): Heartbeat<Connection> {
  const [id, host, started] = [uniqueId(), hostName(), realTime.now()]
  const tallies: Pick<WorkerNote, keyof typeof STEPS> = { recent: {}, hour: {} }
  /** From `realTime` to the broker's clock. */
  let offset = Date.now() - started
  let [done, failed] = [0, 0]
  let isPosting = false

  /** Adds the counts since the last call to the steps that hold the time `at`. */
  function tally(at: number): void {
    for (const name of ['recent', 'hour'] as const) {
      const [own, step] = [tallies[name], Math.floor(at / STEPS[name])]
      if (done + failed > 0) own[step] = [(own[step]?.[0] ?? 0) + done, (own[step]?.[1] ?? 0) + failed]
      for (const old of Object.keys(own).map(Number)) if (old <= step - STEPS_KEPT) delete own[old]
    }
    ;[done, failed] = [0, 0]
  }

  async function post(connection: Connection, isLast: boolean): Promise<void> {
    const at = Math.round(realTime.now() + offset)
    tally(at)
    const note: WorkerNote = {
      host,
      pid: nodeProcess?.pid ?? 0,
      startedAt: Math.round(started + offset),
      until: isLast ? 0 : at + EVERY * MISSED_BEATS,
      concurrency,
      running: Math.min(held.size, concurrency),
      ...tallies,
    }
    offset = (await board.post(connection, id, JSON.stringify(note), KEEP)) - realTime.now()
  }

  async function beat(): Promise<void> {
    if (isPosting) return
    isPosting = true
    // The worker's own loops report an outage, and bring the connection back.
    await main.current?.run((connection) => post(connection, false)).catch(() => {})
    isPosting = false
  }

  ended.addEventListener('abort', realTime.every(EVERY, beat, false))
  void beat()
  return {
    count(verdict) {
      if (verdict.kind === 'later' ? !verdict.failed : verdict.kind === 'failed' && verdict.cancelled) return
      if (done + failed === 0) realTime.after(TALLY_AFTER, () => tally(realTime.now() + offset), false)
      if (verdict.kind === 'done') done++
      else failed++
    },
    leave: (connection) => post(connection, true).catch(() => {}),
  }
}

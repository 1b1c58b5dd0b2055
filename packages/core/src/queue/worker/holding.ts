import { realTime } from '../../base/real-time.js'
import type { Message } from '../../message/message.js'
import type { ClaimedJob } from '../contract/queue-driver.js'
import type { Holding } from './job-types.js'
import { renewClaims } from './periodic-tasks.js'
import type { Put } from './putter.js'
import type { HeldJob, WorkerState } from './worker-state.js'

export class ClaimHolding<Connection, Claimed extends ClaimedJob, Worker> implements Holding {
  isLost = false
  run: Holding['run'] = undefined
  job!: HeldJob<Connection, Claimed>
  readonly #state: WorkerState<Connection, Claimed, Worker>
  readonly #put: Put
  readonly #stop: AbortSignal

  /** `stop` aborts when the worker begins to close. */
  constructor(state: WorkerState<Connection, Claimed, Worker>, put: Put, stop: AbortSignal) {
    this.#state = state
    this.#put = put
    this.#stop = stop
  }

  async confirm(): Promise<void> {
    const { job } = this
    if (realTime.now() < job.renewedAt + job.lease / 2) return
    try {
      const session = job.session ?? (await this.#state.main.get())
      await session.run((connection) => renewClaims(this.#state, connection, [job]))
    } catch {
      // A claim that is this old, and cannot be renewed, must be taken for lost.
      this.isLost = true
    }
  }

  put(message: Message): Promise<boolean> {
    return this.#put(message, this.job.claimed, this.#stop)
  }
}

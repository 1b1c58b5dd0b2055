import { realTime } from '@asir/core'
import type { QueueDriver, Waiting } from '@asir/core/driver'
import { isRefusal, type RedisConnection } from '../connection.js'
import type { Setup } from '../setup.js'
import { type HeldJob, type Ledger, ledger } from './ledger.js'
import { type Presence, presence } from './presence.js'
import { type Upkeep, upkeep } from './upkeep.js'

export interface ResqueWorker {
  readonly self: Presence
  readonly jobs: Ledger
  readonly upkeep: Upkeep
}

type Steps = Omit<
  QueueDriver<RedisConnection, HeldJob, ResqueWorker>,
  | 'address'
  | 'connect'
  | 'disconnect'
  | 'put'
  | 'counts'
  | 'listFailed'
  | 'retryFailed'
  | 'removeFailed'
  | 'startConduit'
>

const WHILE_FULL = 250

/** What a worker does in Redis. */
export function workerSteps(setup: Setup): Steps {
  const { server, queues } = setup

  /** Blocks on a queue by moving its first job to where it is. That takes nothing, so closing can lose nothing. */
  async function wait(
    { redis, prefix, blockFor }: RedisConnection,
    { lane, seconds, signal }: Waiting,
  ): Promise<boolean> {
    const key = `${prefix}queue:${queues[lane]}`
    try {
      await redis.blmove(key, key, 'LEFT', 'LEFT', blockFor(seconds))
      return true
    } catch (cause) {
      // Redis before 6.2, and some proxies.
      if (isRefusal(cause) && /unknown command|NOPERM/i.test(cause.message)) return false
      if (!isRefusal(cause) || !cause.message.startsWith('OOM')) throw cause
      // A full Redis refuses even this move, and workers are what can empty it.
      await realTime.sleep(WHILE_FULL, signal)
      return true
    }
  }

  return {
    lease: setup.lease,
    lanes: queues.length,
    throttle: setup.throttle,
    backoff(failures) {
      const wait = server.settings.retryStrategy?.(failures)
      return typeof wait === 'number' ? wait : undefined
    },
    join() {
      const self = presence(setup)
      return { self, jobs: ledger(setup, self), upkeep: upkeep(setup, self) }
    },
    claim: (open, most, { jobs }) => open.step(() => jobs.claim(open, most)),
    wait: (open, waiting) => open.step(() => wait(open, waiting)),
    renew: (open, _, { self, jobs }) => open.step(async () => jobs.audit(await self.beat(open))),
    settle: (open, settlements, { jobs }) => open.step(() => jobs.settle(open, settlements)),
    upkeep: (open, worker) => open.step(worker.upkeep),
    leave(open, { self, jobs }) {
      jobs.close()
      return open?.step(({ script }) => script('retire', [self.token, 'closed']))
    },
  }
}

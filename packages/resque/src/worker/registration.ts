import { hostname } from 'node:os'
import { threadId } from 'node:worker_threads'
import { realTime, uniqueId } from '@asir/core'
import type { RedisConnection } from '../connection.js'
import type { Setup } from '../setup.js'

/** A worker as Redis knows it. */
export interface Registration {
  /** As Resque has it: `host:pid:queues`. */
  readonly id: string
  /** As node-resque has it: `host:pid`. */
  readonly name: string
  /** Unlike the id, never used again. */
  readonly token: string
  /** How long a heartbeat counts, in ms. */
  readonly validFor: number
  /** The time by Redis' clock, as of the last heartbeat. */
  now(): number
  /** Renews the lease, and registers the worker again if Redis has forgotten it. Gives how many jobs it holds. */
  beat(connection: RedisConnection): Promise<number>
}

let started = 0

export function registration({ queues, lease, forRuby }: Setup): Registration {
  const suffixes = [threadId && `t${threadId}`, started++].filter(Boolean)
  // A Ruby worker that starts prunes each worker of its own host that `ps` does not show as Resque's.
  const host = forRuby ? `${hostname()}+node` : hostname()
  const name = `${host}:${[process.pid, ...suffixes].join('+')}`
  const id = `${name}:${queues.join(',')}`
  const token = `${uniqueId()} ${id}`
  const startedAt = new Date().toISOString()
  // The rest of the lease is for another worker to notice, and to take the jobs.
  const validFor = Math.ceil(lease * 0.9)
  let offset = 0
  const now = (): number => realTime.now() + offset
  return {
    id,
    name,
    token,
    validFor,
    now,
    async beat({ redis, script }) {
      const [seconds, micros] = await redis.time()
      offset = Number(seconds) * 1000 + Number(micros) / 1000 - realTime.now()
      const ping = JSON.stringify({ time: Number(seconds), name, queues: queues.join(',') })
      return script('heartbeat', [token, validFor, id, name, startedAt, new Date(now()).toISOString(), ping])
    },
  }
}

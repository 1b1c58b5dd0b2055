import {
  callName,
  client,
  type JobClient,
  type JobQueue,
  type Message,
  type ScheduleNote,
  type Transport,
} from '@asir/core'
import type { Checked } from './schedule.js'

export interface Scheduler {
  /** Tells the queue of the schedule. It rejects if the queue cannot make its jobs. */
  start(): Promise<void>
  /** Makes the jobs that are due, and gives the ms until the next tick. */
  step(): Promise<number>
}

type Methods = Record<string, (...args: unknown[]) => unknown>

// Under `skip`, a tick that is no later than this has not been missed.
const ON_TIME = 5000

/** All lasting state is in the queue, and the time is its broker's, so any number of these can run one schedule. */
export function scheduler(
  transport: Transport & { readonly queue: JobQueue },
  { name, pattern, timezone, service, method, arguments: args, missed, job, ticks }: Checked,
  sample: Message,
  stop: AbortSignal,
): Scheduler {
  const jobs = client(service, transport) as unknown as JobClient<Methods>
  const idOf = (tick: number): string => `cron:${name}:${new Date(tick).toISOString()}`
  const call = callName(sample)
  let brokerLead = 0
  const brokerTime = (): number => Date.now() + brokerLead

  async function note(more?: Partial<ScheduleNote>): Promise<{ now: number; since: number }> {
    const nextRun = new Date(ticks.after(brokerTime()))
    const times = await transport.queue.noteSchedule({ name, pattern, timezone, call, nextRun, ...more })
    brokerLead = times.now - Date.now()
    return times
  }

  function* due(since: number, now: number): Generator<number> {
    if (missed === 'all')
      for (let tick = ticks.after(since); tick <= now; tick = ticks.after(tick)) yield tick
    else {
      const tick = ticks.last(since, now)
      if (
        tick !== undefined &&
        (missed === 'last' || now - tick <= Math.min(ON_TIME, (ticks.after(tick) - tick) / 2))
      )
        yield tick
    }
  }

  return {
    start: async () => void (await note({ starting: true, sample })),
    async step() {
      const { now, since } = await note()
      // One at a time, since the queue takes no tick after a later one.
      for (const at of due(since, now)) {
        if (stop.aborted) break
        await jobs.$job({ ...job, id: idOf(at), tick: { schedule: name, at } })[method]?.(...args)
      }
      return ticks.after(Math.max(now, since)) - brokerTime()
    },
  }
}

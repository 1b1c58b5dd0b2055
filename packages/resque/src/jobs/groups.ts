import type { GroupRecord, GroupSettings, GroupSteps } from '@asir/core/driver'
import type { RedisConnection } from '../connection.js'
import type { Setup } from '../setup.js'
import { inPairs } from './stored.js'

type Found = [now: number, limits: (string | null)[], holds: (string | null)[], running: string[]]

// Redis does nothing else while a script runs.
const PAGE = 1000

function toSettings(text: string): GroupSettings {
  const [concurrency, max, per = 0, paused] = text.split(' ').map(Number)
  return {
    limits: { concurrency: concurrency || undefined, rate: max ? { max, per } : undefined },
    paused: paused === 1,
  }
}

/** The group of each job of a list whose time has come, or else of each whose time is still to come. */
async function* groupsIn(
  { script }: RedisConnection,
  queue: string,
  list: 'delayed' | 'failed',
  now: number,
  isPast: boolean,
): AsyncGenerator<string> {
  const present = (now + 1).toString(16).padStart(12, '0')
  const to = isPast ? `(${present}` : '+'
  for (let from = isPast ? '-' : `[${present}`; ; ) {
    const [last, groups] = await script<[string, string[]]>('groupsInRange', [queue, list, from, to, PAGE])
    yield* groups
    if (groups.length < PAGE) return
    from = `(${last}`
  }
}

async function* readyCounts(
  { script }: RedisConnection,
  queue: string,
  only: string | undefined,
): AsyncGenerator<[string, number]> {
  for (let from = only ?? ''; ; ) {
    const range = only === undefined ? [1, PAGE] : [0, 1]
    const counts = inPairs<number>(await script('countReady', [queue, from, ...range]))
    yield* counts
    if (counts.length < PAGE) return
    from = counts.at(-1)?.[0] as string
  }
}

/** They cover all the transport's queues. */
export function groupSteps({ queues }: Setup): GroupSteps<RedisConnection> {
  async function list(
    open: RedisConnection,
    only: string | undefined,
  ): Promise<[GroupRecord[], now: number]> {
    const records = new Map<string, GroupRecord>()
    let time = 0
    function add(name: string, ready: number, running: number, settings?: GroupSettings): void {
      if (name === '' || name !== (only ?? name)) return
      const known = records.get(name) ?? { name, ready: 0, running: 0 }
      records.set(name, {
        ...settings,
        ...known,
        ready: known.ready + ready,
        running: known.running + running,
      })
    }
    for (const queue of queues) {
      const [now, limits, holds, running] = await open.script<Found>(
        'readGroups',
        only === undefined ? [queue] : [queue, only],
      )
      for (const [name, text] of inPairs(limits)) if (text) add(name, 0, 0, toSettings(text))
      for (const [name, until] of inPairs(holds))
        if (Number(until) > now) add(name, 0, 0, { heldUntil: Number(until) })
      for (const name of running) add(name, 0, 1)
      for await (const [name, count] of readyCounts(open, queue, only)) add(name, count, 0)
      for await (const name of groupsIn(open, queue, 'delayed', now, true)) add(name, 1, 0)
      time = now
    }
    return [[...records.values()], time]
  }

  return {
    set(open, name, { limits, paused }) {
      const text = limits
        ? [limits.concurrency, limits.rate?.max, limits.rate?.per].map((limit) => limit ?? 0).join(' ')
        : ''
      const args = [name, text, paused === undefined ? '' : Number(paused)]
      return open.step(({ script }) =>
        Promise.all(queues.map((queue) => script('setGroup', [queue, ...args]))),
      )
    },
    list: (open, name) => open.step(async () => (await list(open, name))[0]),
    counts: (open, name) =>
      open.step(async () => {
        const [[record], now] = await list(open, name)
        const counts = { ready: record?.ready ?? 0, delayed: 0, running: record?.running ?? 0, failed: 0 }
        for (const queue of queues)
          for (const state of ['delayed', 'failed'] as const)
            for await (const group of groupsIn(open, queue, state, now, false))
              if (group === name) counts[state]++
        return counts
      }),
  }
}

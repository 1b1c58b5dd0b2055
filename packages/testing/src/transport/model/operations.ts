import type { JobClient, JobQueue, JobState, Message, Timetable } from '@asir/core'
import type { Probe } from '../../probe.js'
import { DAY } from '../times.js'

/** Each job's one argument. Jobs of one `line` start in order, and how lines share a worker is each queue's own affair. */
export interface Label {
  readonly name: string
  readonly line: string
  readonly priority: number
}

export interface Operation {
  /** For the report of a difference. */
  readonly text: string
  /** Gives what both queues must agree on. */
  apply(probe: JobClient<typeof Probe>, queue: JobQueue): Promise<unknown>
}

// Few, so that operations often meet the same job.
const IDS = ['a', 'b', 'c', 'd', 'e', 'f']
// Nothing falls due during a test, so no outcome depends on speed.
const TERMS = [{}, {}, {}, { delay: DAY }, { attempts: 2, backoff: { delay: DAY, maxDelay: DAY } }]
const GROUPS = ['x', 'y']
const BASIC = [
  'tracked',
  'tracked',
  'tracked',
  'tracked',
  'plain',
  'cancel',
  'cancel',
  'retry',
  'retry',
  'remove',
] as const
// Nothing in a test reaches a rate's end, so it holds a group back for good.
const GROUP_LIMITS = [{}, { concurrency: 1 }, { rate: { max: 2, per: DAY } }]

/** The line of the debounced jobs, whose order depends on when each is tried behind another. */
export const DEBOUNCED = 'debounced'

/** The capabilities that add operations of their own. */
export type Ability = 'debounce' | 'promote' | 'groupSettings' | 'timetable'

const STATES: JobState[] = ['ready', 'delayed', 'done', 'failed', 'failed', 'cancelled']

/** Gives a function that makes random operations, the same for the same seed. */
export function operations(seed: number, hasLimits: boolean, abilities: readonly Ability[]): () => Operation {
  let [state, count] = [seed, 0]

  function pick<Item>(items: readonly Item[]): Item {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return items[Math.floor((state / 2 ** 32) * items.length)] as Item
  }

  function send(isTracked: boolean): Operation {
    const [name, method, terms] = [`job ${++count}`, pick(['echo', 'raise'] as const), pick(TERMS)]
    const limits = isTracked &&
      hasLimits && { priority: pick([0, 0, 0, -1, 1]), group: pick([undefined, undefined, 'x', 'y']) }
    const { priority = 0, group = isTracked ? 'tracked' : 'plain' } = limits || {}
    const label: Label = { name, line: group, priority }
    const options = isTracked ? { ...terms, ...limits, id: pick(IDS) } : terms
    return {
      text: `${isTracked ? '$job' : '$with'}(${JSON.stringify(options)}).${method}('${name}')`,
      async apply(probe) {
        await (isTracked ? probe.$job(options) : probe.$with({ ...options, oneWay: true }))[method](label)
      },
    }
  }

  function change(kind: 'cancel' | 'retry' | 'remove' | 'promote'): Operation {
    const jobs = pick([pick(IDS), [...new Set([pick(IDS), pick(IDS), pick(IDS)])], { state: pick(STATES) }])
    return { text: `${kind}(${JSON.stringify(jobs)})`, apply: (_, queue) => queue[kind](jobs) }
  }

  function debounce(): Operation {
    const [name, method] = [`job ${++count}`, pick(['echo', 'echo', 'raise'] as const)]
    const options = {
      debounce: { key: pick(['k', 'l']), wait: pick([0, DAY]), maxWait: pick([undefined, undefined, 0]) },
    }
    return {
      text: `$job(${JSON.stringify(options)}).${method}('${name}')`,
      apply: async (probe) =>
        void (await probe.$job(options)[method]({ name, line: DEBOUNCED, priority: 0 })),
    }
  }

  function groupSettings(): Operation {
    const [name, kind, limits] = [
      pick(GROUPS),
      pick(['limit', 'pause', 'resume'] as const),
      pick(GROUP_LIMITS),
    ]
    return {
      text: `group('${name}').${kind}(${kind === 'limit' ? JSON.stringify(limits) : ''})`,
      apply: (_, queue) => queue.group(name)[kind](limits),
    }
  }

  /** Sets a schedule, and moves it on with a job, perhaps from a reading that a second `set` or a removal has outdated. */
  function timetable(): Operation {
    const [name, id, between] = [pick(['s', 't']), pick(IDS), pick(['nothing', 'nothing', 'set', 'remove'])]
    const label: Label = { name: `job ${++count}`, line: 'tracked', priority: 0 }
    const call = (): Message => ({ receiver: 'asir.Probe', selector: 'echo', arguments: [label] })
    const entry = { name, timing: JSON.stringify({ pattern: String(count) }), details: '{}' }
    return {
      text: `set('${name}'), ${between}, and advance with '${label.name}' as '${id}'`,
      async apply(_, queue) {
        const from = await (queue.timetable as Timetable).set(entry, call())
        if (between === 'set') await queue.timetable?.set(entry, call())
        if (between === 'remove') await queue.removeSchedule(name)
        const jobs = [{ ...call(), tracking: { id, priority: 0, group: undefined, keep: DAY } }]
        await queue.timetable?.advance([{ from, since: from.since, dueAt: from.since + DAY, jobs }])
        return (await queue.timetable?.due(10))?.entries.map((due) => due.name).sort()
      },
    }
  }

  const further = { debounce, groupSettings, timetable }
  return () => {
    const kind = pick([...BASIC, ...abilities, ...abilities])
    if (kind === 'tracked' || kind === 'plain') return send(kind === 'tracked')
    return kind in further
      ? further[kind as keyof typeof further]()
      : change(kind as Parameters<typeof change>[0])
  }
}

import type { JobClient, JobQueue, JobState } from '@asir/core'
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
const STATES: JobState[] = ['ready', 'delayed', 'done', 'failed', 'failed', 'cancelled']

/** Gives a function that makes random operations, the same for the same seed. */
export function operations(seed: number, hasLimits: boolean): () => Operation {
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

  function change(kind: 'cancel' | 'retry' | 'remove'): Operation {
    const jobs = pick([pick(IDS), [...new Set([pick(IDS), pick(IDS), pick(IDS)])], { state: pick(STATES) }])
    return { text: `${kind}(${JSON.stringify(jobs)})`, apply: (_, queue) => queue[kind](jobs) }
  }

  return () => {
    const kind = pick([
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
    ] as const)
    return kind === 'tracked' || kind === 'plain' ? send(kind === 'tracked') : change(kind)
  }
}

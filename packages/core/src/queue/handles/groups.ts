import { numberOption } from '../../base/options.js'
import { checkName, LONGEST_WAIT } from '../../message/job-terms.js'
import type { GroupLimits, GroupStatus } from '../../transport/groups.js'
import type { JobQueue } from '../../transport/jobs.js'
import { checkGroupLimits, noLimits } from '../contract/abilities.js'
import type { Eventually } from '../contract/eventually.js'
import type { GroupRecord, GroupSteps } from '../contract/group-steps.js'
import type { Visit } from '../contract/queue-driver.js'

/** A broker keeps Infinity as a number that nothing reaches. */
const shown = (limit: number): number => (limit < LONGEST_WAIT ? limit : Number.POSITIVE_INFINITY)

function shownLimits({ concurrency, rate }: GroupLimits = {}): GroupLimits {
  return {
    ...(concurrency && { concurrency: shown(concurrency) }),
    ...(rate && { rate: { max: shown(rate.max), per: rate.per } }),
  }
}

function toStatus({ name, ready, running, limits, paused = false, heldUntil }: GroupRecord): GroupStatus {
  const held = heldUntil && { heldUntil: new Date(heldUntil) }
  return { name, ready, running, limits: shownLimits(limits), paused, ...held }
}

const largestFirst = (a: GroupRecord, b: GroupRecord): number =>
  b.ready + b.running - a.ready - a.running || (a.name < b.name ? -1 : 1)

/** The operator's view of groups. */
export function groupsOf<Connection>(
  driver: { readonly address: string; readonly jobs?: { readonly groups?: GroupSteps<Connection> } },
  withConnection: Visit<Connection>,
): Pick<JobQueue, 'group' | 'groups'> {
  async function run<Value>(
    step: (steps: GroupSteps<Connection>, connection: Connection) => Eventually<Value>,
  ): Promise<Value> {
    const steps = driver.jobs?.groups
    if (!steps) throw noLimits(driver.address, 'queue.group')
    return withConnection((connection) => step(steps, connection))
  }

  return {
    group(given) {
      const name = checkName('group', given)
      const set = async (change: Parameters<GroupSteps<Connection>['set']>[2]): Promise<void> =>
        void (await run((steps, connection) => steps.set(connection, name, change)))
      return {
        limit: async (limits) => set({ limits: checkGroupLimits('limit', limits) }),
        pause: () => set({ paused: true }),
        resume: () => set({ paused: false }),
        counts: () => run((steps, connection) => steps.counts(connection, name)),
        async status() {
          const [record] = await run((steps, connection) => steps.list(connection, name))
          return toStatus(record ?? { name, ready: 0, running: 0 })
        },
      }
    },
    async groups({ limit } = {}) {
      const most = numberOption('limit', limit, 100)
      const records = await run((steps, connection) => steps.list(connection, undefined))
      return records.toSorted(largestFirst).slice(0, most).map(toStatus)
    },
  }
}

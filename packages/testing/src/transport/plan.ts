import type { Check, Need } from './check.js'
import { debounceChecks } from './checks/debounce.js'
import { deliveryChecks } from './checks/delivery.js'
import { deployChecks } from './checks/deploys.js'
import { durabilityChecks } from './checks/durability.js'
import { groupChecks } from './checks/groups.js'
import { historyChecks } from './checks/history.js'
import { jobLimitChecks } from './checks/job-limits.js'
import { operatingChecks } from './checks/job-operating.js'
import { termChecks } from './checks/job-terms.js'
import { jobChecks } from './checks/jobs.js'
import { leaseChecks } from './checks/lease.js'
import { lifecycleChecks } from './checks/lifecycle.js'
import { limitChecks } from './checks/limit.js'
import { modelChecks } from './checks/model.js'
import { queueChecks } from './checks/queue.js'
import { reconnectChecks } from './checks/reconnect.js'
import { replyChecks } from './checks/reply.js'
import { silenceChecks } from './checks/silence.js'
import { streamChecks } from './checks/streams.js'
import { timetableChecks } from './checks/timetable.js'
import { watchingChecks } from './checks/watching.js'
import type { LeftOutTest, TransportSubject } from './subject.js'

export interface Plan {
  readonly checks: Check[]
  readonly leftOut: LeftOutTest[]
}

const CHECKS: readonly Check[] = [
  ...deliveryChecks,
  ...replyChecks,
  ...lifecycleChecks,
  ...limitChecks,
  ...queueChecks,
  ...durabilityChecks,
  ...leaseChecks,
  ...termChecks,
  ...jobChecks,
  ...operatingChecks,
  ...jobLimitChecks,
  ...groupChecks,
  ...debounceChecks,
  ...historyChecks,
  ...timetableChecks,
  ...deployChecks,
  ...modelChecks,
  ...watchingChecks,
  ...reconnectChecks,
  ...silenceChecks,
  ...streamChecks,
]

const declare = (name: Need, promise: string): string => `\`${name}\` is not declared: set it if ${promise}`

const REASONS: Readonly<Record<Need, string>> = {
  twoWay: declare('twoWay', 'Results come back'),
  aborts: declare('aborts', "a caller's abort reaches the method's signal"),
  reportsAbsence: declare('reportsAbsence', 'a call to an absent server fails'),
  reportsLoss: declare('reportsLoss', 'waiting calls fail when their server dies'),
  durable: declare('durable', 'messages wait for a server'),
  queue: declare('queue', 'the transport has a `queue`'),
  leases: declare('leases', 'workers share the queue, and their claims end after `lease` ms'),
  jobs: declare('jobs', 'the queue keeps records of jobs, for `$job`'),
  limits: declare('limits', 'jobs have priorities, groups and rates'),
  debounce: declare('debounce', 'jobs can be debounced'),
  promote: declare('promote', 'a delayed job can be promoted'),
  journals: declare('journals', 'jobs have journals'),
  timetable: declare('timetable', 'the queue owns schedules'),
  groupSettings: declare('groupSettings', 'a group can have limits and a pause of its own'),
  network: declare('network', 'the address names a TCP host and port'),
  backpressure: declare('backpressure', 'the transport takes `maxCalls`'),
  streams: declare('streams', 'a Result may be a stream'),
  uploads: declare('uploads', 'an argument may be a stream'),
  replacesWorkers: declare('replacesWorkers', 'a built-in worker that exits is replaced'),
  wireOptions: '`wireOptions` is false: leave it out if the transport takes `coder` and `maxPayload`',
  nodeSockets: '`nodeSockets` is false: leave it out if the transport connects with `node:net`',
  oneWayChecks: '`repliesOnly` is set: leave it out unless another run tests this transport without replies',
  listens: '`builtInServer` is set: leave it out if `serve` takes the transport',
  source: 'there is no `source`: supply code that makes the transport in a child process',
  sourceOptions: '`source` takes no options: supply `source(address, options)`, with no default for them',
  restartBroker: 'there is no `restartBroker`: supply it if the transport has a broker',
  stored: 'there is no `stored`: supply it to show that ended jobs leave nothing behind',
  signals: 'Windows cannot freeze a process: run the suite on Linux or macOS',
}

function supplied({
  capabilities,
  source,
  restartBroker,
  stored,
  repliesOnly,
}: TransportSubject): Partial<Record<Need, boolean>> {
  return {
    ...capabilities,
    reportsAbsence: capabilities.reportsAbsence ?? capabilities.direct,
    reportsLoss: capabilities.reportsLoss ?? capabilities.direct,
    durable: capabilities.durable ?? capabilities.queue,
    uploads: capabilities.uploads ?? capabilities.streams,
    wireOptions: capabilities.wireOptions ?? true,
    nodeSockets: capabilities.nodeSockets ?? true,
    oneWayChecks: !repliesOnly,
    listens: !capabilities.builtInServer,
    source: source !== undefined,
    sourceOptions: source !== undefined && source.length >= 2,
    restartBroker: restartBroker !== undefined,
    stored: stored !== undefined,
    signals: process.platform !== 'win32',
  }
}

/** Sorts every check into those that the subject can take and those that it cannot. */
export function plan(subject: TransportSubject): Plan {
  const has = supplied(subject)
  const { checks, leftOut }: Plan = { checks: [], leftOut: [] }
  for (const check of CHECKS) {
    const needs = (check.needs ?? []).filter((need) => !has[need])
    const reason = needs.map((need) => REASONS[need]).join('; ')
    if (needs.length === 0) checks.push(check)
    else leftOut.push({ title: check.title, needs, reason })
  }
  return { checks, leftOut }
}

/** Lists each test once, under the first thing that it lacks. */
export function describeLeftOut(name: string, leftOut: readonly LeftOutTest[]): string {
  const groups = new Map<Need, string[]>()
  for (const { title, needs } of leftOut) {
    const [first, ...others] = needs as [Need, ...Need[]]
    // That one is no setting which an author could look up.
    const more = others.filter((need) => need !== 'oneWayChecks')
    const line = `    - ${title}${more.length > 0 ? ` (also needs ${more.join(', ')})` : ''}`
    groups.set(first, [...(groups.get(first) ?? []), line])
  }
  return [
    `${name}: ${leftOut.length} of ${CHECKS.length} conformance tests are left out.`,
    ...[...groups].flatMap(([need, lines]) => [`  ${REASONS[need]}.`, ...lines]),
  ].join('\n')
}

import {
  AsirError,
  type BasicJobQueue,
  type Client,
  checkOptions,
  describeError,
  type JobCallOptions,
  quote,
  type Remote,
  type Transport,
} from '@asir/core'
import { type Ticks, ticks } from './ticks.js'
import { zone } from './zone.js'

/** What becomes of the ticks that passed while no scheduler ran: no job, one for the last, or one for each. */
export type Missed = 'skip' | 'last' | 'all'

export type QueueOwner = Transport & { readonly queue: BasicJobQueue }

/** When a schedule falls due. */
export interface Timing {
  /** Five fields, or six with the seconds first. */
  pattern: string
  /** An IANA name. Default `UTC`, so that machines in different zones agree. */
  timezone?: string
}

type Methods<Target> = Omit<Client<Target extends Remote<infer Service> ? Service : Target>, '$with'>

type Call<Target> = {
  [Name in keyof Methods<Target>]: Methods<Target>[Name] extends (...args: infer Arguments) => unknown
    ? { method: Name } & ([] extends Arguments
        ? { arguments?: Readonly<Arguments> }
        : { arguments: Readonly<Arguments> })
    : never
}[keyof Methods<Target>]

interface Settings extends Timing {
  /** Default `last`. */
  missed?: Missed
  /** The options of each tick's job. */
  job?: Omit<JobCallOptions, 'id' | 'tick' | 'signal' | 'debounce'>
}

/** A call of one of `service`'s methods, and when to make it. */
export type Schedule<Target> = Settings & { service: Target } & NoInfer<Call<Target>>

export type SchedulesOf<Targets> = { readonly [Name in keyof Targets]: Schedule<Targets[Name]> }

// Without `NoInfer`, behind which TypeScript cannot see that each of several methods has a `method`.
type Defined<Targets> = {
  readonly [Name in keyof Targets]: Settings & { service: Targets[Name] } & Call<Targets[Name]>
}

/** Checks the types of schedules that stand elsewhere than in a call of `cron`, such as in the command's config. */
export function defineSchedules<Targets>(schedules: SchedulesOf<Targets>): Defined<Targets> {
  return schedules as Defined<Targets>
}

export interface Checked extends Required<Settings> {
  readonly name: string
  readonly service: object
  readonly method: string
  readonly arguments: readonly unknown[]
  readonly ticks: Ticks
}

const OPTIONS = { pattern: 1, timezone: 1, service: 1, method: 1, arguments: 1, missed: 1, job: 1 } as const

export function wrong(name: string, text: string): AsirError {
  return new AsirError('invalid', `The schedule ${quote(name)} ${text}`)
}

export function ticksOf(name: string, { pattern, timezone = 'UTC' }: Timing): Ticks {
  function explained<Value>(what: string, make: () => Value): Value {
    try {
      return make()
    } catch (cause) {
      throw wrong(name, `has a wrong ${what}: ${describeError(cause)}`)
    }
  }
  // cron-parser would fill in the fields that are missing.
  if (typeof pattern !== 'string' || !/^(@\w+|\S+(\s+\S+){4,5})$/.test(pattern.trim()))
    throw wrong(name, `needs a pattern of five fields, or six with seconds, not ${quote(pattern)}`)
  const clocks = explained(`timezone, ${quote(timezone)}`, () => zone(timezone))
  return explained(`pattern, ${quote(pattern)}`, () => ticks(pattern.trim(), clocks, name))
}

/** When the schedule of this name next falls due. Throws `invalid` for a wrong pattern or zone. */
export function nextRun(name: string, timing: Timing, after: Date = new Date()): Date {
  return new Date(ticksOf(name, timing).after(after.getTime()))
}

export function checkSchedule(name: string, given: unknown): Checked {
  if (typeof given !== 'object' || given === null)
    throw wrong(name, `must be { pattern, service, method }, not ${quote(given)}`)
  checkOptions('cron', given, OPTIONS)
  const {
    pattern,
    timezone = 'UTC',
    service,
    method,
    arguments: args = [],
    missed = 'last',
    job = {},
  } = given as Checked
  if (!['skip', 'last', 'all'].includes(missed))
    throw wrong(name, `needs missed to be 'skip', 'last' or 'all', not ${quote(missed)}`)
  if (Object(service) !== service) throw wrong(name, `needs a service or a remote(…), not ${quote(service)}`)
  if (typeof method !== 'string') throw wrong(name, `needs the name of a method, not ${quote(method)}`)
  if (Object(job).id !== undefined) throw wrong(name, 'cannot set job.id, since each tick has its own')
  if (!Array.isArray(args)) throw wrong(name, `needs an array of arguments, not ${quote(args)}`)
  return {
    name,
    pattern,
    timezone,
    service,
    method,
    arguments: args,
    missed,
    job,
    ticks: ticksOf(name, { pattern, timezone }),
  }
}

import {
  AsirError,
  backoff,
  checkOptions,
  client,
  describeError,
  type ErrorListener,
  errorReporter,
  isRemote,
  type JobQueue,
  type Message,
  quote,
  sleep,
  type Transport,
} from '@asir/core'
import { type Checked, checkSchedule, type SchedulesOf } from './schedule.js'
import { type Scheduler, scheduler } from './scheduler.js'

/** The third argument of `cron`. */
export interface CronOptions {
  /** Hears once of each outage in which a schedule's jobs cannot be made. Default: standard error. */
  onError?: ErrorListener
}

/** What `cron` resolves with. Close it to stop making jobs. */
export interface Schedules {
  /** Makes no more jobs. It leaves the transport open, and the queue remembers each schedule's last tick. */
  close(): Promise<void>
}

// A clock may be stepped, or the machine suspended, during a longer wait.
const LONGEST_SLEEP = 30_000

/**
 * Makes the call with a transport that only records it, so that a mistake shows at start-up and not at the first tick.
 */
async function dryRun(
  { name, service, method, arguments: args, job }: Checked,
  real: Transport,
): Promise<Message> {
  let sample: Message | undefined
  const send = async (message: Message): Promise<undefined> => {
    sample = message
  }
  try {
    const jobs = client(service, { ...real, send }) as unknown as {
      $job(options: object): Record<string, (...args: unknown[]) => unknown>
    }
    await jobs.$job({ ...job, use: undefined })[method]?.(...args)
    if (
      !sample ||
      method.startsWith('_') ||
      (!isRemote(service) && typeof Reflect.get(service, method) !== 'function')
    )
      throw new AsirError('invalid', `its service has no method ${quote(method)}`)
    return sample
  } catch (cause) {
    throw new AsirError('invalid', `The schedule ${quote(name)} cannot run: ${describeError(cause)}`, {
      cause,
    })
  }
}

async function run(
  name: string,
  { step }: Scheduler,
  onError: ErrorListener,
  stop: AbortSignal,
): Promise<void> {
  const waitAfter = backoff({ delay: 100, maxDelay: 2000 })
  for (let failures = 0; !stop.aborted; ) {
    let wait: number
    try {
      wait = await step()
      failures = 0
    } catch (cause) {
      const code = cause instanceof AsirError ? cause.code : 'unavailable'
      // Its transport is closed, so no later try can do better.
      if (code === 'closed') return
      const text = `The schedule ${quote(name)} cannot make its job, and tries again: ${describeError(cause)}`
      if (++failures === 1 && !stop.aborted) onError(new AsirError(code, text, { cause }))
      wait = waitAfter(failures)
    }
    await sleep(Math.min(Math.max(wait, 1), LONGEST_SLEEP), stop)
  }
}

/**
 * Makes one job for each tick of each schedule, however many processes run them. Rejects, with none started, if a
 * schedule is wrong or the queue cannot be reached.
 */
export async function cron<Targets>(
  transport: Transport & { readonly queue: JobQueue },
  schedules: SchedulesOf<Targets>,
  options: CronOptions = {},
): Promise<Schedules> {
  checkOptions('cron', options, { onError: 1 })
  if (typeof transport?.send !== 'function' || typeof schedules !== 'object' || schedules === null)
    throw new AsirError('invalid', 'cron takes a transport, and then an object of schedules by their names')
  const checked = Object.entries(schedules).map(([name, given]) => checkSchedule(name, given))
  const samples = await Promise.all(checked.map((schedule) => dryRun(schedule, transport)))
  const closing = new AbortController()
  const all = checked.map((schedule, index) =>
    scheduler(transport, schedule, samples[index] as Message, closing.signal),
  )
  await Promise.all(all.map(({ start }) => start()))
  const onError = errorReporter(options.onError)
  const running = Promise.all(
    all.map((each, index) => run(checked[index]?.name as string, each, onError, closing.signal)),
  )
  return {
    async close() {
      closing.abort()
      await running
    },
  }
}

import { backoff, describeError, LIMITS, onAbort, sleep } from '@asir/core'
import type { Project } from '../config/project.js'
import { oneLine, UsageError } from '../errors.js'
import { outliveReader } from '../output.js'
import { lockInstance, type Status } from './control.js'
import { answerProbes } from './health.js'
import { type Instance, namesOf } from './instance.js'
import { childList, endOrphans } from './orphans.js'
import { brokerProcess, STOP_SIGNALS, type Supervised, TIDY_TIME, workerProcesses } from './supervised.js'
import { watchSource } from './watch.js'

// A process that has run for this long resets the count of crashes.
const SETTLED = 30_000
const waitAfter = backoff({ delay: 100, maxDelay: 30_000, jitter: 0.2 })

export interface SuperviseOptions {
  /** Start the workers anew when the source changes. */
  readonly watch?: boolean
  /** Where to answer probes, instead of the entry's `health`. */
  readonly health?: string
}

/** Runs an instance's processes until it is stopped, and replaces those that crash. Rejects if they cannot start. */
export async function supervise(
  project: Project,
  instance: Instance,
  onReady: (status: Status) => void,
  options: SuperviseOptions = {},
): Promise<void> {
  const entries = namesOf(instance).map(project.entry)
  const processes = Math.max(...entries.map((entry) => entry.processes ?? 1))
  const grace = Math.max(...entries.map((entry) => entry.grace ?? LIMITS.grace))
  const isWorker = instance.kind === 'worker'
  if (options.watch && !isWorker) throw new UsageError('--watch is for a worker, not for a conduit')
  const startProcess = isWorker
    ? workerProcesses(project, instance, grace)
    : await brokerProcess(project, instance)
  const log = (text: string): void =>
    console.log(`${new Date().toISOString()} ${instance.title}: ${oneLine(text)}`)
  const children = childList(instance, grace + TIDY_TIME, (error) =>
    log(`cannot list its processes: ${describeError(error)}`),
  )
  const stopping = new AbortController()
  const stop = (): void => {
    stopping.abort()
    generation.abort()
  }
  const running = new Set<Supervised>()
  const serving = new Set<Supervised>()
  /** Aborts at a stop. It also aborts when the source changes, and is then replaced. */
  let generation = new AbortController()
  let healthUrl: string | undefined
  const startedAt = new Date().toISOString()
  let unready = isWorker ? processes : 1
  let url: string | undefined
  let restarts = 0
  const status = (): Status => ({
    pid: process.pid,
    state: stopping.signal.aborted ? 'stopping' : unready > 0 ? 'starting' : 'running',
    startedAt,
    url,
    healthUrl,
    pids: [...running].map((child) => child.pid),
    restarts,
    grace: Math.min(grace, Number.MAX_SAFE_INTEGER),
  })

  /** Runs one process until it ends. Gives how it ended. */
  async function live(
    number: number,
    outdated: AbortSignal,
    onStarted: () => void,
  ): Promise<string | undefined> {
    const child = await (isWorker ? startProcess(number) : children.during(() => startProcess(number)))
    children.add(child.pid)
    running.add(child)
    const forget = onAbort(outdated, () => void child.stop())
    try {
      url = await child.ready
      log(`process ${child.pid} is ready on ${url}`)
      serving.add(child)
      onStarted()
      return await child.ended
    } finally {
      forget()
      serving.delete(child)
      running.delete(child)
      children.remove(child.pid)
    }
  }

  async function keepAlive(number: number): Promise<void> {
    let hasStarted = false
    const onStarted = (): void => {
      if (!hasStarted && --unready === 0) onReady(status())
      hasStarted = true
    }
    for (let crashes = 0; !stopping.signal.aborted; restarts++) {
      const born = performance.now()
      const outdated = generation.signal
      const how = await live(number, outdated, onStarted).catch(describeError)
      if (how === undefined || stopping.signal.aborted) return
      if (outdated.aborted) {
        crashes = 0
        continue
      }
      if (!hasStarted) {
        stop()
        throw new Error(`${instance.title} could not start: ${how}`)
      }
      crashes = performance.now() - born > SETTLED ? 1 : crashes + 1
      const wait = Math.round(waitAfter(crashes))
      log(`process #${number} is down (${how}); starting another in ${wait} ms`)
      await sleep(wait, outdated)
    }
  }

  process.title = `asir ${instance.title}`
  for (const signal of STOP_SIGNALS) process.on(signal, stop)
  outliveReader()
  process.on('exit', await lockInstance(instance, status, stop))
  const healthAt =
    options.health ?? (isWorker ? entries.find(({ health }) => health !== undefined)?.health : undefined)
  if (healthAt !== undefined) healthUrl = await answerProbes(healthAt, serving, stopping.signal)
  if (options.watch)
    watchSource(project, log, (path) => {
      if (stopping.signal.aborted) return
      log(`${path} has changed; starting anew`)
      generation.abort()
      generation = new AbortController()
    })
  const left = await endOrphans(instance)
  if (left > 0) log(`ended ${left} of an earlier supervisor's processes`)
  const outcomes = await Promise.allSettled(
    Array.from({ length: unready }, (_, index) => keepAlive(index + 1)),
  )
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  log('stopped')
}

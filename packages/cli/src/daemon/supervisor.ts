import { backoff, describeError, LIMITS, onAbort, sleep } from '@asir/core'
import type { Project } from '../config/project.js'
import { oneLine } from '../errors.js'
import { outliveReader } from '../output.js'
import { occupy, type Status } from './control.js'
import type { Instance } from './instance.js'
import { childList, endLeftovers } from './leftovers.js'
import { brokerProcess, STOP_SIGNALS, TIDY_TIME, type Unit, workerProcesses } from './units.js'

// A process that has lived this long starts with a clean record.
const SETTLED = 30_000
const waitAfter = backoff({ delay: 100, maxDelay: 30_000, jitter: 0.2 })

/** Runs an instance's processes until it is stopped, and replaces those that crash. Rejects if they cannot start. */
export async function supervise(
  project: Project,
  instance: Instance,
  onReady: (status: Status) => void,
): Promise<void> {
  const { processes = 1, grace = LIMITS.grace } = project.entry(instance.name)
  const isWorker = instance.kind === 'worker'
  const startUnit = isWorker
    ? workerProcesses(project, instance, grace)
    : await brokerProcess(project, instance)
  const log = (text: string): void =>
    console.log(`${new Date().toISOString()} ${instance.title}: ${oneLine(text)}`)
  const children = childList(instance, grace + TIDY_TIME, (error) =>
    log(`cannot list its processes: ${describeError(error)}`),
  )
  const stopping = new AbortController()
  const stop = (): void => stopping.abort()
  const units = new Set<Unit>()
  const startedAt = new Date().toISOString()
  let unready = isWorker ? processes : 1
  let url: string | undefined
  let restarts = 0
  const status = (): Status => ({
    pid: process.pid,
    state: stopping.signal.aborted ? 'stopping' : unready > 0 ? 'starting' : 'running',
    startedAt,
    url,
    pids: [...units].map((unit) => unit.pid),
    restarts,
    grace: Math.min(grace, Number.MAX_SAFE_INTEGER),
  })

  /** One life of a process. Gives how it ended. */
  async function live(number: number, onStarted: () => void): Promise<string | undefined> {
    const unit = await (isWorker ? startUnit(number) : children.during(() => startUnit(number)))
    children.add(unit.pid)
    units.add(unit)
    const forget = onAbort(stopping.signal, () => void unit.stop())
    try {
      url = await unit.ready
      log(`process ${unit.pid} is ready on ${url}`)
      onStarted()
      return await unit.ended
    } finally {
      forget()
      units.delete(unit)
      children.remove(unit.pid)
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
      const how = await live(number, onStarted).catch(describeError)
      if (how === undefined || stopping.signal.aborted) return
      if (!hasStarted) {
        stop()
        throw new Error(`${instance.title} could not start: ${how}`)
      }
      crashes = performance.now() - born > SETTLED ? 1 : crashes + 1
      const wait = Math.round(waitAfter(crashes))
      log(`process #${number} is down (${how}); starting another in ${wait} ms`)
      await sleep(wait, stopping.signal)
    }
  }

  process.title = `asir ${instance.title}`
  for (const signal of STOP_SIGNALS) process.on(signal, stop)
  outliveReader()
  process.on('exit', await occupy(instance, status, stop))
  const left = await endLeftovers(instance)
  if (left > 0) log(`ended ${left} of an earlier supervisor's processes`)
  const outcomes = await Promise.allSettled(
    Array.from({ length: unready }, (_, index) => keepAlive(index + 1)),
  )
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  log('stopped')
}

import cluster from 'node:cluster'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { endsWithin, type Health } from '@asir/core'
import type { Project } from '../config/project.js'
import { UsageError } from '../errors.js'
import type { Instance } from './instance.js'

/** A process under a supervisor. */
export interface Supervised {
  readonly pid: number
  /** Resolves with its address, or rejects with why it did not start. */
  readonly ready: Promise<string | undefined>
  /** Resolves with how it ended, or with undefined if a service asked for that with `Terminate`. */
  readonly ended: Promise<string | undefined>
  /** Undefined if it does not answer. */
  health(): Promise<Health | undefined>
  stop(): Promise<void>
}

export type StartProcess = (number: number) => Promise<Supervised>

/** What a worker process tells its supervisor. */
export type Report =
  { asir: 'ready'; url: string } | { asir: 'failed'; reason: string } | { asir: 'terminated' }

/** A supervisor asks with the first field alone. */
export interface HealthReport {
  readonly asirHealth: true
  readonly health?: Health
}

// Probes commonly give up after a second.
const HEALTH_TIME = 800

export interface Assignment {
  readonly config: string
  readonly instance: Instance
  readonly number: number
  readonly grace: number
}

/** Beyond the grace time: for closing connections, and for the `stop` hook. */
export const TIDY_TIME = 3000

/** From a service manager, Ctrl-C, and a terminal that closes. Each may go to the whole process group. */
export const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const

/** node:cluster is what lets the workers of a TCP or HTTP transport share their port. */
export function workerProcesses(project: Project, instance: Instance, grace: number): StartProcess {
  cluster.setupPrimary({
    exec: fileURLToPath(new URL('worker-main.js', import.meta.url)),
    execArgv: process.execArgv,
    args: [],
  })
  return async (number) => {
    const assignment: Assignment = {
      config: project.file,
      instance,
      number,
      grace: Math.min(grace, Number.MAX_SAFE_INTEGER),
    }
    const worker = cluster.fork({ ASIR_ASSIGNMENT: JSON.stringify(assignment) })
    // A message to a worker that has just died fails. Its exit is what counts.
    worker.on('error', () => {})
    await once(worker.process, 'spawn')
    let last: Report | undefined
    const ended = new Promise<string | undefined>((resolve) => {
      worker.process.once('close', (code, signal) => {
        if (last?.asir === 'terminated') resolve(undefined)
        else
          resolve(
            last?.asir === 'failed'
              ? last.reason
              : signal
                ? `it was killed by ${signal}`
                : `it exited with code ${code}`,
          )
      })
    })
    const ready = new Promise<string>((resolve, reject) => {
      worker.on('message', (report: Report) => {
        if (report?.asir) last = report
        if (report?.asir === 'ready') resolve(report.url)
      })
      ended.then((how) => reject(new Error(how)))
    })
    let answered: Promise<Health | undefined> | undefined
    /** One request at a time, so that none pile up behind a worker that is stuck. */
    const askHealth = (): Promise<Health | undefined> =>
      new Promise((resolve) => {
        const onMessage = (report: HealthReport): void => {
          if (!report?.asirHealth) return
          worker.off('message', onMessage)
          answered = undefined
          resolve(report.health)
        }
        worker.on('message', onMessage).send({ asirHealth: true } satisfies HealthReport)
      })
    return {
      pid: worker.process.pid as number,
      async health() {
        answered ??= askHealth()
        const answer = answered
        return (await endsWithin(HEALTH_TIME, answer)) ? answer : undefined
      },
      ready,
      ended,
      async stop() {
        worker.process.kill('SIGTERM')
        if (!(await endsWithin(grace + TIDY_TIME, ended))) worker.process.kill('SIGKILL')
        await ended
      },
    }
  }
}

export async function brokerProcess(project: Project, { name }: Instance): Promise<StartProcess> {
  const transport = await project.transport(name)
  const start = transport.startConduit?.bind(transport)
  if (!start)
    throw new UsageError(`the transport ${name} has no broker to start; did you mean: ${name} worker`)
  return async () => {
    const { pid, exited, stop } = await start(project.entry(name).conduit)
    const health = async (): Promise<Health> => ({ live: true, ready: true })
    return {
      pid,
      stop,
      health,
      ready: Promise.resolve(transport.address),
      ended: exited.then(() => 'it exited'),
    }
  }
}

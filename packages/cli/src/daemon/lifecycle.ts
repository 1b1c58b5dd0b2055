import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, constants, createReadStream, existsSync, fstatSync, readFileSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { endsWithin } from '@asir/core'
import { tryLock } from '@asir/core/node'
import type { Project } from '../config/project.js'
import { control, type Status, statusOf } from './control.js'
import { type Instance, openPrivately } from './instance.js'
import { endOrphans, listFileOf } from './orphans.js'
import { TIDY_TIME } from './supervised.js'
import type { SuperviseOptions } from './supervisor.js'

/** The supervisor's own error line if it wrote one, or else the last thing that was written. */
async function reasonFromLog(logFile: string, start: number): Promise<string> {
  const lines = (await text(createReadStream(logFile, { start }))).split('\n').filter((line) => line.trim())
  const reported = lines.findLast((line) => line.startsWith('asir: '))?.slice('asir: '.length)
  const crash = reported?.includes('it exited') && lines.findLast((line) => /^\w*Error\b/.test(line))
  return [reported ?? lines.at(-1) ?? 'it wrote nothing', crash].filter(Boolean).join(': ')
}

/** Starts a supervisor in the background, and resolves when all its processes are ready. */
export async function start(
  project: Project,
  instance: Instance,
  timeout: number,
  { watch, health }: SuperviseOptions,
): Promise<Status> {
  const { name, kind, id, title, pidFile, logFile } = instance
  const running = await statusOf(instance)
  if (running)
    throw new Error(`${title} is already running as pid ${running.pid}; use restart, or another id`)
  const log = openPrivately(logFile, constants.O_APPEND, 0o640)
  const logStart = fstatSync(log).size
  const main = fileURLToPath(new URL('../main.js', import.meta.url))
  const flags = [`--config=${project.file}`, `--pid-dir=${dirname(pidFile)}`]
  const own = [...(watch ? ['--watch'] : []), ...(health === undefined ? [] : [`--health=${health}`])]
  const child = spawn(
    process.execPath,
    [...process.execArgv, main, ...flags, 'run', name, kind, id, ...own],
    {
      detached: true,
      stdio: ['ignore', log, log, 'ipc'],
    },
  )
  closeSync(log)
  const exited = once(child, 'exit').then(() => undefined)
  const outcome = Promise.race([once(child, 'message').then(([status]) => status as Status), exited])
  if (!(await endsWithin(timeout, outcome))) {
    child.kill('SIGTERM')
    await exited
    throw new Error(`${title} was not ready after ${timeout} ms; see ${logFile}, or raise --timeout`)
  }
  const status = await outcome
  if (!status) throw new Error(`${await reasonFromLog(logFile, logStart)} (from ${logFile})`)
  return status
}

/** False if there was none. */
async function stopSupervisor(instance: Instance): Promise<boolean> {
  const supervisor = await control(instance)
  if (!supervisor) return false
  const { pid, grace } = supervisor.status
  supervisor.stop()
  // It kills its own processes after the grace time. This is for when it hangs itself.
  if (await endsWithin(grace + 5 * TIDY_TIME, supervisor.ended)) return true
  if (Number(readFileSync(instance.pidFile, 'utf8')) !== pid)
    throw new Error(`${instance.title} does not stop; its pid is ${pid}`)
  process.kill(pid, 'SIGKILL')
  await supervisor.ended
  return true
}

/** Resolves when it has ended, with whatever a killed supervisor left. False if nothing was running. */
export async function stop(instance: Instance): Promise<boolean> {
  const wasRunning = await stopSupervisor(instance)
  // Without the lock, the list is that of a supervisor that has just started.
  const lock = existsSync(listFileOf(instance)) ? await tryLock(instance.pidFile) : undefined
  if (!lock) return wasRunning
  try {
    const left = await endOrphans(instance)
    rmSync(instance.pidFile, { force: true })
    return wasRunning || left > 0
  } finally {
    await lock.release()
  }
}

// A supervisor that is killed cannot stop its processes, so it keeps a list of them for whoever takes its lock next.
import { type ChildProcess, spawnSync } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import {
  closeSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { sleep } from '@asir/core'
import { type Instance, openPrivately } from './instance.js'

interface Running {
  readonly pid: number
  /** When it started, which tells it from a later process with the same id. */
  readonly birth: string
  readonly uid: number
}

interface Listed {
  /** How long they get to end after SIGTERM, in ms. The name is stored in the file. */
  readonly patience: number
  readonly processes: readonly Running[]
}

export interface ChildList {
  add(pid: number): void
  remove(pid: number): void
  /** Also lists what `work` spawns while it runs: a broker's pid is otherwise known only once it is ready. */
  during<Value>(work: () => Promise<Value>): Promise<Value>
}

const KILL_TIME = 5000

export const listFileOf = ({ pidFile }: Instance): string => `${pidFile}.children`

function fromProc(pid: number): Running | undefined {
  const read = (path: string): string => readFileSync(`/proc/${path}`, 'latin1')
  const stat = read(`${pid}/stat`)
  // The name before these may hold spaces and brackets.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
  // A zombie whose other threads are still ending may hold its port.
  if (fields[0] === 'Z' && fields[17] === '1') return undefined
  const uid = Number(/^Uid:\s+(\d+)/m.exec(read(`${pid}/status`))?.[1])
  return { pid, uid, birth: `${read('sys/kernel/random/boot_id').trim()} ${fields[19]}` }
}

function fromPs(pid: number): Running | undefined {
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' }
  const { stdout } = spawnSync('ps', ['-o', 'state=,uid=,lstart=', '-p', String(pid)], {
    encoding: 'utf8',
    env,
  })
  const [, uid, birth] = /^\s*[^Z\s]\S*\s+(\d+)\s+(.*\S)/.exec(stdout ?? '') ?? []
  return birth === undefined ? undefined : { pid, uid: Number(uid), birth }
}

/** Undefined when it has ended, or the system cannot tell. */
function find(pid: number): Running | undefined {
  try {
    return process.platform === 'linux' ? fromProc(pid) : fromPs(pid)
  } catch {
    return undefined
  }
}

export function childList(
  instance: Instance,
  stopTimeout: number,
  onError: (error: unknown) => void,
): ChildList {
  const path = listFileOf(instance)
  const children = new Map<number, Running>()

  function save(): void {
    const listed: Listed = {
      patience: Math.min(stopTimeout, Number.MAX_SAFE_INTEGER),
      processes: [...children.values()],
    }
    try {
      if (children.size === 0) {
        rmSync(path, { force: true })
        return
      }
      const descriptor = openPrivately(`${path}.new`, constants.O_TRUNC, 0o644)
      try {
        writeFileSync(descriptor, JSON.stringify(listed))
      } finally {
        closeSync(descriptor)
      }
      renameSync(`${path}.new`, path)
    } catch (error) {
      // A full disk must not keep a crashed worker from being replaced.
      onError(error)
    }
  }

  const list: ChildList = {
    add(pid) {
      const child = find(pid)
      if (child) children.set(pid, child)
      save()
    },
    remove(pid) {
      if (children.delete(pid)) save()
    },
    during(work) {
      const onChild = (event: unknown): void => {
        const { process: child } = event as { process: ChildProcess }
        child
          .once('spawn', () => list.add(child.pid as number))
          .once('exit', () => list.remove(child.pid as number))
      }
      subscribe('child_process', onChild)
      return work().finally(() => unsubscribe('child_process', onChild))
    },
  }
  return list
}

function readList(path: string): Listed {
  try {
    const { patience: stopTimeout, processes }: Listed = JSON.parse(readFileSync(path, 'utf8'))
    return {
      patience: Number(stopTimeout) || 0,
      processes: processes.filter(({ pid }) => Number.isInteger(pid) && pid > 1),
    }
  } catch {
    // Only a power cut leaves a partial list, and then no process has survived.
    return { patience: 0, processes: [] }
  }
}

/** Ends what an earlier supervisor left, and gives how many that was. The caller must hold the instance's lock. */
export async function endOrphans(instance: Instance): Promise<number> {
  const path = listFileOf(instance)
  if (!existsSync(path)) return 0
  const { patience: stopTimeout, processes } = readList(path)
  const author = lstatSync(path).uid
  const isTrusted = author === 0 || author === process.getuid?.()
  const alive = (): Running[] =>
    processes.filter(({ pid, birth }) => {
      const now = find(pid)
      // In a shared folder, another user's list can name only that user's processes.
      return now !== undefined && now.birth === birth && (isTrusted || now.uid === author)
    })

  async function end(signal: NodeJS.Signals, within: number): Promise<boolean> {
    for (const { pid } of alive()) {
      try {
        process.kill(pid, signal)
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException
        if (code !== 'ESRCH')
          throw new Error(`cannot stop process ${pid}, which ${instance.title} left: ${code}`)
      }
    }
    // Polls, because only a parent can wait for a process.
    const deadline = performance.now() + within
    while (alive().length > 0 && performance.now() < deadline) await sleep(25)
    return alive().length === 0
  }

  const count = alive().length
  if (!(await end('SIGTERM', stopTimeout)) && !(await end('SIGKILL', KILL_TIME)))
    throw new Error(`process ${alive()[0]?.pid}, which ${instance.title} left, does not end`)
  rmSync(path, { force: true })
  return count
}

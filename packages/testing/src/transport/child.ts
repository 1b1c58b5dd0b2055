import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

/** A Node process in a group of its own. It takes the whole group with it, however it ends. */
export interface Child {
  readonly pid: number
  /** Its next line of output, or '' once it has ended. */
  line(): Promise<string>
  /** Null after a signal. */
  readonly exitCode: Promise<number | null>
  /** Stops it, with its connections open. */
  freeze(): void
  thaw(): void
  kill(): Promise<unknown>
}

const HAS_GROUPS = process.platform !== 'win32'

/** Code that kills `target` when its own input closes, which the kernel does even for a parent that is killed. */
function watchParent(target: string): string {
  return `process.stdin.on('error', () => {}).on('close', () => process.kill(${target}, 'SIGKILL')).resume()`
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid !== undefined) process.kill(HAS_GROUPS ? -pid : pid, signal)
  } catch (error) {
    // Nobody is left in it. macOS says EPERM when only zombies are.
    if (!['ESRCH', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error
  }
}

/** Runs ES module code. */
export function startChild(code: string): Child {
  // Unreferenced, so that the child still ends when its own work does.
  const guarded = `${watchParent(HAS_GROUPS ? '-process.pid' : 'process.pid')}.unref();\n${code}`
  const child = spawn(process.execPath, ['--input-type=module', '--eval', guarded], {
    stdio: ['pipe', 'pipe', 'inherit'],
    detached: HAS_GROUPS,
  })
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  let watchdog: ChildProcess | undefined
  let exited = false
  const exitCode = once(child, 'exit').then(async ([status]): Promise<number | null> => {
    exited = true
    // Now, since later the id may be another's.
    if (HAS_GROUPS) signalGroup(child, 'SIGKILL')
    if (watchdog?.kill('SIGKILL')) await once(watchdog, 'exit')
    return status
  })
  return {
    pid: child.pid as number,
    exitCode,
    line: async () => (await lines.next()).value ?? '',
    freeze() {
      if (exited) return
      // A stopped process cannot watch its input, so another does that for it.
      watchdog ??= spawn(process.execPath, ['--eval', watchParent(`-${child.pid}`)], {
        stdio: ['pipe', 'ignore', 'ignore'],
        detached: true,
      })
      signalGroup(child, 'SIGSTOP')
    },
    thaw() {
      if (!exited) signalGroup(child, 'SIGCONT')
    },
    kill() {
      if (!exited) signalGroup(child, 'SIGKILL')
      return exitCode
    },
  }
}

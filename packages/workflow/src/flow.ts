import { randomUUID } from 'node:crypto'
import { AsirError, checkOptions, numberOption, quote } from '@asir/core'
import { type Ask, childClient, stepClient } from './calls.js'
import { nameOf } from './event.js'
import type { Flow, StepOptions } from './flow-types.js'
import { never, refuse } from './player.js'
import type { Run } from './run.js'
import { beginStep, stepTerms, type Work, waitsOf } from './steps.js'
import type { Undo } from './undos.js'
import { beginSleep, checkTime, type Time } from './waits.js'

const UNDO_ATTEMPTS = 10
const UNDO_TIMEOUT = 60_000

function checkName(what: string, name: string): string {
  if (typeof name === 'string' && name !== '') return name
  throw new AsirError('invalid', `${what} needs a name first, not ${quote(name)}`)
}

function checkFunction(what: string, work: unknown): void {
  if (typeof work !== 'function')
    throw new AsirError('invalid', `${what} takes a function, not ${quote(work)}`)
}

/** A wrong argument rejects, as it does in any async function. */
function orRefusing<Args extends unknown[], Value>(
  ask: (...args: Args) => Promise<unknown>,
): (...args: Args) => Promise<Value> {
  return (...args) => {
    try {
      return ask(...args) as Promise<Value>
    } catch (invalid) {
      return refuse(invalid)
    }
  }
}

/** The `flow` of one run. What it is given to undo goes in `undos`. */
export function flowOf(run: Run, undos: Undo[]): Flow {
  const { tasks, ledger } = run
  const undoCounts = new Map<string, number>()

  const ask: Ask = (kind, name, begin, digest) => {
    if (!tasks.isInStep) return run.player.ask(kind, name, begin, digest)
    const text = `a step cannot ask for the ${kind} ${quote(name)}, since a replay does not run it; ask in the workflow's body`
    throw new AsirError('invalid', text)
  }

  function step(name: string, work: Work, options: StepOptions = {}): Promise<unknown> {
    checkName('flow.step', name)
    checkFunction('flow.step', work)
    checkOptions('flow.step', options, { attempts: 1, backoff: 1, timeout: 1 })
    const terms = stepTerms(options)
    return ask('step', name, (task) => beginStep(tasks, task, (given) => work(given, undefined), terms))
  }

  /** A step that needs no slot and cannot fail. */
  const value = (name: string, make: () => unknown): Promise<unknown> =>
    ask('step', name, (task) =>
      tasks.halt ? tasks.cancel(task, tasks.halt) : tasks.end(task, { state: 'done', result: make() }),
    )

  function version(name: string, latest = 1): Promise<unknown> {
    const label = `flow.version ${checkName('flow.version', name)}`
    numberOption('a version', latest, 1)
    const { player } = run
    const id = player.nextId('step', label)
    const isOlder = player.isBehind && !ledger.has(id)
    return isOlder ? Promise.resolve(0) : value(label, () => latest)
  }

  return {
    id: run.call.job.id,
    step: orRefusing(step),
    client: (target, transport, defaults) => stepClient(run, ask, target, transport, defaults) as never,
    child: (target, transport, defaults) => childClient(run, ask, target, transport, defaults) as never,
    sleep: orRefusing((time: Time) => {
      checkTime('a sleep', time)
      return ask('sleep', '', (task) => beginSleep(tasks, task, time))
    }),
    wait: orRefusing((type: { name: string }, options: { timeout?: Time } = {}) => {
      checkOptions('flow.wait', options, { timeout: 1 })
      const timeout = options.timeout === undefined ? undefined : checkTime('timeout', options.timeout)
      return ask('wait', nameOf(type), (task) => run.waits.begin(task, timeout))
    }),
    undo(work, options = {}) {
      checkFunction('flow.undo', work)
      checkOptions('flow.undo', options, { name: 1, attempts: 1, backoff: 1, timeout: 1 })
      if (run.player.scope || tasks.isInStep)
        throw new AsirError(
          'invalid',
          "flow.undo belongs in the workflow's body, and not in a step or an undo",
        )
      const name = options.name ?? run.player.last?.name ?? 'undo'
      const count = undoCounts.get(name) ?? 0
      undoCounts.set(name, count + 1)
      const attempts = numberOption('attempts', options.attempts, UNDO_ATTEMPTS)
      const [timeout, { after }] = [numberOption('timeout', options.timeout, UNDO_TIMEOUT), run.player]
      undos.push({
        id: `undo:${name}#${count}`,
        name,
        work,
        attempts,
        timeout,
        after,
        waitAfter: waitsOf(options.backoff),
      })
    },
    now: orRefusing(() => value('flow.now', () => Math.round(run.journal.now()))),
    uuid: orRefusing(() => value('flow.uuid', randomUUID)),
    random: orRefusing(() => value('flow.random', Math.random)),
    version: orRefusing(version),
    restart: orRefusing((...args: unknown[]) => {
      if (run.player.scope || tasks.isInStep)
        throw new AsirError(
          'invalid',
          "flow.restart belongs in the workflow's body, and not in a step or an undo",
        )
      run.player.restart(args)
      return never()
    }),
  }
}

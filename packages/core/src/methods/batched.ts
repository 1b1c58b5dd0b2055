import { onAbort } from '../base/abort.js'
import { AsirError } from '../base/asir-error.js'
import { checkOptions } from '../base/option-names.js'
import { numberOption, quote } from '../base/options.js'
import { after } from '../base/timers.js'
import { callName } from '../message/identity.js'
import { RunningCall, type TakeBack } from '../server/running-call.js'
import { type CurrentCall, findCurrentCall, outsideCalls } from '../service/current-call.js'
import { isError } from '../values/fields.js'
import { servedAs } from './served-as.js'

/** The second argument of `batched`. */
export interface BatchOptions<Item> {
  /** A batch starts once it has this many calls. Default 100. */
  max?: number
  /** Or else this many ms after its first. Default 50. */
  wait?: number
  /** Only calls for which this gives the same value share a batch, such as those of one tenant. */
  by?(item: Item, call: CurrentCall): string | number | undefined
}

/** What a batched method learns beside its items. It runs in the context of none of their calls. */
export interface Batch {
  /** Each item's own call, with its `context`, `signal` and `job`. */
  readonly calls: readonly CurrentCall[]
  /** Aborts once the signals of all the calls have. */
  readonly signal: AbortSignal
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
type Results = readonly unknown[] | void

/** What one call gets of the list that its batch gives. */
export type BatchedResult<List> = List extends readonly (infer Each)[]
  ? Exclude<Awaited<Each>, Error>
  : undefined

interface Member {
  readonly item: unknown
  readonly call: CurrentCall
  /** Set if it has lent its slot. */
  takeBack?: TakeBack
  /** It no longer waits for its batch to start. */
  stopWaiting?(): void
  resolve(value: unknown): void
  reject(error: unknown): void
}

interface Gathering {
  readonly self: unknown
  /** The server whose slots its calls hold. A batch of two servers' calls could wait for a slot that one of them has. */
  readonly slots: unknown
  readonly key: unknown
  readonly members: Set<Member>
  isDue: boolean
  stopTimer(): void
}

type Body = (this: unknown, items: unknown[], batch: Batch) => unknown

// With `by`, each call may begin a batch of its own, and a worker would claim its whole queue while they gather.
const MOST_BATCHES_GATHERED = 10
const UNNAMED = { receiver: 'batched', selector: 'run' }

function allAborted(calls: readonly CurrentCall[]): AbortSignal {
  const all = new AbortController()
  let left = calls.length
  for (const { signal } of calls) onAbort(signal, () => --left === 0 && all.abort(signal.reason))
  return all.signal
}

async function run(body: Body, self: unknown, members: readonly Member[]): Promise<void> {
  const calls = members.map(({ call }) => call)
  let signal: AbortSignal | undefined
  const batch = {
    calls,
    get signal() {
      signal ??= allAborted(calls)
      return signal
    },
  }
  try {
    const items = members.map(({ item }) => item)
    const list = (await body.call(self, items, batch)) ?? members.map(() => undefined)
    if (!Array.isArray(list) || list.length !== members.length) {
      // Not the value itself, which belongs to other callers too.
      const given = Array.isArray(list) ? `a list of ${list.length}` : 'no list'
      const text = `${callName((calls[0] as CurrentCall).message)} is batched, and gave ${given} for ${members.length} calls`
      throw new AsirError('invalid', text, { mayHaveRun: true })
    }
    // The batch keeps its slot until every item has ended.
    for (const [index, outcome] of (await Promise.allSettled(list)).entries()) {
      const { resolve, reject } = members[index] as Member
      if (outcome.status === 'rejected') reject(outcome.reason)
      else (isError(outcome.value) ? reject : resolve)(outcome.value)
    }
  } catch (error) {
    for (const { reject } of members) reject(error)
  }
}

/**
 * Makes a method of one item from a function of many. The function gives a list in its items' order, or nothing. An
 * Error in that list fails only its own call. A whole batch takes one place of its server's `concurrency`.
 */
export function batched<Item, List extends Results>(
  body: (items: Item[], batch: Batch) => List | PromiseLike<List>,
  options: BatchOptions<Item> = {},
): (item: Item) => Promise<BatchedResult<List>> {
  checkOptions('batched', options, { max: 1, wait: 1, by: 1 })
  const { by } = options
  for (const given of [body, by ?? body])
    if (typeof given !== 'function')
      throw new AsirError('invalid', `batched takes a function, not ${quote(given)}`)
  const max = numberOption('max', options.max, 100)
  const wait = numberOption('wait', options.wait, 50, 0)
  if (!Number.isFinite(wait)) throw new AsirError('invalid', "batched's wait must be finite")
  const byKey = new Map<unknown, Gathering[]>()
  /** Oldest first. */
  const gathering = new Set<Gathering>()
  let lenders = 0

  /** False if it has ended its gathering already. */
  function close(batch: Gathering): boolean {
    const others = byKey.get(batch.key)?.filter((other) => other !== batch) ?? []
    if (others.length > 0) byKey.set(batch.key, others)
    else byKey.delete(batch.key)
    batch.stopTimer()
    return gathering.delete(batch)
  }

  function start(batch: Gathering): void {
    if (!close(batch)) return
    const members = [...batch.members]
    batch.members.clear()
    for (const { stopWaiting } of members) stopWaiting?.()
    void outsideCalls(() => run(body as Body, batch.self, members))
  }

  /** It goes on gathering until one of its calls has a slot again. */
  async function startWithSlot(batch: Gathering): Promise<void> {
    if (batch.isDue) return
    batch.isDue = true
    // Its first call may still be joining.
    await undefined
    for (const member of batch.members) {
      await member.takeBack?.().catch(() => {})
      if (batch.members.has(member)) return start(batch)
    }
  }

  function gatheringFor(self: unknown, served: RunningCall | undefined, key: unknown): Gathering {
    const [known = [], slots] = [byKey.get(key), served?.slots]
    const found = known.find((batch) => batch.self === self && batch.slots === slots)
    if (found) return found
    const onDue = (): void => void startWithSlot(batch)
    const batch: Gathering = {
      self,
      slots,
      key,
      members: new Set(),
      isDue: false,
      stopTimer: outsideCalls(() => after(wait, onDue)),
    }
    byKey.set(key, [...known, batch])
    gathering.add(batch)
    return batch
  }

  /** The call has no slot and no `runTimeout` until its batch starts, which a server that is closing does not wait for. */
  function waitIn(batch: Gathering, member: Member, served: RunningCall): void {
    const forgetClosing = onAbort(served.closing, () => void startWithSlot(batch))
    const forgetSignal = onAbort(served.signal, () => {
      batch.members.delete(member)
      if (batch.members.size === 0) close(batch)
      member.stopWaiting?.()
      member.reject(served.signal.reason)
    })
    const lends = Number(batch.slots !== undefined)
    const waiting = new Promise<void>((resolve) => {
      member.stopWaiting = () => {
        lenders -= lends
        forgetClosing()
        forgetSignal()
        resolve()
      }
    })
    void served.untimed(waiting)
    member.takeBack = served.lendSlot()
    lenders += lends
    if (lenders < MOST_BATCHES_GATHERED * max) return
    for (const oldest of gathering)
      if (oldest.slots === batch.slots && !oldest.isDue) return void startWithSlot(oldest)
  }

  function method(this: unknown, item: Item, second?: unknown): Promise<BatchedResult<List>> {
    const served = servedAs(method, this, second)
    const call = findCurrentCall() ?? new RunningCall({ ...UNNAMED, arguments: [item] }, undefined)
    return new Promise((resolve, reject) => {
      served?.signal.throwIfAborted()
      const batch = gatheringFor(this, served, by?.(item, call))
      const member = { item, call, resolve, reject } as Member
      if (batch.members.add(member).size >= max) start(batch)
      else if (served) waitIn(batch, member, served)
    })
  }
  return method
}

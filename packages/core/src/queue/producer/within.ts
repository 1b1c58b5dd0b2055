import { Activity } from '../../base/activity.js'
import { AsirError, describeError, wrapError } from '../../base/asir-error.js'
import { quote } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import { RECORD_BATCH } from '../../calling/pack-record.js'
import { type PendingCall, PendingCalls } from '../../calling/pending-calls.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { closed } from '../../transport/failures.js'
import { HANDLE, type JobHandle, type JobQueue } from '../../transport/jobs.js'
import type { Transport } from '../../transport/transport.js'
import { noRecords } from '../contract/abilities.js'
import type { Enlisting, Enlistment, Visit } from '../contract/queue-driver.js'
import { eventSender } from '../handles/events.js'
import type { QueueOptions } from '../queue-options.js'
import { concludePut, jobPacker, toJob } from './new-job.js'

type Call = PendingCall<Payload>
type MakeHandle = (id: string, check: () => Promise<void>) => JobHandle

/** A queue that can store its jobs in the caller's own transaction. */
export interface Within<Transaction, OneWay extends boolean = boolean> {
  /** The same queue, for calls whose jobs exist only if this transaction commits. Await each before the commit. */
  within(transaction: Transaction): Transport<OneWay> & { readonly queue: JobQueue }
}

/** The calls that were made while the driver was noting their transaction. */
interface PendingBatch {
  readonly calls: Call[]
  readonly packed: Promise<unknown>[]
}

/** What is under way on one transaction. */
interface TransactionState {
  pending?: PendingBatch
  /** Ends when the earlier calls are stored, so that jobs keep their order. */
  stored?: Promise<void>
  latest?: Enlistment
}

/** Gives code `invalid`, which `retry` does not act on, because the transaction is lost or over. */
function asFinal(cause: unknown, wasSent: boolean): AsirError {
  const isOwn = cause instanceof AsirError
  return new AsirError('invalid', describeError(cause), {
    cause: isOwn ? cause.cause : cause,
    mayHaveRun: wasSent && (!isOwn || cause.mayHaveRun),
  })
}

function* inBatches(calls: readonly Call[]): Generator<Call[]> {
  let [batch, bytes]: [Call[], number] = [[], 0]
  for (const call of calls) {
    if (call.settled) continue
    bytes += call.state.length
    if (batch.push(call) < RECORD_BATCH.calls && bytes < RECORD_BATCH.bytes) continue
    yield batch
    ;[batch, bytes] = [[], 0]
  }
  if (batch.length > 0) yield batch
}

/** The sending half of a queue, for jobs that are stored by the caller's own transaction. */
export function transactions<Connection, Transaction extends object>(
  driver: Enlisting<Connection, Transaction> & Parameters<typeof jobPacker>[0],
  codec: MessageCodec,
  withConnection: Visit<Connection>,
  queue: JobQueue,
  options: QueueOptions,
): Within<Transaction> & Pick<Transport, 'close'> {
  const oneWay = options.reply !== true
  const pack = jobPacker(driver, codec, oneWay, options)
  const calls = new PendingCalls<Payload>({
    address: () => driver.address,
    oneWay,
    maxBuffered: options.maxBuffered,
  })
  const states = new WeakMap<Transaction, TransactionState>()

  async function store(
    transaction: Transaction,
    state: TransactionState,
    pending: PendingBatch,
  ): Promise<void> {
    const earlier = state.stored
    const enlist = async (): Promise<Enlistment> => driver.enlist(transaction, withConnection)
    try {
      const enlistment = await enlist().finally(() => {
        state.pending = undefined
      })
      await Promise.all([earlier, ...pending.packed])
      for (const batch of inBatches(pending.calls)) {
        const outcomes = await enlistment.put(batch.map((call) => toJob(call)))
        state.latest = enlistment
        concludePut(batch, outcomes)
      }
    } catch (cause) {
      for (const call of pending.calls) call.fail(asFinal(cause, call.sent))
      await earlier
    }
  }

  function start(transaction: Transaction, state: TransactionState, call: Call): void {
    if (!call.oneWay) {
      const advice = 'use $job() or oneWay, and wait after the commit'
      throw new AsirError('invalid', `no worker can see a job until its transaction commits; ${advice}`)
    }
    const size = pack(call)
    const isFirst = !state.pending
    state.pending ??= { calls: [], packed: [] }
    state.pending.calls.push(call)
    if (size instanceof Promise) state.pending.packed.push(size.catch((cause) => call.fail(cause)))
    if (isFirst) state.stored = store(transaction, state, state.pending)
  }

  /** It comes after the transaction's earlier calls, one of which may make the job. */
  async function post(
    transaction: Transaction,
    state: TransactionState,
    id: string,
    event: Payload,
  ): Promise<boolean> {
    try {
      const [enlistment] = await Promise.all([driver.enlist(transaction, withConnection), state.stored])
      if (!enlistment.post) throw noRecords(driver.address, 'send in a transaction')
      return await enlistment.post(id, event)
    } catch (cause) {
      throw asFinal(cause, true)
    }
  }

  function handleOf(id: string, enlistment: Enlistment | undefined): JobHandle {
    let hasEnded = false
    return (Reflect.get(queue, HANDLE) as MakeHandle)(id, async () => {
      try {
        hasEnded ||= !(await enlistment?.isOpen())
      } catch (cause) {
        throw wrapError(cause, 'unavailable', driver.address, true)
      }
      if (hasEnded) return
      const text = `the job ${quote(id)} is in a transaction that has not committed; use its handle after the commit`
      throw new AsirError('invalid', `${driver.address}: ${text}`, { mayHaveRun: true })
    })
  }

  return {
    close: () => calls.close(),
    within(transaction) {
      if (Object(transaction) !== transaction)
        throw new AsirError('invalid', `within() takes an open transaction, not ${quote(transaction)}`)
      const state = states.get(transaction) ?? {}
      states.set(transaction, state)
      const sending = new Activity()
      let isClosed = false
      return {
        oneWay,
        get address() {
          return driver.address
        },
        queue:
          HANDLE in queue
            ? Object.assign(
                { ...queue },
                {
                  [HANDLE]: (id: string) => handleOf(id, state.latest),
                  send: eventSender(driver, codec, (id, event) => post(transaction, state, id, event)),
                },
              )
            : queue,
        send: (message, limits) =>
          isClosed
            ? Promise.reject(closed(driver.address, message, false))
            : sending.track(calls.send(message, limits, (call) => start(transaction, state, call))),
        close() {
          isClosed = true
          return sending.idle()
        },
      }
    },
  }
}

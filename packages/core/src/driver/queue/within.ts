import { Activity } from '../../base/activity.js'
import { AsirError, describeError, wrapError } from '../../base/asir-error.js'
import { quote } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import { type PendingCall, PendingCalls } from '../../calling/pending-calls.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { closed } from '../../transport/failures.js'
import { HANDLE, type JobHandle, type JobQueue } from '../../transport/jobs.js'
import type { Transport } from '../../transport/transport.js'
import { RECORD_BATCH } from '../request/define-request.js'
import { jobPacker, toJob } from './new-job.js'
import type { Enlisting, Enlistment, Visit } from './queue-driver.js'
import type { QueueOptions } from './queue-options.js'

type Call = PendingCall<Payload>
type MakeHandle = (id: string, check: () => Promise<void>) => JobHandle

/** A queue that can store its jobs in the caller's own transaction. */
export interface Within<Transaction, OneWay extends boolean = boolean> {
  /** The same queue, for calls whose jobs exist only if this transaction commits. Await each before the commit. */
  within(transaction: Transaction): Transport<OneWay> & { readonly queue: JobQueue }
}

/** The calls that were made while the driver was noting their transaction. */
interface Gathering {
  readonly calls: Call[]
  readonly packed: Promise<unknown>[]
}

/** What is under way on one transaction. */
interface Line {
  gathering?: Gathering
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
  visit: Visit<Connection>,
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
  const lines = new WeakMap<Transaction, Line>()

  async function store(transaction: Transaction, line: Line, gathering: Gathering): Promise<void> {
    const earlier = line.stored
    const enlist = async (): Promise<Enlistment> => driver.enlist(transaction, visit)
    try {
      const enlistment = await enlist().finally(() => {
        line.gathering = undefined
      })
      await Promise.all([earlier, ...gathering.packed])
      for (const batch of inBatches(gathering.calls)) {
        await enlistment.put(batch.map((call) => toJob(call)))
        line.latest = enlistment
        for (const call of batch) call.resolve()
      }
    } catch (cause) {
      for (const call of gathering.calls) call.fail(asFinal(cause, call.sent))
      await earlier
    }
  }

  function start(transaction: Transaction, line: Line, call: Call): void {
    if (!call.oneWay) {
      const advice = 'use $job() or oneWay, and wait after the commit'
      throw new AsirError('invalid', `no worker can see a job until its transaction commits; ${advice}`)
    }
    const size = pack(call)
    const isFirst = !line.gathering
    line.gathering ??= { calls: [], packed: [] }
    line.gathering.calls.push(call)
    if (size instanceof Promise) line.gathering.packed.push(size.catch((cause) => call.fail(cause)))
    if (isFirst) line.stored = store(transaction, line, line.gathering)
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
      const line = lines.get(transaction) ?? {}
      lines.set(transaction, line)
      const sending = new Activity()
      let isClosed = false
      return {
        oneWay,
        get address() {
          return driver.address
        },
        queue:
          HANDLE in queue
            ? Object.assign({ ...queue }, { [HANDLE]: (id: string) => handleOf(id, line.latest) })
            : queue,
        send: (message, limits) =>
          isClosed
            ? Promise.reject(closed(driver.address, message, false))
            : sending.track(calls.send(message, limits, (call) => start(transaction, line, call))),
        close() {
          isClosed = true
          return sending.idle()
        },
      }
    },
  }
}

import { resolve } from 'node:path'
import type { Duplex } from 'node:stream'
import { fileURLToPath } from 'node:url'
import {
  AsirError,
  type ErrorListener,
  endsWithin,
  errorReporter,
  LIMITS,
  numberOption,
  quote,
  type Transport,
} from '@asir/core'
import { type Channel, defineStream, type StreamCallerOptions } from '@asir/core/driver'
import { fromDuplex } from '@asir/core/node'

export interface PoolOptions extends Omit<StreamCallerOptions, 'connectTimeout' | 'silenceTimeout'> {
  /** How many to run. Each starts with its first call. Default 1. */
  workers?: number
  /** How long closing waits for the workers' one-way calls before it kills them, in ms. Default 10,000. */
  grace?: number
  /** Hears of a worker that ended badly, whose one-way calls may be lost. Default: one line on `console.error`. */
  onError?: ErrorListener
}

/** A started process or thread. It does not keep this process alive. */
export interface Worker {
  readonly stream: Duplex
  /** Resolves when it has ended: with how, such as `was killed by SIGKILL`, unless it simply finished. */
  readonly ended: Promise<string | undefined>
  kill(): void
}

// A worker that has closed its link is about to exit.
const EXIT_TIME = 2000

export function toModulePath(module: string | URL): string {
  if (module instanceof URL || String(module).startsWith('file:')) return fileURLToPath(module)
  if (typeof module !== 'string' || module === '')
    throw new AsirError('invalid', `Expected a module's path, not ${quote(module)}`)
  return resolve(module)
}

export function pool(address: string, start: () => Worker, options: PoolOptions): Transport<false> {
  const grace = numberOption('grace', options.grace, LIMITS.grace, 0)
  const onError = errorReporter(options.onError)
  const living = new Set<Worker>()
  let closing: Promise<void> | undefined

  function connect(): Channel {
    const worker = start()
    const { stream } = worker
    let serves = false
    // Taken off here, before the stream's other readers see it.
    const { push } = stream
    stream.push = (chunk: Uint8Array | null) => {
      stream.push = push
      // If this end hung up first, the worker may well be serving.
      serves = chunk !== null || stream.destroyed
      return chunk?.length === 1 || stream.push(chunk?.subarray(1) ?? null)
    }
    const failure = (how = 'exited'): AsirError =>
      serves
        ? new AsirError('unforwardable', `the worker ${how}`)
        : new AsirError('unavailable', `the worker ${how} before it called serve(parent(), […])`)
    living.add(worker)
    worker.ended.then((how) => {
      living.delete(worker)
      if (how || !serves) onError(new AsirError(failure().code, `${address}: ${failure(how).message}`))
    })
    return fromDuplex(stream, async () =>
      failure((await endsWithin(EXIT_TIME, worker.ended)) ? await worker.ended : 'hung up'),
    )
  }

  // The system says when a worker has gone, and one that is silent is only busy.
  const unwatched = { ...options, silenceTimeout: Number.POSITIVE_INFINITY }
  const members = Array.from({ length: numberOption('workers', options.workers, 1) }, () =>
    defineStream({ address, connect, trustWrites: true }, unwatched),
  )
  let turn = 0

  async function close(): Promise<void> {
    await Promise.all(members.map((member) => member.close()))
    const allEnded = Promise.all([...living].map((worker) => worker.ended))
    if (await endsWithin(grace, allEnded)) return
    for (const worker of living) worker.kill()
    await endsWithin(EXIT_TIME, allEnded)
  }

  return {
    oneWay: false,
    address,
    send(message, limits) {
      // The least busy, and among those the next in turn, since one-way calls leave no trace of their load.
      let chosen = members[turn++ % members.length] as (typeof members)[number]
      for (const member of members) if (member.pending < chosen.pending) chosen = member
      return chosen.send(message, limits)
    },
    close() {
      closing ??= close()
      return closing
    },
  }
}

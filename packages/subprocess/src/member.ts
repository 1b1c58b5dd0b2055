import {
  Activity,
  AsirError,
  type ErrorListener,
  endsWithin,
  type Message,
  type Result,
  type SendOptions,
} from '@asir/core'
import { type Cargo, type Channel, defineStream, type StreamCallerOptions } from '@asir/core/driver'
import type { Worker } from './worker.js'
import { EXIT_TIME, type WorkerLink, workerLink } from './worker-link.js'

export interface MemberSetup {
  readonly address: string
  readonly options: StreamCallerOptions
  readonly cargo: Cargo | undefined
  readonly grace: number
  readonly onError: ErrorListener
  start(): Worker
  /** A member can take more calls than before. */
  onFree(): void
  onStuck(member: Member): void
}

/** One place in a pool. It starts a worker for its first call, and another if that one dies. */
export interface Member {
  /** Its calls that are not delayed. */
  readonly load: number
  /** A call on it timed out or was aborted, and its worker has sent nothing since. */
  readonly suspect: boolean
  isReentrant(): boolean
  send(message: Message, limits: SendOptions | undefined): Promise<Result | undefined>
  /** Lets the calls on it end, and then closes it. */
  retire(): Promise<void>
  close(): Promise<void>
}

const ANSWER_TIME = 500

export function member(setup: MemberSetup): Member {
  const { address, grace, onError } = setup
  const living = new Set<Worker>()
  const calls = new Activity()
  let latest: WorkerLink | undefined
  let load = 0
  let suspect = false
  let stuck = false
  let hadOneWayCalls = false
  let closing: Promise<void> | undefined

  function connect(): Channel {
    const worker = setup.start()
    const failure = (how = 'exited'): AsirError =>
      link.serves
        ? new AsirError(
            'unforwardable',
            `the worker ${stuck ? 'was stuck past the end of a call, and ' : ''}${how}`,
          )
        : new AsirError('unavailable', `the worker ${how} before it called serve(parent(), […])`)
    const link: WorkerLink = workerLink(worker, failure)
    latest = link
    living.add(worker)
    worker.ended.then((how) => {
      living.delete(worker)
      if (how || !link.serves) onError(new AsirError(failure().code, `${address}: ${failure(how).message}`))
    })
    return link.channel
  }

  /**
   * Pings the worker. One whose method only waits answers, and can take other calls. One whose method blocks does not,
   * and counts as stuck.
   */
  async function checkResponsive(link: WorkerLink): Promise<void> {
    suspect = true
    const answered = link.ping()
    // The second wait lets an answer in that came while this process was itself blocked.
    stuck = !(await endsWithin(ANSWER_TIME, answered)) && !(await endsWithin(10, answered))
    if (stuck) return setup.onStuck(self)
    suspect = false
    setup.onFree()
  }

  // The system says when a worker has gone, and one that is silent may only be busy.
  const transport = defineStream(
    { address, connect, trustWrites: true, cargo: setup.cargo },
    { ...setup.options, silenceTimeout: Number.POSITIVE_INFINITY },
  )

  async function close(): Promise<void> {
    const allEnded = (): Promise<unknown> => Promise.all([...living].map((worker) => worker.ended))
    // One-way calls were acknowledged, and may be waiting behind the method that is stuck.
    if (stuck && !hadOneWayCalls && calls.size === 0) for (const worker of living) worker.kill()
    await transport.close()
    if (await endsWithin(grace, allEnded())) return
    for (const worker of living) worker.kill()
    await endsWithin(EXIT_TIME, allEnded())
  }

  const self: Member = {
    get load() {
      return load
    },
    get suspect() {
      return suspect
    },
    isReentrant: transport.isReentrant,
    send(message, limits) {
      const weight = message.delay === undefined ? 1 : 0
      const ended = (): void => {
        load -= weight
        calls.end()
        setup.onFree()
      }
      if (message.oneWay) hadOneWayCalls = true
      load += weight
      calls.begin()
      const sent = transport.send(message, limits)
      sent.then(ended, ({ code }: AsirError) => {
        const wasGivenUp = code === 'timeout' || code === 'aborted'
        if (wasGivenUp && !suspect && !closing && latest?.canBePinged) void checkResponsive(latest)
        ended()
      })
      return sent
    },
    retire: () => calls.idle().then(self.close),
    close() {
      closing ??= close()
      return closing
    },
  }
  return self
}

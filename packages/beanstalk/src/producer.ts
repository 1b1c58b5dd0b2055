import {
  AsirError,
  type Inbox,
  type LinkCall,
  numberOption,
  type Producer,
  quote,
  remainingDelay,
} from '@asir/core'
import type { Beanstalkd } from './connection.js'
import { LARGEST_NUMBER, putFailure, REPLY_TUBES, type Tube, toSeconds, writeBody } from './tube.js'

export interface Terms {
  readonly priority: number
  /** In ms. */
  readonly ttr: number
}

/** These go into a command line, and fivebeans checks nothing. */
export function checkTerms(priority: unknown, ttr: unknown): Terms {
  if (
    typeof priority !== 'number' ||
    !Number.isInteger(priority) ||
    priority < 0 ||
    priority > LARGEST_NUMBER
  ) {
    const wanted = `a whole number from 0 to ${LARGEST_NUMBER}`
    throw new AsirError('invalid', `priority must be ${wanted}, not ${quote(priority)}`)
  }
  return { priority, ttr: numberOption('ttr', ttr as number, 0) }
}

export function producer(tube: Tube, defaults: Terms): Producer<Beanstalkd> {
  async function put(broker: Beanstalkd, call: LinkCall, box: Inbox | undefined): Promise<void> {
    try {
      const { beanstalkPriority, beanstalkTtr } = call.message.metadata ?? {}
      const { priority, ttr } = checkTerms(
        beanstalkPriority ?? defaults.priority,
        beanstalkTtr ?? defaults.ttr,
      )
      const body = writeBody(call.state, box?.addressOf(call))
      const delay = toSeconds(remainingDelay(call.message))
      call.sent = true
      const answer = await broker.attempt('put', priority, delay, toSeconds(ttr), body)
      if (typeof answer === 'string') call.fail(putFailure(answer, body.length))
    } catch (cause) {
      call.fail(cause)
    }
  }

  return {
    address: () => tube.label,
    connect: (box) => tube.connect({ use: tube.name, watch: box && REPLY_TUBES + box.name, unref: true }),
    put: (broker, calls, box) => Promise.all(calls.map((call) => put(broker, call, box))),
    async collect(broker, box) {
      const [id, body] = await broker.run('reserve')
      box.receive(body)
      broker.attempt('destroy', id).catch(() => {})
    },
  }
}

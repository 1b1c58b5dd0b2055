import { AsirError, numberOption, quote } from '@asir/core'
import type { NewJob } from '@asir/core/driver'
import type { Beanstalkd } from './connection.js'
import { LARGEST_NUMBER, putFailure, toSeconds, writeBody } from './tube.js'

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

/** Gives each job's refusal, or undefined where it was taken. */
export function put(broker: Beanstalkd, jobs: readonly NewJob[], defaults: Terms): Promise<unknown[]> {
  async function putOne({ payload, replyTo, delay, message }: NewJob): Promise<unknown> {
    try {
      const { beanstalkPriority, beanstalkTtr } = message.metadata ?? {}
      const { priority, ttr } = checkTerms(
        beanstalkPriority ?? defaults.priority,
        beanstalkTtr ?? defaults.ttr,
      )
      const body = writeBody(payload, replyTo)
      const answer = await broker.attempt('put', priority, toSeconds(delay), toSeconds(ttr), body)
      return typeof answer === 'string' ? putFailure(answer, body.length) : undefined
    } catch (cause) {
      return cause
    }
  }
  return Promise.all(jobs.map(putOne))
}

import { numberOption } from '../base/options.js'
import { sharedState } from '../base/shared-state.js'
import { type Class, registerClass } from '../values/class-registry.js'

/** Thrown by a job's method: it fails now, whatever attempts remain. */
export interface Permanent extends Error {}

/** Thrown by a job's method: it runs again after `delay` ms, and uses no attempt. */
export interface RetryLater extends Error {
  readonly delay: number
  /** No other job of its group starts during the delay either. */
  readonly group?: boolean
}

type RetryLaterOptions = ErrorOptions & { group?: boolean }

interface JobErrors {
  Permanent: { new (message?: string, options?: ErrorOptions): Permanent; readonly prototype: Permanent }
  RetryLater: { new (delay: number, options?: RetryLaterOptions): RetryLater; readonly prototype: RetryLater }
}

/** Registered, so that one still counts when it comes from a call that the method made, as to a pool. */
function named<Given extends Class>(name: string, given: Given): Given {
  Object.defineProperty(given.prototype, 'name', { value: name, writable: true, configurable: true })
  return registerClass(given, { name: `asir.${name}` })
}

function defineJobErrors(): JobErrors {
  class Permanent extends Error {}
  class RetryLater extends Error {
    readonly delay: number
    declare readonly group?: boolean

    constructor(delay: number, options?: RetryLaterOptions) {
      super(`the job asked to run again after ${delay} ms`, options)
      this.delay = numberOption("RetryLater's delay", delay ?? Number.NaN, 0, 0)
      if (options?.group) this.group = true
    }
  }
  return { Permanent: named('Permanent', Permanent), RetryLater: named('RetryLater', RetryLater) }
}

const errors = sharedState('job-errors', defineJobErrors)

/** `throw new Permanent('no such customer')`. Outside a job, it is an ordinary error. */
export const Permanent: JobErrors['Permanent'] = errors.Permanent

/** `throw new RetryLater(30_000)`. Outside a job, it is an ordinary error. */
export const RetryLater: JobErrors['RetryLater'] = errors.RetryLater

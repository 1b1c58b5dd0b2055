// In a page's bundle, queue-calls.browser.ts takes this module's place.

import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { callName, serviceName } from '../message/identity.js'
import { type Terms, type Tracking, termsIn, trackingIn } from '../message/job-terms.js'
import type { Message } from '../message/message.js'
import { noRecords } from '../queue/contract/abilities.js'
import { noteDebounced } from '../queue/producer/latest-calls.js'
import { debouncedId } from '../queue/rules/debounce-rules.js'
import { aliasesByService } from '../service/service.js'
import { HANDLE, type JobHandle } from '../transport/jobs.js'
import type { Transport } from '../transport/transport.js'
import { isCallOption } from './call-option-rules.js'
import { mergeOptions } from './call-options.js'
import { callWatcher } from './call-watcher.js'
import { caller, type Extra } from './caller.js'
import type { CallOptions, JobCallOptions } from './client-types.js'
import { type Caller, orRefusing, proxy } from './proxy.js'

type Receiver = Message['receiver']

const TERMS = ['attempts', 'backoff', 'runTimeout'] as const

/** Puts the options' terms in each message, unless no part of the transport could honour them. */
function withTerms(transport: Transport, options: CallOptions & Terms): Extra | undefined {
  const terms = termsIn(options)
  return (
    terms &&
    ((message) => {
      // A composite may send it to a queue.
      if (!transport.queue && !transport.defers?.({ ...message, oneWay: undefined })) {
        const text = `${transport.address ?? 'This transport'} cannot honour ${TERMS.filter((name) => name in terms).join(' or ')}`
        throw new AsirError(
          'invalid',
          `${text}; resque, postgres, beanstalk and file can, and retry() sends a call again`,
        )
      }
      message.terms = terms
    })
  )
}

function watched(message: Message): Message {
  callWatcher.onCall?.(message)
  return message
}

export function plainCaller(receiver: Receiver, transport: Transport, options: CallOptions): Caller {
  const addTerms = withTerms(transport, options)
  return caller(receiver, transport, options, addTerms ? (message) => addTerms(watched(message)) : watched)
}

type TrackedCaller = (tracking: Tracking, selector: string, args: unknown[]) => Promise<JobHandle>

const notWithDebounce = (option: string): AsirError =>
  new AsirError(
    'invalid',
    `debounce cannot be combined with ${option}; its key and wait name and time the job`,
  )

/**
 * A key is its method's own, so that one method's call never takes the place of another's. A method that was renamed
 * keeps its first name here, which its older callers still use.
 */
function debounceKey(receiver: Receiver, method: string, key: string): string {
  const aliases = aliasesByService.get(serviceName({ receiver })) ?? {}
  const today = Object.hasOwn(aliases, method) ? aliases[method] : method
  const selector = Object.keys(aliases).find((alias) => aliases[alias] === today) ?? method
  return `${callName({ receiver, selector })}:${key}`
}

function trackedCaller(receiver: Receiver, transport: Transport, given: CallOptions): TrackedCaller {
  const options = { ...given, oneWay: true }
  const addTerms = withTerms(transport, options)
  const handleOf = (transport.queue as { [HANDLE]?: (id: string) => JobHandle } | undefined)?.[HANDLE]
  if (!handleOf) throw noRecords(transport.address, '$job')
  let next: Tracking
  const call = caller(receiver, transport, options, (message) => {
    watched(message)
    addTerms?.(message)
    message.tracking = next
  })

  function send(own: Tracking, selector: string, args: unknown[]): Promise<JobHandle> {
    next = own
    // The queue changes the id if the call has replaced a waiting job.
    return call(selector, args).then(() => handleOf?.(own.id) as JobHandle)
  }

  return (tracking, selector, args) => {
    if (!tracking.debounce)
      return send(tracking.id ? tracking : { ...tracking, id: crypto.randomUUID() }, selector, args)
    if (given.delay !== undefined) return Promise.reject(notWithDebounce('delay'))
    const key = debounceKey(receiver, selector, tracking.debounce.key)
    const own = { ...tracking, id: debouncedId(key) }
    const onSettled = noteDebounced(transport, key, own)
    return send(own, selector, args).finally(onSettled)
  }
}

const TRACKING = new Set(['id', 'priority', 'group', 'keep', 'tick', 'debounce'])

function callOptionsIn(given: JobCallOptions): CallOptions | undefined {
  const names = Object.keys(given).filter((name) => !TRACKING.has(name))
  const unknown = names.find((name) => !isCallOption(name))
  if (unknown !== undefined) {
    const known = "id, keep, priority, group, debounce and a call's options"
    throw new AsirError('invalid', `${quote(unknown)} is not an option of $job, which takes ${known}`)
  }
  return names.length === 0
    ? undefined
    : Object.fromEntries(names.map((name) => [name, Reflect.get(given, name)]))
}

/** A client's `$job`: calls that the queue keeps a record of, which give their handles. */
export function jobsOf(
  receiver: Receiver,
  transport: Transport,
  base: CallOptions,
): (given: JobCallOptions) => object {
  // `$job` is called for each job, so those that add no call option share all that they can.
  let shared: TrackedCaller | undefined
  return orRefusing((given: JobCallOptions = {}) => {
    const [more, tracking] = [callOptionsIn(given), trackingIn(given)]
    if (tracking.debounce && (tracking.id || tracking.tick))
      throw notWithDebounce(tracking.id ? 'id' : 'tick')
    if (!more) shared ??= trackedCaller(receiver, transport, base)
    const call = more
      ? trackedCaller(receiver, transport, mergeOptions(base, more))
      : (shared as TrackedCaller)
    return proxy((selector, args) => call(tracking, selector, args), {})
  })
}

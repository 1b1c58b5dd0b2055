import {
  AsirError,
  type CallSite,
  checkOptions,
  type Message,
  type Middleware,
  RetryLater,
  type StreamEnd,
  servedCall,
  serviceName,
  streamEnd,
  toThrown,
} from '@asir/core'
import {
  type Attributes,
  type Context,
  context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  type Link,
  type MeterProvider,
  propagation,
  SpanStatusCode,
  type TextMapPropagator,
  type TracerProvider,
  trace,
} from '@opentelemetry/api'
import { describeEnd, type End, OTHER, SYSTEM } from './conventions.js'
import { bounded } from './labels.js'
import { meters, SCOPE } from './meters.js'
import { stepSpans } from './steps.js'

export { type Monitor, type MonitorOptions, monitor } from './monitor.js'

/** The options of `tracing`. */
export interface TracingOptions {
  /** Each defaults to the global one. */
  tracerProvider?: TracerProvider
  meterProvider?: MeterProvider
  propagator?: TextMapPropagator
  /** Methods that keep their names though no service has them, as when middleware answers them: `['Email/ping']`. */
  knownMethods?: readonly string[]
}

const LONGEST_NAME = 200
const MOST_METHODS = 1000
const MOST_ERRORS = 100

function textOf({ metadata }: Message): Record<string, unknown> {
  return Object.fromEntries(Object.entries(metadata ?? {}).filter(([, value]) => typeof value === 'string'))
}

/** To the span that sent a job, and to the one in which its worker runs. */
function linksTo(...contexts: Context[]): Link[] {
  const spans = new Set(contexts.flatMap((each) => trace.getSpanContext(each) ?? []))
  return [...spans].map((linked) => ({ context: linked }))
}

/** A missing continuation is `not_found` too, though the method exists. */
function saysUnknown(thrown: unknown, message: Message): boolean {
  return (
    thrown instanceof AsirError && thrown.code === 'not_found' && !thrown.mayHaveRun && !message.continueWith
  )
}

/** Middleware for either end: a span and a duration for each call. The trace travels in the message's metadata. */
export function tracing(options: TracingOptions = {}): Middleware {
  checkOptions('tracing', options, { tracerProvider: 1, meterProvider: 1, propagator: 1, knownMethods: 1 })
  const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE)
  const propagator = options.propagator ?? propagation
  const [measureClient, measureServer] = [
    meters(options.meterProvider, false),
    meters(options.meterProvider, true),
  ]
  const known = new Set(options.knownMethods)
  const [unconfirmedMethod, errorType] = [bounded(MOST_METHODS), bounded(MOST_ERRORS)]
  const ends = new WeakMap<object, Map<string, End>>()

  function endOf(isServer: boolean, isQueue: boolean, transport: CallSite['transport']): End {
    if (!transport) return describeEnd(isServer, isQueue)
    // An address changes when port 0 gets its real number.
    const key = `${isServer} ${isQueue} ${transport.address}`
    const described = ends.get(transport) ?? new Map<string, End>()
    const { name } = (transport.queue ?? {}) as { name?: string }
    const end = described.get(key) ?? describeEnd(isServer, isQueue, transport.address, name)
    ends.set(transport, described.set(key, end))
    return end
  }

  return async (message, next, site) => {
    const call = servedCall(message)
    const isServer = call !== undefined
    const isQueue = call ? call.queued === true : site?.transport?.queue !== undefined
    const { kind, attributes, messaging } = endOf(isServer, isQueue, site?.transport)
    const method = `${serviceName(message)}/${message.selector}`
    const original = { 'rpc.method_original': method.slice(0, LONGEST_NAME) }
    // Callers can make up any number of names, and each would be a series of its own.
    const isKnown = known.has(method) || site?.serves?.(message)
    const rpc: Attributes = { ...attributes, 'rpc.method': isKnown === false ? OTHER : method }
    const ambient = context.active()
    const parent = isServer ? propagator.extract(ambient, textOf(message), defaultTextMapGetter) : ambient
    const span = tracer.startSpan(
      messaging?.name ?? (isKnown === false ? SYSTEM : method),
      {
        kind,
        attributes: {
          ...rpc,
          ...messaging?.attributes,
          ...(isKnown === false && original),
          ...(call?.peer.address && { 'network.peer.address': call.peer.address }),
        },
        links: isServer && isQueue ? linksTo(parent, ambient) : [],
      },
      parent,
    )

    function recordFailure(thrown: unknown): void {
      // A job that asks to run later has not failed.
      if (isServer && isQueue && thrown instanceof RetryLater) {
        span.setAttribute('asir.job.retry_later', thrown.delay)
        return
      }
      const error = thrown instanceof Error ? thrown : undefined
      rpc['error.type'] = thrown instanceof AsirError ? thrown.code : (error?.name ?? OTHER)
      // A client learns it only from the answer.
      if (isKnown === undefined && saysUnknown(thrown, message)) {
        rpc['rpc.method'] = OTHER
        span.setAttributes(original).updateName(messaging?.name ?? SYSTEM)
      }
      if (error) span.recordException(error)
      span.setAttributes(rpc).setStatus({ code: SpanStatusCode.ERROR, message: error?.message })
    }

    const active = trace.setSpan(parent, span)
    if (!isServer) {
      message.metadata = { ...message.metadata }
      propagator.inject(active, message.metadata, defaultTextMapSetter)
    }
    // An earlier core has no such field.
    if (call?.queued) Object.assign(call, { stepMiddleware: stepSpans(tracer, propagator, active) })
    const isRetry = isQueue && call !== undefined && call.job.attempt > 1
    const started = performance.now()
    function finish(): void {
      // A queue gives the message its identifier as it sends it.
      if (messaging && message.identifier)
        span.setAttribute('messaging.message.id', message.identifier.slice(0, LONGEST_NAME))
      const measure = isServer ? measureServer : measureClient
      // A client cannot know which methods exist, and an error's name may be of a caller's making.
      const labels = { ...rpc }
      if (isKnown === undefined) labels['rpc.method'] = unconfirmedMethod(rpc['rpc.method'])
      if ('error.type' in rpc) labels['error.type'] = errorType(rpc['error.type'])
      measure((performance.now() - started) / 1000, labels, messaging?.attributes, active, isRetry)
      span.end()
    }

    function finishStream({ how, items, error }: StreamEnd): void {
      span.setAttributes({ 'asir.stream.items': items, 'asir.stream.end': how })
      if (how === 'failed') recordFailure(error)
      finish()
    }

    let ended: Promise<StreamEnd> | undefined
    try {
      const result = await context.with(active, () => next(message))
      if (result?.exception) recordFailure(toThrown(result.exception))
      ended = streamEnd(result)
      return result
    } catch (error) {
      recordFailure(error)
      throw error
    } finally {
      if (ended) void ended.then(finishStream)
      else finish()
    }
  }
}

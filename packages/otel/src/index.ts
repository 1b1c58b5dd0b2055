import { AsirError, type Message, type Middleware, servedCall, serviceName, toThrown } from '@asir/core'
import {
  type Attributes,
  context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  type Histogram,
  type MeterProvider,
  metrics,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TextMapPropagator,
  type TracerProvider,
  trace,
} from '@opentelemetry/api'

export interface TracingOptions {
  /** Each defaults to the global one. */
  tracerProvider?: TracerProvider
  meterProvider?: MeterProvider
  propagator?: TextMapPropagator
}

const SCOPE = '@asir/otel'
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]

function histograms(provider: MeterProvider): Record<'client' | 'server', Histogram> {
  const create = (end: string): Histogram =>
    provider.getMeter(SCOPE).createHistogram(`rpc.${end}.call.duration`, {
      unit: 's',
      advice: { explicitBucketBoundaries: SECONDS },
    })
  return { client: create('client'), server: create('server') }
}

function textOf({ metadata }: Message): Record<string, unknown> {
  return Object.fromEntries(Object.entries(metadata ?? {}).filter(([, value]) => typeof value === 'string'))
}

function recordFailure(span: Span, thrown: unknown, attributes: Attributes, isServer: boolean): void {
  const error = thrown instanceof Error ? thrown : undefined
  attributes['error.type'] = thrown instanceof AsirError ? thrown.code : (error?.name ?? '_OTHER')
  // Callers can make up any number of names, and each would be a series of its own.
  if (isServer && thrown instanceof AsirError && thrown.code === 'not_found' && !thrown.mayHaveRun) {
    span
      .setAttribute('rpc.method_original', String(attributes['rpc.method']).slice(0, 200))
      .updateName('asir')
    attributes['rpc.method'] = '_OTHER'
  }
  if (error) span.recordException(error)
  span.setAttributes(attributes).setStatus({ code: SpanStatusCode.ERROR, message: error?.message })
}

/** Middleware for either end: a span and a duration for each call. The trace travels in the message's metadata. */
export function tracing(options: TracingOptions = {}): Middleware {
  const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE)
  const propagator = options.propagator ?? propagation
  let meters: { provider: MeterProvider; durations: ReturnType<typeof histograms> } | undefined

  /** Unlike a tracer, a meter does not follow a global provider that is set later. */
  function duration(isServer: boolean): Histogram {
    const provider = options.meterProvider ?? metrics.getMeterProvider()
    if (meters?.provider !== provider) meters = { provider, durations: histograms(provider) }
    return meters.durations[isServer ? 'server' : 'client']
  }

  return async (message, next) => {
    const isServer = servedCall(message) !== undefined
    const method = `${serviceName(message)}/${message.selector}`
    const attributes: Attributes = { 'rpc.system.name': 'asir', 'rpc.method': method }
    const parent = isServer
      ? propagator.extract(context.active(), textOf(message), defaultTextMapGetter)
      : context.active()
    const span = tracer.startSpan(
      method,
      { kind: isServer ? SpanKind.SERVER : SpanKind.CLIENT, attributes },
      parent,
    )
    const active = trace.setSpan(parent, span)
    if (!isServer) {
      message.metadata = { ...message.metadata }
      propagator.inject(active, message.metadata, defaultTextMapSetter)
    }
    const started = performance.now()
    try {
      const result = await context.with(active, () => next(message))
      if (result?.exception) recordFailure(span, toThrown(result.exception), attributes, isServer)
      return result
    } catch (error) {
      recordFailure(span, error, attributes, isServer)
      throw error
    } finally {
      duration(isServer).record((performance.now() - started) / 1000, attributes, active)
      span.end()
    }
  }
}

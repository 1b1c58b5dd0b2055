import { AsirError, type Middleware } from '@asir/core'
import {
  type Context,
  context,
  defaultTextMapSetter,
  SpanStatusCode,
  type TextMapPropagator,
  type Tracer,
  trace,
} from '@opentelemetry/api'
import { OTHER } from './conventions.js'

/** A span for each attempt of a workflow's step, under that of its run. A replayed step does not run, and has none. */
export function stepSpans(
  tracer: Tracer,
  propagator: Pick<TextMapPropagator, 'inject'>,
  run: Context,
): Middleware {
  return async (message, next) => {
    const attributes = { 'asir.step.kind': String(message.receiver), 'asir.step.key': message.identifier }
    const span = tracer.startSpan(message.selector, { attributes }, run)
    const active = trace.setSpan(run, span)
    message.metadata = { ...message.metadata }
    propagator.inject(active, message.metadata, defaultTextMapSetter)
    try {
      return await context.with(active, () => next(message))
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : undefined
      if (error) span.recordException(error)
      span.setAttribute('error.type', thrown instanceof AsirError ? thrown.code : (error?.name ?? OTHER))
      span.setStatus({ code: SpanStatusCode.ERROR, message: error?.message })
      throw thrown
    } finally {
      span.end()
    }
  }
}

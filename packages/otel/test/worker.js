import { serve, service } from '@asir/core'
import { tracing } from '@asir/otel'
import { parent } from '@asir/subprocess'
import { trace } from '@opentelemetry/api'
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node'

new NodeTracerProvider().register()
const Traced = service('Traced', { traceId: () => trace.getActiveSpan().spanContext().traceId })
await serve(parent(), [Traced], { use: tracing() })

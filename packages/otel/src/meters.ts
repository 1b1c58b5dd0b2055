import {
  type Attributes,
  type Context,
  type Histogram,
  type MeterProvider,
  metrics,
} from '@opentelemetry/api'

export const SCOPE = '@asir/otel'
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]

/** Records one call. `messaging` has the further attributes of one through a queue. */
export type Measure = (
  seconds: number,
  rpc: Attributes,
  messaging: Attributes | undefined,
  context: Context,
  isRetry: boolean,
) => void

function create(provider: MeterProvider, isServer: boolean): Measure {
  const meter = provider.getMeter(SCOPE)
  const histogram = (name: string): Histogram =>
    meter.createHistogram(name, { unit: 's', advice: { explicitBucketBoundaries: SECONDS } })
  const calls = histogram(`rpc.${isServer ? 'server' : 'client'}.call.duration`)
  const operations = histogram(`messaging.${isServer ? 'process' : 'client.operation'}.duration`)
  const messages = meter.createCounter(`messaging.client.${isServer ? 'consumed' : 'sent'}.messages`, {
    unit: '{message}',
  })
  const retries = meter.createCounter('asir.job.retries', {
    unit: '{run}',
    description: 'Runs of jobs that had failed before',
  })
  return (seconds, rpc, messaging, context, isRetry) => {
    calls.record(seconds, rpc, context)
    if (!messaging) return
    const attributes = { ...rpc, ...messaging }
    operations.record(seconds, attributes, context)
    messages.add(1, attributes, context)
    if (isRetry) retries.add(1, attributes, context)
  }
}

/** Unlike a tracer, a meter does not follow a global provider that is set later. */
export function meters(given: MeterProvider | undefined, isServer: boolean): Measure {
  let current: { provider: MeterProvider; measure: Measure } | undefined
  return (...call) => {
    const provider = given ?? metrics.getMeterProvider()
    if (current?.provider !== provider) current = { provider, measure: create(provider, isServer) }
    current.measure(...call)
  }
}

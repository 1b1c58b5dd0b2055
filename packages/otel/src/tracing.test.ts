import { join } from 'node:path'
import { beanstalk } from '@asir/beanstalk'
import { client, local, remote, serve, service } from '@asir/core'
import { file, pipe } from '@asir/file'
import { http } from '@asir/http'
import { resque } from '@asir/resque'
import { rubyYaml } from '@asir/ruby'
import { subprocess, thread } from '@asir/subprocess'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, rejection, tempDir } from '@asir/test-support'
import { zmq } from '@asir/zmq'
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import * as names from '@opentelemetry/semantic-conventions/incubating'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { tracing } from './index.js'

let spans
beforeEach(() => {
  spans = collector()
})
const exporter = {
  export: (ended, done) => done({ code: 0, added: ended.map(spans.add) }),
  shutdown: async () => {},
}
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()

const use = tracing()
const Inner = service('Inner', { run() {}, raise: () => Promise.reject(new RangeError('too far')) })
const Outer = service('Outer', {
  async run() {
    await Promise.resolve()
    await client(Inner, local([Inner], { use }), { use }).run()
  },
})

test.each([
  ['tcp', () => tcp('tcp://127.0.0.1:0')],
  ['tcp under a Ruby coder', () => tcp('tcp://127.0.0.1:0', { coder: rubyYaml() })],
  ['http', () => http('http://127.0.0.1:0')],
  ['zmq', () => zmq('tcp://127.0.0.1:0')],
  ['file', () => file(join(tempDir(), 'log'))],
  ['pipe', () => pipe(join(tempDir(), 'pipe'))],
  ['beanstalk', () => beanstalk('beanstalk://127.0.0.1:0')],
  ['resque', () => resque('redis://127.0.0.1:0')],
])('one trace runs through %s', async (_, create) => {
  const transport = create()
  if (transport.startConduit) onTestFinished((await transport.startConduit()).stop)
  closeAfter(await serve(closeAfter(transport), [Outer], { use }))
  await client(Outer, transport, { use }).run()
  const ended = await spans.until(4)
  const childOf = (parent) =>
    ended.find((span) => span.parentSpanContext?.spanId === parent?.spanContext().spanId)
  const chain = [childOf(undefined)]
  while (chain.length < 4) chain.push(childOf(chain.at(-1)))
  expect(chain.map(({ name, kind }) => `${SpanKind[kind]} ${name}`)).toEqual([
    'CLIENT Outer/run',
    'SERVER Outer/run',
    'CLIENT Inner/run',
    'SERVER Inner/run',
  ])
  expect(new Set(ended.map((span) => span.spanContext().traceId)).size).toBe(1)
})

test.each([subprocess, thread])('a trace reaches a worker of %o', async (create) => {
  const transport = closeAfter(create(new URL('../test/worker.js', import.meta.url)))
  const traceId = await client(remote('Traced'), transport, { use }).traceId()
  expect(traceId).toBe((await spans.until(1))[0].spanContext().traceId)
})

test('failures and durations are recorded under the names of the conventions', async () => {
  const reader = new (class extends MetricReader {})()
  const measured = tracing({ meterProvider: new MeterProvider({ readers: [reader] }) })
  const inner = client(Inner, local([Inner], { use: measured }), { use: measured })
  await trace
    .getTracer('test')
    .startActiveSpan('request', () => Promise.all([inner.raise(), inner.madeUp()].map(rejection)))
  const failed = {
    [names.ATTR_RPC_SYSTEM_NAME]: 'asir',
    [names.ATTR_RPC_METHOD]: 'Inner/raise',
    [names.ATTR_ERROR_TYPE]: 'RangeError',
  }
  const span = (await spans.until(4)).find(({ name }) => name === 'Inner/raise')
  expect(span).toMatchObject({
    attributes: failed,
    status: { code: SpanStatusCode.ERROR },
    events: [{ name: 'exception' }],
  })

  const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0]
  const series = Object.fromEntries(
    metrics.map(({ descriptor, dataPoints }) => [
      descriptor.name,
      dataPoints.map(({ attributes }) => attributes),
    ]),
  )
  expect(series[names.METRIC_RPC_CLIENT_CALL_DURATION]).toContainEqual(failed)
  expect(
    series[names.METRIC_RPC_SERVER_CALL_DURATION].map((labels) => labels[names.ATTR_RPC_METHOD]).sort(),
  ).toEqual(['Inner/raise', '_OTHER'])
})

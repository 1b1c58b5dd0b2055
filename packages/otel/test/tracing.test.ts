import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { beanstalk } from '@asir/beanstalk'
import { client, local, remote, retry, serve, service } from '@asir/core'
import { file, pipe } from '@asir/file'
import { http } from '@asir/http'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { rubyYaml } from '@asir/ruby'
import { subprocess, thread } from '@asir/subprocess'
import { tcp } from '@asir/tcp'
import { closeAfter, collector, freePort, rejection, tempDir } from '@asir/test-support'
import { event, send, workflow } from '@asir/workflow'
import { zmq } from '@asir/zmq'
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import * as names from '@opentelemetry/semantic-conventions/incubating'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { tracing } from '../src/index.js'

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
    transport.queue ? expect.stringMatching(/^PRODUCER send /) : 'CLIENT Outer/run',
    transport.queue ? expect.stringMatching(/^CONSUMER process /) : 'SERVER Outer/run',
    'CLIENT Inner/run',
    'SERVER Inner/run',
  ])
  expect(new Set(ended.map((span) => span.spanContext().traceId)).size).toBe(1)
})

test.each([subprocess, thread])('a trace reaches a worker of %o', async (create) => {
  const transport = closeAfter(create(new URL('worker.js', import.meta.url)))
  const traceId = await client(remote('Traced'), transport, { use }).traceId()
  expect(traceId).toBe((await spans.until(1))[0].spanContext().traceId)
})

test('failures and durations are recorded under the names of the conventions', async () => {
  const { measured, series: collect } = measuring()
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

  const series = await collect()
  expect(series[names.METRIC_RPC_CLIENT_CALL_DURATION]).toContainEqual(failed)
  expect(
    series[names.METRIC_RPC_SERVER_CALL_DURATION].map((labels) => labels[names.ATTR_RPC_METHOD]).sort(),
  ).toEqual(['Inner/raise', '_OTHER'])
})

function measuring(options) {
  const reader = new (class extends MetricReader {})()
  const measured = tracing({ ...options, meterProvider: new MeterProvider({ readers: [reader] }) })
  async function series() {
    const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0]
    return Object.fromEntries(
      metrics.map(({ descriptor, dataPoints }) => [
        descriptor.name,
        dataPoints.map(({ attributes }) => attributes),
      ]),
    )
  }
  return { measured, series }
}

test('a made-up method is _OTHER from the start, though middleware refuses the call first', async () => {
  const { measured, series } = measuring({ knownMethods: ['Inner/ping'] })
  const whenRefused = []
  const refuse = () => {
    whenRefused.push(trace.getActiveSpan().name)
    throw new Error('who are you?')
  }
  const transport = closeAfter(http('http://127.0.0.1:0/'))
  closeAfter(await serve(transport, [Inner], { use: [measured, refuse] }))
  for (const [name, method] of [
    ['Inner', 'madeUp'],
    ['Nobody', 'run'],
    ['Inner', 'run'],
    ['Inner', 'ping'],
  ])
    await rejection(client(remote(name), transport)[method]())
  expect(whenRefused).toEqual(['asir', 'asir', 'Inner/run', 'Inner/ping'])
  expect(spans.items[0].attributes).toMatchObject({
    [names.ATTR_RPC_METHOD]: '_OTHER',
    [names.ATTR_RPC_METHOD_ORIGINAL]: 'Inner/madeUp',
    [names.ATTR_NETWORK_PEER_ADDRESS]: '127.0.0.1',
  })
  expect((await series())[names.METRIC_RPC_SERVER_CALL_DURATION]).toEqual(
    ['_OTHER', 'Inner/run', 'Inner/ping'].map((method) => ({
      [names.ATTR_RPC_SYSTEM_NAME]: 'asir',
      [names.ATTR_RPC_METHOD]: method,
      [names.ATTR_ERROR_TYPE]: 'Error',
    })),
  )
})

test.each([
  ['tcp', () => tcp('tcp://127.0.0.1:0')],
  ['http', () => http('http://127.0.0.1:0/rpc')],
  ['zmq', () => zmq('tcp://127.0.0.1:0')],
  ['retry', async () => retry(tcp(`tcp://127.0.0.1:${await freePort()}`))],
  ['a Unix socket', () => tcp(`unix://${join(tempDir(), 'socket')}`)],
])('a client of %s names its server, and a method that it lacks is _OTHER', async (_, create) => {
  const { measured, series } = measuring()
  const transport = closeAfter(await create())
  const url = new URL(closeAfter(await serve(transport, [Inner])).url)
  await rejection(client(Inner, transport, { use: measured }).madeUp())
  const expected = {
    [names.ATTR_RPC_METHOD]: '_OTHER',
    [names.ATTR_SERVER_ADDRESS]: url.hostname || url.pathname,
    ...(url.port && { [names.ATTR_SERVER_PORT]: Number(url.port) }),
  }
  expect(spans.items).toMatchObject([{ name: 'asir', attributes: expected }])
  expect((await series())[names.METRIC_RPC_CLIENT_CALL_DURATION]).toMatchObject([expected])
})

test.each([
  ['beanstalkd', () => beanstalk('beanstalk://127.0.0.1:0/mail')],
  ['redis', () => retry(resque('redis://127.0.0.1:0/mail'))],
  ['postgresql', () => postgres('postgres://postgres@127.0.0.1:0/postgres', { queue: 'mail' })],
  ['file', () => file(join(tempDir(), 'mail'))],
])('a job through %s follows the messaging conventions', async (system, create) => {
  const { measured, series } = measuring()
  const transport = create()
  if (transport.startConduit) onTestFinished((await transport.startConduit()).stop)
  await client(Inner, closeAfter(transport), { use: measured }).run()
  closeAfter(await serve(transport, [Inner], { use: measured }))
  const [sent, processed] = await spans.until(2)
  const destination = system === 'file' ? transport.address : 'mail'
  const [send, process] = ['send', 'process'].map((operation) => ({
    [names.ATTR_MESSAGING_SYSTEM]: system,
    [names.ATTR_MESSAGING_OPERATION_NAME]: operation,
    [names.ATTR_MESSAGING_OPERATION_TYPE]: operation,
    [names.ATTR_MESSAGING_DESTINATION_NAME]: destination,
    [names.ATTR_RPC_METHOD]: 'Inner/run',
    ...(system !== 'file' && { [names.ATTR_SERVER_ADDRESS]: '127.0.0.1' }),
  }))
  expect([sent, processed]).toMatchObject([
    {
      name: `send ${destination}`,
      attributes: { ...send, [names.ATTR_MESSAGING_MESSAGE_ID]: expect.any(String) },
    },
    {
      name: `process ${destination}`,
      attributes: process,
      links: [{ context: { spanId: sent.spanContext().spanId } }],
    },
  ])
  expect(await series()).toMatchObject({
    [names.METRIC_MESSAGING_CLIENT_OPERATION_DURATION]: [send],
    [names.METRIC_MESSAGING_CLIENT_SENT_MESSAGES]: [send],
    [names.METRIC_MESSAGING_PROCESS_DURATION]: [process],
    [names.METRIC_MESSAGING_CLIENT_CONSUMED_MESSAGES]: [process],
  })
})

test("a stream's spans last until its end, and record its failure", async () => {
  const Feed = service('Feed', {
    async *read(more) {
      for await (const item of more) yield item
      throw new RangeError('late')
    },
  })
  const transport = closeAfter(tcp('tcp://127.0.0.1:0'))
  closeAfter(await serve(transport, [Feed], { use }))
  const more = new PassThrough({ objectMode: true })
  more.write('first')
  const stream = await client(Feed, transport, { use }).read(more)
  expect([(await stream.next()).value, spans.items]).toEqual(['first', []])
  more.end()
  await rejection(stream.next())
  expect((await spans.until(2)).map(({ status }) => status.code)).toEqual([
    SpanStatusCode.ERROR,
    SpanStatusCode.ERROR,
  ])
})

test('the destination is the queue that an option of resque names, through a composite too', async () => {
  const transport = closeAfter(resque('redis://127.0.0.1:0/other', { queue: ['hooks', 'rest'] }))
  onTestFinished((await transport.startConduit()).stop)
  closeAfter(await serve(transport, [Inner], { use }))
  await client(Inner, retry(transport), { use }).run()
  expect((await spans.until(2)).map(({ name }) => name).sort()).toEqual(['process hooks', 'send hooks'])
})

test("a workflow's steps and children are spans in its trace, once each however often it replays", async () => {
  const [jobs, Go] = [closeAfter(file(join(tempDir(), 'jobs.log'))), event('go')]
  const Flows = service('Flows', {
    run: workflow(async (flow) => {
      await flow.step('label', () => {})
      await flow.wait(Go)
      await flow
        .client(Inner)
        .raise()
        .catch(() => {})
      await flow.child(Inner).run()
    }),
  })
  closeAfter(await serve(jobs, [Flows, Inner], { use }))
  const job = await client(Flows, jobs, { use }).$job().run()
  await spans.until(() => spans.items.some(({ attributes }) => 'asir.job.retry_later' in attributes))
  await send(jobs, job.id, Go)
  await job.result()
  const steps = spans.items.filter(({ attributes }) => attributes['asir.step.kind'])
  expect(steps.map(({ name, status }) => [name, status.code])).toEqual([
    ['label', SpanStatusCode.UNSET],
    ['Inner.raise', SpanStatusCode.ERROR],
    ['Inner.run', SpanStatusCode.UNSET],
  ])
  const child = spans.items.find(({ attributes }) => attributes['rpc.method'] === 'Inner/run')
  expect(child.parentSpanContext.spanId).toBe(steps[2].spanContext().spanId)
  expect(new Set(spans.items.map((span) => span.spanContext().traceId)).size).toBe(1)
})

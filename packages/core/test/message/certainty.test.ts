import { expect, test } from 'vitest'
import {
  AsirError,
  balance,
  broadcast,
  client,
  fallback,
  json,
  local,
  retry,
  service,
} from '../../src/index.js'

const refusal = () => new AsirError('unavailable', 'another server is down')
const refuse = () => Promise.reject(refusal())
const afterNext = async (message, next) => {
  await next(message)
  return refuse()
}
const lossy = (transport) => ({
  ...transport,
  async send(message) {
    await transport.send(message)
    throw new AsirError('connection_lost', 'cut')
  },
})

function setUp() {
  const runs = []
  const Pay = service('Pay', { charge: () => void runs.push(1), relay: () => runs.push(1) && refuse() })
  const serving = (options) => local([Pay], { coder: json(), ...options })
  return { runs, Pay, serving, lacking: local([service('Other', {})]) }
}

test.each([
  ['server middleware fails after the method', ({ serving }) => [serving({ use: afterNext })]],
  ['client middleware fails after the call', ({ serving }) => [serving(), { use: afterNext }]],
  ['onResult fails', ({ serving }) => [serving(), { onResult: refuse }]],
  [
    'a later part of a broadcast lacks the service',
    ({ serving, lacking }) => [broadcast([serving(), lacking])],
  ],
  [
    'a fallback goes on after a loss',
    ({ serving, lacking }) => [fallback([lossy(serving()), lacking], { idempotent: true })],
  ],
  [
    'balance goes on after a loss',
    ({ serving, lacking }) => [balance([lossy(serving()), lacking], { idempotent: true })],
  ],
  [
    "a retry's hook fails",
    ({ serving }) => [retry(lossy(serving()), { idempotent: true, beforeRetry: refuse })],
  ],
  [
    'client middleware tries elsewhere after a loss',
    ({ serving, lacking }) => [
      lossy(serving()),
      { use: (message, next) => next().catch(() => lacking.send(message)) },
    ],
  ],
  [
    "server middleware answers with another call's refusal",
    ({ serving, lacking }) => [serving({ use: (message, next) => next().then(() => lacking.send(message)) })],
  ],
])('a call that ran may have run, though %s', async (_, arrange) => {
  const setup = setUp()
  await expect(client(setup.Pay, ...arrange(setup)).charge()).rejects.toMatchObject({ mayHaveRun: true })
  expect(setup.runs).toEqual([1])
})

test('a retry on mayHaveRun does not repeat a method whose own call was refused', async () => {
  const { runs, Pay, serving } = setUp()
  const transport = retry(serving(), { when: (error) => error.mayHaveRun === false, delay: 0 })
  await expect(client(Pay, transport).relay()).rejects.toMatchObject({
    code: 'unavailable',
    mayHaveRun: true,
  })
  expect(runs).toEqual([1])
})

test('a refusal before the method stays a proof through every layer', async () => {
  const { runs, Pay, serving, lacking } = setUp()
  const use = (_, next) => next()
  for (const transport of [
    retry(serving({ use: refuse })),
    broadcast([lacking, lacking], { continueOnError: true }),
  ])
    await expect(client(Pay, transport, { use }).charge()).rejects.toMatchObject({ mayHaveRun: false })
  expect(runs).toEqual([])
})

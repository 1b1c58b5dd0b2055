import { test, vi } from 'vitest'
import { toyStream } from './toy/stream.js'
import { verdict } from './verdict.js'

vi.setConfig({ maxConcurrency: 8, testTimeout: 90_000 })

test.concurrent.for([
  ['ignores maxCalls', 'lets an abort through', 'a call beyond maxCalls ends'],
  ['holds aborts back at maxCalls', 'lets an abort through', 'the abort to reach the method'],
  ['cannot close at maxCalls', 'lets both ends close', 'the caller to close'],
  ['keeps a place until its method ends', 'calls that timed out', 'a place to come free'],
  ['keeps a place until its method ends', 'does not deadlock', 'the nested calls'],
  ['resends a call after a loss', 'does not send them again', 'the call to fail'],
  ['fails the calls on a stalled connection', 'only stalled', 'the stalled call'],
])('the suite rejects a transport that %s, by "%s"', async ([fault, words, says], { expect }) => {
  expect(await verdict(toyStream('none'), words)).toBe('passes')
  expect(await verdict(toyStream(fault), words)).toMatch(says)
})

test('the check that resets sockets does not pass a transport that opened none', async ({ expect }) => {
  const source = () => 'const transport = { send: async () => {}, close: async () => {} }'
  expect(await verdict({ ...toyStream('none'), source }, 'whose Node sockets')).toContain(
    'nodeSockets: false',
  )
})

import { run } from '@asir/test-support'
import { expect, test } from 'vitest'
import { chart } from '../src/chart.js'
import { checkOrder, order } from '../src/work.js'

test('every benchmark runs, and every contender answers rightly', { timeout: 300_000 }, async () => {
  const { code, stdout, stderr } = await run(process.execPath, [
    'dist/main.js',
    '--rounds',
    '1',
    '--smoke',
    '--size',
    '0.005',
  ])
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(/BullMQ[\s\S]*never reads/)
  expect(stdout).not.toContain('NaN')
})

test('a wrong answer fails the benchmark', () => {
  expect(() => checkOrder(order(1), 2)).toThrow('came back as')
})

test('bars are drawn to scale', () => {
  const entrants = [
    { name: 'ASIR', rate: 2 },
    { name: 'a<b', rate: 1 },
  ]
  expect(chart([{ work: 'TCP', unit: 'calls/s', entrants, target: 1 }])).toMatch(
    /width="440"[\s\S]*a&#60;b[\s\S]*width="220"/,
  )
})

import { run } from '@asir/test-support'
import { expect, test } from 'vitest'

test('one order is shipped and the other refunded, each step once, by two workers', {
  timeout: 60_000,
}, async () => {
  const { code, stdout } = await run(process.execPath, ['--import', 'tsx', 'orders/main.ts'])
  const lines = [...stdout.matchAll(/worker (\d+): (\w+).*(order-\d)/g)]
  const deeds = (order) => lines.filter((line) => line[3] === order).map((line) => line[2])
  expect([code, deeds('order-1'), deeds('order-2'), new Set(lines.map((line) => line[1])).size]).toEqual([
    0,
    ['reserved', 'charged', 'shipped', 'shipped'],
    ['reserved', 'charged', 'refunded', 'released'],
    2,
  ])
  expect(stdout).toContain('order-2: nobody packed order-2 in time')
})

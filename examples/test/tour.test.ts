import { run } from '@asir/test-support'
import { expect, test } from 'vitest'

test('the tour runs one call site here and then in a second process', async () => {
  const { code, stdout, stderr } = await run(process.execPath, ['--import', 'tsx', 'tour/main.ts'])
  const [caller, here, server, there] = [...stdout.matchAll(/process (\d+)/g)].map((match) => match[1])
  expect([code, stderr, here, there]).toEqual([0, '', caller, server])
  expect(server).not.toBe(caller)
  expect(stdout.match(/threw BounceError/g)).toHaveLength(2)
})

import { rejection } from '@asir/test-support'
import { describe, expect, test } from 'vitest'
import { expectQuiet, startPair } from './ends.js'

// More than one window of credit.
const ITEMS = 5000

export function testStreams(builds, kinds) {
  describe.each(kinds)('streams over %s', (kind) => {
    test('items go up and come down in order, and then the error', async () => {
      const { caller, server } = await startPair(builds, kind)
      const [items, error] = await caller.ask('relay', ITEMS)
      expect(items).toEqual(Array.from({ length: ITEMS }, (_, index) => index))
      expect(error).toMatchObject({ class: 'Declined', message: 'no more' })
      await expectQuiet(caller, server)
    })

    test('a large File travels both ways', async () => {
      const { caller, server } = await startPair(builds, kind)
      expect(await caller.ask('swapFile')).toBe('intact')
      await expectQuiet(caller, server)
    })

    test('a reader that leaves stops the producer', async () => {
      const { caller, server } = await startPair(builds, kind)
      expect(await caller.ask('firstItem')).toBe('first')
      await caller.ask('leave')
      expect(await server.until('noted')).toEqual(['left'])
      await expectQuiet(caller, server)
    })
  })
}

/** For a release that has no streams. */
export function testRefusedStreams({ release, today }, kinds) {
  describe.each(kinds)('streams over %s', (kind) => {
    test('its caller is refused one, and goes on', async () => {
      const { caller } = await startPair({ caller: release, server: today }, kind)
      for (const method of ['count', 'blob'])
        expect((await rejection(caller.ask('call', method))).message).toContain('reads no streams')
      expect(await caller.ask('call', 'add', [2, 3])).toBe(5)
    })

    test("its server refuses today's upload, and goes on", async () => {
      const { caller } = await startPair({ caller: today, server: release }, kind)
      expect(await rejection(caller.ask('sendBlob'))).toMatchObject({
        message: expect.stringContaining('upgrade its @asir/core'),
        mayHaveRun: false,
      })
      expect(await caller.ask('call', 'add', [2, 3])).toBe(5)
    })
  })
}

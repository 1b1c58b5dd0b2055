import { once } from 'node:events'
import { expect, test } from 'vitest'
import { messageCodec, queueWorker } from '../../src/index.js'

test("queueWorker replies with a user's codec that has only the first release's members", async () => {
  const { encodeReply, withBlobs, encodeRequest, decodeRequest, ...codec } = messageCodec()
  const payload = codec.encodeMessage({ receiver: 'Sum', selector: 'add', arguments: [] })
  const ready = [{ payload, failures: 0, crashes: 0, wantsReply: true }]
  const decision = await new Promise((settle) => {
    const source = {
      url: 'memory',
      claim: async (_, stop) => (ready.length > 0 ? ready.splice(0) : once(stop, 'abort').then(() => [])),
      settle: (_, decision) => settle(listener.close().then(() => decision)),
      close: async () => {},
    }
    const listener = queueWorker(codec)(source, () => ({ result: 5 }))
  })
  expect([decision.kind, codec.decodeResult(decision.reply).result]).toEqual(['done', 5])
})

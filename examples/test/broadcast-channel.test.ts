import { randomUUID } from 'node:crypto'
import { testTransport } from '@asir/testing'
import { broadcastChannel } from '../broadcast-channel/broadcast-channel.js'

testTransport('broadcastChannel', {
  capabilities: { twoWay: true, ordered: true, backpressure: true },
  concurrent: true,
  address: () => randomUUID(),
  create: broadcastChannel,
})

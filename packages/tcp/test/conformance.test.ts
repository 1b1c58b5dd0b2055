import { randomUUID } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { tcp } from '../src/index.js'

const subject = (address, capabilities) => ({
  capabilities: asInManual('tcp', {
    twoWay: true,
    aborts: true,
    streams: true,
    direct: true,
    ordered: true,
    backpressure: true,
    ...capabilities,
  }),
  concurrent: true,
  address,
  create: tcp,
  source: (url) => `import { tcp } from '@asir/tcp'; const transport = tcp(${JSON.stringify(url)})`,
})

testTransport(
  'tcp',
  subject(() => 'tcp://127.0.0.1:0', { network: true }),
)
testTransport(
  'a Unix socket',
  subject(() => `unix://${join(tmpdir(), `asir-${randomUUID().slice(0, 8)}.sock`)}`),
)

import { tempDirs } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { folderQueue } from '../folder-queue/folder-queue.js'

testTransport('folderQueue', {
  capabilities: {
    twoWay: false,
    durable: true,
    queue: true,
    ordered: true,
    leases: true,
    jobs: true,
    nodeSockets: false,
  },
  concurrent: true,
  address: tempDirs(),
  create: folderQueue,
  source: (dir, options) => `
    await import('tsx')
    const { folderQueue } = await import('./folder-queue/folder-queue.ts')
    const transport = folderQueue(${JSON.stringify(dir)}, ${JSON.stringify(options)})`,
})

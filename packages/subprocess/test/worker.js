import { appendFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { threadId } from 'node:worker_threads'
import { serve, service, Terminate } from '@asir/core'
import { parent } from '@asir/subprocess'
import { probeServices } from '@asir/testing/probe'

const Work = service('Work', {
  who: () => `${process.pid}:${threadId}`,
  async appendLater(path, text) {
    await setTimeout(300)
    appendFileSync(path, text[0])
  },
  stall: () => new Promise(() => console.log('stalled')),
  terminate: () => Promise.reject(new Terminate()),
})

// It would keep a careless worker alive for ever.
setInterval(() => {}, 1000)
await serve(parent(), [Work, ...probeServices], { onError() {} })

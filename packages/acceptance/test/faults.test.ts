import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beanstalk } from '@asir/beanstalk'
import { client, remote, retry } from '@asir/core'
import { file } from '@asir/file'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { closeAfter, collector, freePort, startCode, tempDir } from '@asir/test-support'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'

const JOBS = 10_000
const SEED = 2026
const KILLS = 12
const RESTARTS = 3

/** After how many runs each fault strikes. */
const faults = fc
  .sample(fc.noBias(fc.integer({ min: 1, max: JOBS * 0.9 })), { seed: SEED, numRuns: KILLS + RESTARTS })
  .map((afterRuns, index) => ({ afterRuns, kind: index < KILLS ? 'worker' : 'broker', worker: index }))
  .sort((a, b) => a.afterRuns - b.afterRuns)

test.each([
  ['beanstalk', beanstalk, async () => `beanstalk://127.0.0.1:${await freePort()}`, 2],
  ['resque', resque, async () => `redis://127.0.0.1:${await freePort()}`, 2],
  ['postgres', postgres, async () => `postgres://postgres@127.0.0.1:${await freePort()}/postgres`, 2],
  ['file', file, () => join(tempDir(), 'jobs.log'), 1],
])(
  '%s loses no job while workers and the broker are killed',
  { timeout: 180_000 },
  async (name, create, address, count) => {
    const [url, dir, runs] = [await address(), tempDir(), join(tempDir(), 'runs')]
    const transport = create(url)
    const progress = collector()
    let total = 0
    writeFileSync(runs, '')

    function startWorker() {
      const worker = startCode(`
      import { appendFileSync } from 'node:fs'
      import { setImmediate } from 'node:timers/promises'
      import { serve, service } from '@asir/core'
      import { ${name} } from '@asir/${name}'
      const Work = service('Work', {
        async run(number) {
          await setImmediate()
          appendFileSync(${JSON.stringify(runs)}, number + '\\n')
          process.stdout.write('.')
          await new Promise((resolve) => setTimeout(resolve, number % 8))
        },
      })
      await serve(${name}(${JSON.stringify(url)}, { lease: 1000, maxCrashes: 100 }), [Work], { concurrency: 16, onError() {} })
      console.error('ready')`)
      worker.process.stdout.on('data', (dots) => {
        total += dots.length
        progress.add()
      })
      return worker.line(/ready/).then(() => worker)
    }

    let conduit = await transport.startConduit?.({ dir })
    const workers = await Promise.all(Array.from({ length: count }, startWorker))
    onTestFinished(() => conduit?.stop())
    const work = client(
      remote('Work'),
      closeAfter(retry(transport, { attempts: 200, delay: 20, maxDelay: 100 })),
    )

    // Sending keeps a little ahead of the workers, so that the faults strike it too.
    const acknowledged = []
    let next = 0
    async function send() {
      for (let number = next++; number < JOBS; number = next++) {
        await progress.until(() => total > number - 500)
        await work.run(number).then(
          () => acknowledged.push(number),
          (error) => expect(error.code).toBe('connection_lost'),
        )
      }
    }
    async function strike() {
      for (const { afterRuns, kind, worker } of faults) {
        await progress.until(() => total >= afterRuns)
        if (kind === 'broker' && conduit) {
          process.kill(conduit.pid, 'SIGKILL')
          await conduit.exited
          conduit = await transport.startConduit({ dir })
        } else {
          await workers[worker % count].kill()
          workers[worker % count] = await startWorker()
        }
      }
    }
    await Promise.all([strike(), ...Array.from({ length: 32 }, send)])
    await expect
      .poll(transport.queue.counts, { timeout: 60_000 })
      .toEqual({ ready: 0, delayed: 0, running: 0, failed: 0 })

    const ran = readFileSync(runs, 'utf8').trim().split('\n').map(Number)
    const distinct = new Set(ran)
    console.log(
      `${name}: ${acknowledged.length} of ${JOBS} jobs acknowledged, ${ran.length - distinct.size} duplicate runs`,
    )
    expect(acknowledged.length).toBeGreaterThanOrEqual(JOBS - 32 * RESTARTS)
    expect(acknowledged.filter((number) => !distinct.has(number))).toEqual([])
  },
)

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, remote, retry } from '@asir/core'
import { file } from '@asir/file'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { closeAfter, collector, freePort, startCode, tempDir } from '@asir/test-support'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'

const ORDERS = 1000
const KILLS = 6
const RESTARTS = 2

/** After how many steps each fault strikes. An order takes three or more. */
const faults = fc
  .sample(fc.noBias(fc.integer({ min: 1, max: 2.8 * ORDERS })), { seed: 2027, numRuns: KILLS + RESTARTS })
  .map((afterSteps, index) => ({ afterSteps, kind: index < KILLS ? 'worker' : 'broker', worker: index }))
  .sort((a, b) => a.afterSteps - b.afterSteps)

const fateOf = (number) => ['unpacked', 'unshippable', 'cancelled'][number % 8] ?? 'packed'

test.each([
  ['resque', resque, async () => `redis://127.0.0.1:${await freePort()}`, 2, { lease: 2000 }],
  [
    'postgres',
    postgres,
    async () => `postgres://postgres@127.0.0.1:${await freePort()}/postgres`,
    2,
    { lease: 2000 },
  ],
  ['file', file, () => join(tempDir(), 'jobs.log'), 1, {}],
])(
  '%s ships or refunds each of 1,000 orders, and never both, while workers and the broker are killed',
  { timeout: 180_000 },
  async (name, create, address, count, options) => {
    const [url, dir, deeds] = [await address(), tempDir(), join(tempDir(), 'deeds')]
    const transport = create(url, name === 'file' ? {} : { onError() {} })
    const progress = collector()
    let total = 0
    writeFileSync(deeds, '')

    function startWorker() {
      const worker = startCode(`
      import { appendFileSync } from 'node:fs'
      import { currentCall, serve, service } from '@asir/core'
      import { ${name} } from '@asir/${name}'
      import { event, workflow } from '@asir/workflow'
      async function record(deed, number) {
        const key = currentCall().job.id
        appendFileSync(${JSON.stringify(deeds)}, [deed, number, key].join(' ') + '\\n')
        process.stdout.write('.')
        await new Promise((resolve) => setTimeout(resolve, number % 5))
      }
      const Shop = service('Shop', {
        record,
        ship: (number, fate) => fate === 'unshippable' ? Promise.reject(new Error('no such address')) : record('ship', number),
      })
      const Orders = service('Orders', {
        fulfil: workflow(async (flow, number, fate) => {
          const shop = flow.client(Shop)
          await shop.record('reserve', number)
          flow.undo(() => shop.record('release', number))
          await shop.record('charge', number)
          flow.undo(() => shop.record('refund', number))
          if (!(await flow.wait(event('packed'), { timeout: fate === 'unpacked' ? 1100 : undefined }))) throw new Error('late')
          await flow.child(Shop).ship(number, fate)
        }),
      })
      await serve(${name}(${JSON.stringify(url)}, { ...${JSON.stringify(options)}, maxCrashes: 100 }), [Orders, Shop], { concurrency: 16, onError() {} })
      console.error('ready')`)
      worker.process.stdout.on('data', (dots) => {
        total += dots.length
        progress.add()
      })
      return worker.line(/ready/).then(() => worker)
    }

    let conduit = await transport.startConduit?.({ dir })
    onTestFinished(() => conduit?.stop())
    const workers = await Promise.all(Array.from({ length: count }, startWorker))
    const orders = client(
      remote('Orders'),
      closeAfter(retry(transport, { attempts: 500, delay: 20, maxDelay: 100, when: () => true })),
    )
    const untilTrue = (step) => expect.poll(step, { timeout: 150_000, interval: 100 }).toBe(true)
    /** An event that was stored before its answer was lost may have ended the run. */
    const pack = (id) =>
      transport.queue.send(id, 'packed').then(
        () => true,
        ({ code }) => code === 'not_found',
      )

    async function follow(job, fate) {
      if (fate === 'cancelled') {
        await untilTrue(async () => (await job.history()).some(({ kind }) => kind === 'wait'))
        await untilTrue(async () => (await job.cancel()) || (await job.status()).state === 'cancelled')
      } else if (fate !== 'unpacked') await untilTrue(() => pack(job.id))
      return job.result().then(
        () => 'shipped',
        ({ code, message }) => code ?? message,
      )
    }

    const ends = []
    let next = 0
    async function place() {
      for (let number = next++; number < ORDERS; number = next++) {
        await progress.until(() => total > 3 * (number - 200))
        ends[number] = follow(
          await orders.$job({ id: number }).fulfil(number, fateOf(number)),
          fateOf(number),
        )
      }
    }
    async function strike() {
      for (const { afterSteps, kind, worker } of faults) {
        await progress.until(() => total >= afterSteps)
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
    await Promise.all([strike(), ...Array.from({ length: 16 }, place)])

    const fates = Array.from({ length: ORDERS }, (_, number) => fateOf(number))
    const END = { packed: 'shipped', unpacked: 'late', unshippable: 'no such address', cancelled: 'aborted' }
    expect(await Promise.all(ends)).toEqual(fates.map((fate) => END[fate]))
    // A step that was cut off has run again with its key, so it has left the same line.
    const lines = readFileSync(deeds, 'utf8').trim().split('\n')
    const done = fates.map(() => [])
    for (const [deed, number] of [...new Set(lines)].map((line) => line.split(' '))) done[number].push(deed)
    expect(done.map(String)).toEqual(
      fates.map((fate) => (fate === 'packed' ? 'reserve,charge,ship' : 'reserve,charge,refund,release')),
    )
    console.log(`${name}: ${lines.length - new Set(lines).size} of ${lines.length} steps ran again`)
  },
)

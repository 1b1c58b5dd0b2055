import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { client, remote, retry } from '@asir/core'
import { setSchedule } from '@asir/cron'
import { file } from '@asir/file'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { closeAfter, collector, freePort, startCode, tempDir } from '@asir/test-support'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'

const JOBS = 3000
const GROUPS = 40
const DOCUMENTS = 5
const KILLS = 8
const RESTARTS = 2

/** After how many runs each fault strikes. */
const faults = fc
  .sample(fc.noBias(fc.integer({ min: 1, max: JOBS * 0.9 })), { seed: 2026, numRuns: KILLS + RESTARTS })
  .map((afterRuns, index) => ({ afterRuns, kind: index < KILLS ? 'worker' : 'broker', worker: index }))
  .sort((a, b) => a.afterRuns - b.afterRuns)

/** The starts that came while another job of their group ran in a worker that lived to end it. */
function overlaps(lines) {
  const ends = new Set(lines.filter(([event]) => event === 'end').map(([, run]) => run))
  const running = new Map()
  return lines.filter(([event, run, group]) => {
    if (event === 'end' && running.get(group) === run) running.delete(group)
    if (event !== 'start') return false
    const other = running.get(group)
    running.set(group, run)
    return ends.has(other)
  })
}

test('two jobs of one group at once are noticed', () => {
  const lines = (text) => text.split(', ').map((line) => line.split(' '))
  expect(overlaps(lines('start a g, start b g, end a g, end b g'))).toEqual([['start', 'b', 'g']])
  expect(overlaps(lines('start killed g, start b g, start c h, end b g, start d g'))).toEqual([])
})

test.each([
  [
    'resque',
    resque,
    async () => `redis://127.0.0.1:${await freePort()}`,
    2,
    { lease: 2000, groups: { concurrency: 1 } },
  ],
  [
    'postgres',
    postgres,
    async () => `postgres://postgres@127.0.0.1:${await freePort()}/postgres`,
    2,
    { lease: 2000, groups: { concurrency: 1 } },
  ],
  ['file', file, () => join(tempDir(), 'jobs.log'), 1, {}],
])(
  '%s loses no tracked, grouped, debounced, batched or scheduled job while workers and the broker are killed',
  { timeout: 180_000 },
  async (name, create, address, count, options) => {
    const [url, dir, runs] = [await address(), tempDir(), join(tempDir(), 'runs')]
    const transport = create(url, name === 'file' ? {} : { onError() {} })
    const progress = collector()
    let total = 0
    writeFileSync(runs, '')

    function startWorker() {
      const worker = startCode(`
      import { appendFileSync } from 'node:fs'
      import { batched, currentCall, serve, service } from '@asir/core'
      import { cron } from '@asir/cron'
      import { ${name} } from '@asir/${name}'
      const write = (...words) => appendFileSync(${JSON.stringify(runs)}, words.join(' ') + '\\n')
      const Work = service('Work', {
        async run(number) {
          const run = crypto.randomUUID()
          write('start', run, number % ${GROUPS})
          await new Promise((resolve) => setTimeout(resolve, number % 8))
          write('end', run, number % ${GROUPS})
          process.stdout.write('.')
          return -number
        },
        async reindex(document, edit) {
          const run = crypto.randomUUID()
          write('start', run, 'document' + document)
          await new Promise((resolve) => setTimeout(resolve, 20))
          write('end', run, 'document' + document, edit)
          return edit
        },
        many: batched(async (numbers) => numbers.map((number) => 2 * number), { max: 10, wait: 20 }),
        tick: (event) => write(event, Date.parse(currentCall().job.id.replace(/^cron:.*?:/, ''))),
      })
      const transport = ${name}(${JSON.stringify(url)}, { ...${JSON.stringify(options)}, maxCrashes: 100 })
      await serve(transport, [Work], { concurrency: 16, onError() {} })
      await cron(transport, { often: { pattern: '* * * * * *', service: Work, method: 'tick', arguments: ['tick'], missed: 'all' } }, { onError() {} })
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
    // An id makes it safe to send again a job that may have been stored.
    const work = client(
      remote('Work'),
      closeAfter(retry(transport, { attempts: 500, delay: 20, maxDelay: 100, when: () => true })),
    )

    const stored = {
      pattern: '* * * * * *',
      service: remote('Work'),
      method: 'tick',
      arguments: ['stored'],
      missed: 'all',
    }
    await setSchedule(transport, 'stored', stored)

    const [results, doubles, edits] = [[], [], []]
    let next = 0
    async function send() {
      for (let number = next++; number < JOBS; number = next++) {
        await progress.until(() => total > number - 500)
        const job = await work.$job({ id: number, group: options.groups && number % GROUPS }).run(number)
        results[number] = job.result().catch((error) => error)
        if (number % 4 === 0)
          doubles[number / 4] = (await work.$job().many(number)).result().catch((error) => error)
      }
    }
    /** Each edit's handle must give the result of that edit or a later one. */
    async function edit(document) {
      let count = 0
      while (next < JOBS) {
        const [own, seen] = [++count, total]
        const job = await work
          .$job({ debounce: { key: document, wait: 10, maxWait: 50 } })
          .reindex(document, own)
        edits.push(job.result().then((result) => result >= own || `${result} for ${own}`, String))
        await progress.until(() => total > seen + 10 || total >= JOBS)
      }
      return count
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
    const editing = Promise.all(Array.from({ length: DOCUMENTS }, (_, document) => edit(document)))
    await Promise.all([strike(), editing, ...Array.from({ length: 32 }, send)])
    expect(await Promise.all(results)).toEqual(Array.from({ length: JOBS }, (_, number) => -number))
    expect(await Promise.all(doubles)).toEqual(Array.from({ length: JOBS / 4 }, (_, index) => 8 * index))
    expect((await Promise.all(edits)).filter((outcome) => outcome !== true)).toEqual([])

    const lines = () =>
      readFileSync(runs, 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split(' '))
    const ticks = (kind = 'tick') =>
      [...new Set(lines().flatMap(([event, at]) => (event === kind ? Number(at) : [])))].sort()
    const ended = Date.now()
    const isWhole = (all) => all.at(-1) >= ended && all.at(-1) - all[0] === 1000 * (all.length - 1)
    for (const kind of ['tick', 'stored'])
      await expect.poll(() => ticks(kind), { timeout: 60_000 }).toSatisfy(isWhole)
    const isEdit = ([, , group]) => group?.startsWith('document')
    expect(overlaps(options.groups ? lines() : lines().filter(isEdit))).toEqual([])
    const lastRun = (document) =>
      lines().findLast(([event, , group]) => event === 'end' && group === `document${document}`)
    expect((await editing).map((_, document) => Number(lastRun(document)[3]))).toEqual(await editing)
    const repeats = lines().filter((line) => line[0] === 'start' && !isEdit(line)).length - JOBS
    console.log(`${name}: ${JOBS} handles settled, ${ticks().length} ticks, ${repeats} duplicate runs`)
  },
)

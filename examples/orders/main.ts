// Two orders, of which one is packed and the other is refunded. Their worker is killed on the way.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { client, type JobHandle } from '@asir/core'
import { send } from '@asir/workflow'
import { Orders, Packed, queueIn } from './orders.js'

const dir = mkdtempSync(join(tmpdir(), 'asir-orders-'))
const jobs = queueIn(dir)

const startWorker = (): ChildProcess =>
  spawn(process.execPath, [...process.execArgv, join(import.meta.dirname, 'worker.ts')], {
    stdio: 'inherit',
    env: { ...process.env, DATA_DIR: dir },
  })

async function kill(worker: ChildProcess): Promise<void> {
  worker.kill('SIGKILL')
  await once(worker, 'exit')
}

async function untilWaiting(run: JobHandle): Promise<void> {
  for await (const _ of run.watch()) if ((await run.history()).some(({ kind }) => kind === 'wait')) return
}

console.log('Two orders are placed.')
const orders = client(Orders, jobs)
const runs = [
  await orders.$job({ id: 'order-1' }).fulfil({ id: 'order-1', total: 90, parcels: ['lamp', 'shade'] }),
  // This one waits for two seconds, and not for three days.
  await orders.$job({ id: 'order-2' }).fulfil({ id: 'order-2', total: 25, parcels: ['mug'] }, 2000),
]
const first = startWorker()
await Promise.all(runs.map(untilWaiting))
await kill(first)
console.log('The worker is killed. While none runs, the depot says that it has packed order-1.')
await send(jobs, 'order-1', Packed, { by: 'depot' })

console.log('A new worker goes on, and charges nobody again.')
const second = startWorker()
const outcomes = await Promise.all(runs.map((run) => run.result().then(String, (error) => error.message)))
for (const [index, run] of runs.entries()) {
  console.log(`\n${run.id}: ${outcomes[index]}`)
  for (const { kind, name, state = '' } of await run.history()) console.log(`  ${kind} ${name} ${state}`)
}
await kill(second)
await jobs.close()
rmSync(dir, { recursive: true })

import { client, method, remote, service } from '@asir/core'
import { memoryQueue } from '@asir/testing'
import { expectTypeOf } from 'vitest'
import { event, send, workflow } from '../src/index.js'

const jobs = memoryQueue()
const [Packed, Go] = [event<{ by: string }>('packed'), event('go')]
const Bank = service('Bank', { charge: (total: number) => ({ total }) })
declare const days: { '~standard': { types?: { input: string; output: number } } }

const Orders = service('Orders', {
  plain: workflow(async (flow, total: number) => {
    expectTypeOf(await flow.client(Bank).$with({ attempts: 2 }).charge(1)).toEqualTypeOf<{ total: number }>()
    expectTypeOf(await flow.child(remote<typeof Bank>('Bank')).charge(1)).toEqualTypeOf<{ total: number }>()
    expectTypeOf(await flow.client(Bank, jobs).charge(1)).toBeVoid()
    expectTypeOf(await flow.wait(Packed)).toEqualTypeOf<{ by: string }>()
    expectTypeOf(await flow.wait(Packed, { timeout: 1 })).toEqualTypeOf<{ by: string } | undefined>()
    // @ts-expect-error a total is a number
    await flow.client(Bank).charge('1')
    return flow.step('text', async () => String(total))
  }),
  checked: method.input(days).run(workflow(async (_, input, call) => [input, call.job.id] as const)),
})

expectTypeOf(await (await client(Orders, jobs).$job().plain(1)).result()).toEqualTypeOf<string>()
expectTypeOf((await (await client(Orders, jobs).$job().checked('1')).result())[0]).toEqualTypeOf<number>()
await send(jobs, 1, Go)
await send(jobs, 1, Packed, { by: 'depot' })
// @ts-expect-error this event has a value
await send(jobs, 1, Packed)
// @ts-expect-error and that value has a type
await send(jobs, 1, Packed, { by: 1 })

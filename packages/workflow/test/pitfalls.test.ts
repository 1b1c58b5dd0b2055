// The faults that other workflow engines have shipped, on each queue.
import { currentCall, registerClass, remote } from '@asir/core'
import { collector, rejection } from '@asir/test-support'
import { describe, expect, test, vi } from 'vitest'
import { event, send, workflow } from '../src/index.js'
import { aborted, DAY, gate, serving, startQueues, story, suspended, told, until } from './queues.js'

vi.setConfig({ testTimeout: 90_000 })

const [Go, Other] = [event('go'), event('other')]
const Self = remote('Flows')

class Declined extends Error {
  code = 51
}
registerClass(Declined)

describe.each(await startQueues())('on %s', (_, newQueue) => {
  const setUp = (methods, options) => serving(newQueue(), methods, options)

  async function wake(jobs, job) {
    await suspended(job)
    await send(jobs, job.id, Go)
    return job.result()
  }

  test('a race has the same winner on replay', async () => {
    const [winners, slow] = [[], gate()]
    const { jobs, flows } = await setUp({
      run: workflow(async (flow) => {
        const steps = await Promise.race([
          flow.step('slow', () => slow.opened.then(() => 'slow')),
          flow.step('quick', () => 'quick'),
        ])
        slow.open()
        const waits = await Promise.race([flow.wait(Other), flow.sleep(1).then(() => 'slept')])
        winners.push([steps, waits])
        await flow.wait(Go)
      }),
    })
    const job = await flows.$job().run()
    await suspended(job)
    await send(jobs, job.id, Other, 'late')
    await wake(jobs, job)
    expect(winners.length).toBeGreaterThan(1)
    expect(new Set(winners.map(String))).toEqual(new Set(['quick,slept']))
  })

  test('parallel chains that end out of order get their own results on replay', async () => {
    const gates = [gate(), gate(), gate()]
    const { jobs, flows } = await setUp({
      run: workflow(async (flow) => {
        const chain = async (index) => {
          const first = await flow.step('step', () => gates[index].opened.then(() => index))
          gates[index - 1]?.open()
          return [first, await flow.step('step', () => 10 * index)]
        }
        gates[2].open()
        const all = await Promise.all([0, 1, 2].map(chain))
        await flow.wait(Go)
        return all.flat()
      }),
    })
    expect(await wake(jobs, await flows.$job().run())).toEqual([0, 0, 1, 10, 2, 20])
  })

  test('an event is delivered once, before its wait and while the run suspends', async () => {
    const heard = collector()
    const { jobs, flows } = await setUp({
      run: workflow(async (flow) => {
        const values = []
        while (values.length < 30) {
          values.push(await flow.wait(Go))
          await flow.step('tell', () => void heard.add())
        }
        return [values, await flow.wait(Go, { timeout: 1 })]
      }),
    })
    const job = await flows.$job({ delay: DAY }).run()
    for (const value of [0, 1, 2]) await send(jobs, job.id, Go, value)
    await job.promote()
    for (let value = 3; value < 30; value++) {
      await heard.until(value)
      await send(jobs, job.id, Go, value)
    }
    expect(await job.result()).toEqual([[...Array(30).keys()], undefined])
    for (const id of [job.id, 'unknown'])
      expect(await rejection(send(jobs, id, Go))).toMatchObject({ code: 'not_found' })
  })

  test('a run ends though the losers of its race still wait', async () => {
    const reasons = collector()
    const { flows } = await setUp({
      run: workflow((flow) =>
        Promise.race([
          flow.sleep(DAY),
          flow.wait(Go),
          flow.step('hang', ({ signal }) => aborted(signal).catch(reasons.add)),
          flow.step('win', () => 'won'),
        ]),
      ),
    })
    const job = await flows.$job().run()
    expect(await job.result()).toBe('won')
    expect(await reasons.until(1)).toMatchObject([{ code: 'aborted' }])
    expect(await story(job)).toEqual(expect.arrayContaining(['sleep cancelled', 'wait go cancelled']))
  })

  test('each timeout of a wait in a loop is recorded', async () => {
    const { jobs, flows } = await setUp({
      run: workflow(async (flow) => {
        const seen = []
        for (let round = 0; round < 3; round++) seen.push(await flow.wait(Go, { timeout: 5 }))
        return [...seen, await flow.wait(Go)]
      }),
    })
    const job = await flows.$job().run()
    expect(await wake(jobs, job)).toEqual([undefined, undefined, undefined, true])
    expect((await story(job)).filter((line) => line === 'wait go done')).toHaveLength(4)
  })

  test.each([
    ['adds', ['new', 'a', 'b'], 'step "a"'],
    ['drops', ['a'], 'step "b"'],
    ['reorders', ['b', 'a'], 'step "a"'],
    ['appends', ['a', 'b', 'new'], 'wait "go"'],
  ])('a deploy that %s steps stops the run, which goes on after the next', async (_, names, named) => {
    const runs = []
    const code = (steps) => ({
      run: workflow(async (flow) => {
        const results = []
        for (const name of steps) results.push(await flow.step(name, () => runs.push(name) && name))
        flow.undo(() => runs.push('undone'))
        await flow.wait(Go)
        return results
      }),
    })
    const { jobs, flows, deploy } = await setUp(code(['a', 'b']))
    const job = await flows.$job({ attempts: 3 }).run()
    await suspended(job)
    await deploy(code(names))
    expect((await rejection(wake(jobs, job))).message).toContain(named)
    await deploy(code(['a', 'b']))
    await jobs.queue.retry(job.id)
    expect(await job.result()).toEqual(['a', 'b'])
    expect(runs).toEqual(['a', 'b'])
  })

  test('a worker closes at once during a long sleep, and between two steps', async () => {
    const [begun, first] = [collector(), gate()]
    const { flows, close, deploy } = await setUp(
      {
        sleep: workflow((flow) => flow.sleep(DAY)),
        steps: workflow(async (flow) => {
          await flow.step('first', () => told(begun, 'first', first.opened))
          await flow.step('second', () => void begun.add('second'))
        }),
      },
      { grace: DAY },
    )
    const [sleeper, stepper] = [await flows.$job().sleep(), await flows.$job().steps()]
    await begun.until(1)
    const closed = close()
    first.open()
    await closed
    expect(await sleeper.status()).toMatchObject({ state: 'delayed', attempts: 0 })
    await deploy()
    await stepper.result()
    expect([begun.items, await stepper.status()]).toMatchObject([['first', 'second'], { attempts: 1 }])
  })

  test("the parent hears of each way in which a child ends, whatever the child's keep, and replays the same", async () => {
    let isMended = false
    const { jobs, flows } = await setUp({
      echo: (value) => value,
      fail() {
        if (!isMended) throw new Declined('no funds')
      },
      hang: () => aborted(currentCall().signal),
      run: workflow(async (flow) => {
        const self = flow.child(Self)
        const ends = await Promise.allSettled([
          self.$with({ keep: 0 }).echo(new Date(5)),
          self.$with({ id: 'failing' }).fail(),
          self.$with({ runTimeout: 10, keep: 0 }).hang(),
          self.$with({ id: 'cancelled', delay: DAY }).echo(),
          self.$with({ id: 'removed', delay: DAY }).echo(),
        ])
        await flow.wait(Go)
        return ends.map(({ value, reason }) => value ?? [reason instanceof Declined, reason.code])
      }),
    })
    const job = await flows.$job().run()
    await until(() => jobs.queue.cancel('cancelled')).toBe(1)
    await until(() => jobs.queue.remove('removed')).toBe(1)
    await until(() => story(job)).toContain('wait go waiting')
    isMended = true
    await jobs.queue.retry('failing')
    await (await jobs.queue.job('failing')).result()
    expect(await wake(jobs, job)).toEqual([
      new Date(5),
      [true, 51],
      [false, 'timeout'],
      [false, 'aborted'],
      [false, 'not_found'],
    ])
  })

  test('values and errors are the same at first and on replay, and catch and finally see no suspension', async () => {
    const seen = []
    const { jobs, flows } = await setUp({
      run: workflow(async (flow) => {
        const value = await flow.step('value', () => new Map([[new Date(1), 2n]]))
        const error = await flow.step('error', () => Promise.reject(new Declined('no'))).catch((it) => it)
        seen.push([value, error instanceof Declined, error.code, await flow.uuid(), await flow.now()])
        try {
          await flow.wait(Go)
        } catch {
          seen.push('catch')
        } finally {
          seen.push('finally')
        }
      }),
    })
    await wake(jobs, await flows.$job().run())
    expect(seen[0].slice(0, 3)).toEqual([new Map([[new Date(1), 2n]]), true, 51])
    expect(seen).toEqual([seen[0], seen[0], 'finally'])
  })

  test('10,000 steps and 10,000 children need only a few replays, on a worker of concurrency 1', async () => {
    let replays = 0
    const numbers = [...Array(10_000).keys()]
    const { flows } = await setUp({
      double: (number) => 2 * number,
      run: workflow(async (flow) => {
        replays++
        const self = flow.child(Self)
        const halves = await Promise.all(numbers.map((number) => flow.step('half', () => number / 2)))
        return Promise.all(halves.map((half) => self.double(half)))
      }),
    })
    expect(await (await flows.$job().run()).result()).toEqual(numbers)
    expect(replays).toBeLessThan(10)
  })

  test('a journal that passes its limit fails with a clear error, and its undos run', async () => {
    const undone = collector()
    const loop = async (flow) => {
      flow.undo(() => flow.step('undo', () => void undone.add()))
      for (;;) await flow.step('tick', () => 'x'.repeat(100)).catch(() => {})
    }
    const { flows } = await setUp({
      entries: workflow(loop, { maxEntries: 20 }),
      bytes: workflow(loop, { maxBytes: 3000 }),
      cancelled: workflow(loop),
    })
    for (const [method, limit] of Object.entries({ entries: 'maxEntries', bytes: 'maxBytes' }))
      expect(await rejection((await flows.$job()[method]()).result())).toMatchObject({
        code: 'too_large',
        message: expect.stringContaining(limit),
      })
    const job = await flows.$job().cancelled()
    await until(() => story(job)).toContain('step tick done')
    expect(await job.cancel()).toBe(true)
    expect(await rejection(job.result())).toMatchObject({ code: 'aborted' })
    expect(undone.items).toHaveLength(3)
  })

  test('a run that has lost its job cannot write to the journal of the one that holds it', async () => {
    const [begun, thaw, after] = [collector(), gate(), []]
    const { jobs, flows } = await setUp(
      {
        run: workflow(async (flow) => {
          const first = await flow.step('first', async () => {
            const count = begun.items.length + 1
            begun.add()
            if (count === 1) await thaw.opened
            return count
          })
          await flow.step('second', () => void after.push(first))
          await flow.wait(Go)
          return first
        }),
      },
      { concurrency: 2 },
    )
    const job = await flows.$job({ runTimeout: 1000, attempts: 9, backoff: { delay: 1 } }).run()
    await until(() => story(job)).toContain('wait go waiting')
    thaw.open()
    expect([await wake(jobs, job), after]).toEqual([2, [2]])
  })

  test('a branch that sleeps or ends beside a running step neither repeats nor stalls it', async () => {
    const [runs, slept] = [[], gate()]
    const { jobs, flows } = await setUp({
      run: workflow(async (flow) => {
        await Promise.all([
          flow.wait(Go),
          flow.sleep(20).then(() => flow.step('after', () => runs.push('after') && slept.open())),
          flow.step('long', () => runs.push('long') && slept.opened),
        ])
        return runs
      }),
    })
    expect(await wake(jobs, await flows.$job().run())).toEqual(['long', 'after'])
  })
})

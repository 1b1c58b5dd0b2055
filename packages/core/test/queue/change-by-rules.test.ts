import { expect, test } from 'vitest'
import { changeByRules, jobRules } from '../../src/driver/index.js'

/** One job, `a`, which `meddle` changes between each read and its write. */
function setUp(state, meddle = (_job, _write) => {}) {
  const store = { job: { id: 'a', stamp: '1', state, retries: 0, keep: 9, createdAt: 0 }, writes: 0 }
  const change = changeByRules({
    read: (_, ids) => ids.map((id) => (id === 'a' && store.job ? { ...store.job } : undefined)),
    write: (_, writes) =>
      writes.map(({ changes, ...guard }) => {
        meddle(store.job, ++store.writes)
        if (!jobRules.isAsRead(store.job, guard, 5)) return false
        store.job = changes && { ...store.job, ...changes(5) }
        return true
      }),
  })
  return { store, change: (kind, ids = ['a']) => change(undefined, kind, ids) }
}

test('a job that is named twice changes once, at the time of the write', async () => {
  const { store, change } = setUp('ready')
  expect(await change('cancel', ['missing', 'a', 'a'])).toEqual([false, true, false])
  expect(store).toMatchObject({ job: { state: 'cancelled', endedAt: 5 }, writes: 1 })
})

test('nothing is written where the rule refuses', async () => {
  const { store, change } = setUp('done')
  expect([await change('cancel'), await change('retry'), store.writes]).toEqual([[false], [false], 0])
  expect([await change('remove'), store.job]).toEqual([[true], undefined])
})

test('a claim between the read and the write is no conflict for a cancel', async () => {
  const { store, change } = setUp('ready', (job) => Object.assign(job, { state: 'running' }))
  expect([await change('cancel'), store.writes]).toEqual([[true], 1])
})

test('a job that ends between the read and the write is not cancelled', async () => {
  const { store, change } = setUp('running', (job) => Object.assign(job, { state: 'done' }))
  expect([await change('cancel'), store.job.state]).toEqual([[false], 'done'])
})

test('a retry counts on from one that came between', async () => {
  const { store, change } = setUp('failed', (job) => Object.assign(job, { retries: 1 }))
  expect(await change('retry')).toEqual([true])
  expect(store).toMatchObject({ job: { state: 'ready', retries: 2 }, writes: 2 })
})

test('it gives up on a job that is always replaced', async () => {
  const { store, change } = setUp('ready', (job, write) => Object.assign(job, { stamp: `new ${write}` }))
  await expect(change('remove')).rejects.toMatchObject({ code: 'unavailable' })
  expect(store.writes).toBe(20)
})

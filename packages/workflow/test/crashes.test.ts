import { client, nextTurn, remote, serve, service } from '@asir/core'
import { memoryQueue } from '@asir/testing'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { event, workflow } from '../src/index.js'

const HOUR = 3_600_000
const Self = remote('Flows')

/** By a worker's queue: a function that makes a write, or cuts its run off. */
const writers = vi.hoisted(() => new WeakMap())

vi.mock('@asir/core', async (original) => {
  const real = await original()
  function durableCall(...args) {
    const durable = real.durableCall(...args)
    async function open() {
      const journal = await durable.open()
      return {
        ...journal,
        hasCrashed: true,
        write: (changes) => writers.get(journal.queue)(journal, changes),
      }
    }
    return { ...durable, open }
  }
  return { ...real, durableCall }
})

const { program } = fc.letrec((tie) => {
  const some = fc.array(tie('program'), { minLength: 2, maxLength: 3 })
  const of = (kind, fields) => fc.record({ kind: fc.constantFrom(...kind), ...fields })
  return {
    leaf: fc.oneof(
      { weight: 5, arbitrary: of(['step', 'step', 'step', 'flaky', 'fail'], { turns: fc.nat(4) }) },
      { weight: 2, arbitrary: of(['sleep', 'event', 'timeout'], { hours: fc.integer({ min: 1, max: 3 }) }) },
    ),
    program: fc.oneof(
      { maxDepth: 3 },
      tie('leaf'),
      { weight: 3, arbitrary: of(['series', 'series', 'all', 'race', 'any'], { parts: some }) },
      of(['catch', 'child'], { parts: fc.tuple(tie('program')) }),
    ),
  }
})

const product = (sets) =>
  sets.reduce((all, set) => all.flatMap((list) => set.map((it) => [...list, it])), [[]])

/** Every way in which a program could end, whatever its timing. A failure begins with `!`. */
function possible({ kind, parts }, path) {
  if (!parts) return [kind === 'fail' ? `!${path}` : kind === 'timeout' ? 'undefined' : path]
  const each = parts.map((part, index) => possible(part, `${path}.${index}`))
  const [values, errors] = [false, true].map((fails) =>
    each.map((ends) => ends.filter((end) => end.startsWith('!') === fails)),
  )
  const joined = product(values).map((list) => `(${list})`)
  const reached = values.findIndex((ends) => ends.length === 0)
  if (kind === 'series') return [...joined, ...errors.slice(0, reached < 0 ? undefined : reached + 1).flat()]
  if (kind === 'all') return [...joined, ...errors.flat()]
  if (kind === 'any') return [...values.flat(), ...(errors.every((ends) => ends.length > 0) ? ['!none'] : [])]
  return each.flat().map((end) => (kind === 'catch' ? end.replace('!', 'caught ') : end))
}

const leavesOf = (node, path) =>
  node.parts?.flatMap((part, index) => leavesOf(part, `${path}.${index}`)) ?? [[node, path]]

/** Runs a program, and cuts a run off before or after one write. Gives the faults that it saw. */
async function trial(root, crash, cancels) {
  const jobs = memoryQueue()
  const [faults, keys, stored, traces, undone] = [[], new Map(), new Set(), new Map(), []]
  let writes = 0
  writers.set(jobs.queue, async (journal, changes) => {
    const number = writes++
    if (number !== crash?.write || crash.isStored) {
      await journal.write(changes)
      for (const entry of changes.entries.map((payload) => journal.decode(payload).result))
        if (entry.kind === 'step' && entry.state === 'done') stored.add(entry.result)
    }
    if (number !== crash?.write) return
    if (cancels) await jobs.queue.cancel('root')
    journal.end({ suspend: 0 })
    throw new Error('crashed')
  })

  function step(flow, label, { kind, turns = 0 }) {
    // Steps share names, so that one could get another's result.
    const work = async ({ key, attempt }) => {
      if (stored.has(label)) faults.push(`${label} ran again`)
      if ((keys.get(label) ?? key) !== key) faults.push(`${label} has another key`)
      keys.set(label, key)
      for (let turn = 0; turn < turns; turn++) await nextTurn()
      if (kind === 'fail' || (kind === 'flaky' && attempt === 1)) throw new Error(`!${label}`)
      if (kind === 'undo' && !undone.includes(label)) undone.push(label)
      return label
    }
    return flow.step('step', work, { attempts: 2, backoff: { delay: turns % 2 ? HOUR : 0 } })
  }

  async function evaluate(flow, trace, node, path) {
    const { kind, parts, hours } = node
    const part = (index) => evaluate(flow, trace, parts[index], `${path}.${index}`)
    const all = () => parts.map((_, index) => part(index))
    const value = await {
      async series() {
        const values = []
        for (const index of parts.keys()) values.push(await part(index))
        return `(${values})`
      },
      all: async () => `(${await Promise.all(all())})`,
      race: () => Promise.race(all()),
      any: () => Promise.any(all()).catch(() => Promise.reject(new Error('!none'))),
      catch: () => part(0).catch(({ message }) => message.replace('!', 'caught ')),
      child: () => flow.child(Self).run(parts[0], `${path}.0`),
      sleep: () => flow.sleep(hours * HOUR).then(() => path),
      // A child's own id is not known here, so it is sent nothing.
      event: () => (flow.id === 'root' ? flow.wait(event(path)) : path),
      timeout: async () => String(await flow.wait(event('never'), { timeout: hours * HOUR })),
    }[kind]?.()
    if (value !== undefined) return trace.push(`${path} gave ${value}`) && value
    const result = await step(flow, path, node)
    flow.undo(() => step(flow, `undo ${path}`, { kind: 'undo' }))
    return trace.push(`undo ${result}`) && result
  }

  const Flows = service('Flows', {
    run: workflow((flow, node, path) => {
      const trace = []
      traces.set(flow.id, [...(traces.get(flow.id) ?? []), trace])
      return evaluate(flow, trace, node, path)
    }),
  })
  const job = await client(Flows, jobs)
    .$job({ id: 'root', keep: 1000 * HOUR })
    .run(root, 'r')
  const worker = await serve(jobs, [Flows], { onError() {} })
  for (const [{ kind, hours }, path] of leavesOf(root, 'r')) {
    if (kind !== 'event') continue
    await jobs.advance((hours - 1) * HOUR)
    await jobs.queue.send('root', path, path).catch(() => {})
  }
  await jobs.advance(100 * HOUR)
  const { state } = await job.status()
  const end = await job.result({ timeout: 1000 }).catch(({ message }) => message)
  await worker.close()
  await jobs.close()

  if (!(cancels && state === 'cancelled') && !possible(root, 'r').includes(end))
    faults.push(`it ended with ${end}`)
  for (const runs of traces.values())
    for (const trace of runs)
      if (String(runs.at(-1).slice(0, trace.length)) !== String(trace))
        faults.push(`a replay differs from ${trace}`)
  const undos = traces
    .get('root')
    .at(-1)
    .filter((line) => line.startsWith('undo'))
  const own = undone.filter((label) => undos.includes(label))
  if (String(own) !== String(state === 'done' ? [] : undos.reverse()))
    faults.push(`it is ${state}, and undid ${own}`)
  return { faults, writes }
}

test('the model knows which ends a program cannot have', () => {
  const [good, bad] = [{ kind: 'step' }, { kind: 'fail' }]
  expect(possible({ kind: 'series', parts: [good, bad, bad] }, 'r')).toEqual(['!r.1'])
  expect(possible({ kind: 'race', parts: [good, bad] }, 'r')).toEqual(['r.0', '!r.1'])
  expect(possible({ kind: 'any', parts: [bad, good] }, 'r')).toEqual(['r.1'])
})

test('a random workflow that crashes at any write ends as one that did not could have', {
  timeout: 120_000,
}, async () => {
  let crashes = 0
  const holds = async (root) => {
    const { faults, writes } = await trial(root)
    const ways = [...Array(writes).keys()].flatMap((write) => [
      [{ write, isStored: false }],
      [{ write, isStored: true }],
      [{ write, isStored: write % 2 === 0 }, 'and is cancelled'],
    ])
    crashes += ways.length
    const found = await Promise.all(ways.map(async (way) => [way, (await trial(root, ...way)).faults]))
    expect([faults, found.filter(([, each]) => each.length > 0)]).toEqual([[], []])
  }
  await fc.assert(fc.asyncProperty(program, holds), { seed: 2027, numRuns: 40, endOnFailure: true })
  expect(crashes).toBeGreaterThan(300)
})

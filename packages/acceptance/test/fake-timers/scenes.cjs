// What a user's test does under fake timers, whichever runner fakes them. `advance(ms)` moves the fake clock.
const assert = require('node:assert/strict')
const { mkdtempSync, rmSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { MessageChannel } = require('node:worker_threads')

/** A few turns of the event loop, by a means that no fake replaces. */
async function turns() {
  const { port1, port2 } = new MessageChannel()
  for (let turn = 0; turn < 5; turn++) {
    port2.postMessage(turn)
    await new Promise((resolve) => port1.once('message', resolve))
  }
  port1.close()
}

function watch(promise) {
  const seen = { outcome: 'pending' }
  promise.then(
    (value) => Object.assign(seen, { outcome: value }),
    (error) => Object.assign(seen, { outcome: error.code }),
  )
  return seen
}

async function endsAt(ms, advance, promise, outcome) {
  const seen = watch(promise)
  await turns()
  await advance(ms - 100)
  await turns()
  assert.equal(seen.outcome, 'pending')
  await advance(100)
  await turns()
  assert.equal(seen.outcome, outcome)
}

function mail({ service }) {
  const heard = {}
  const next = () => new Promise((resolve) => Object.assign(heard, { resolve }))
  const note = (value) => heard.resolve?.(value)
  const Mail = service('Mail', {
    send: (to) => note(to) ?? `sent to ${to}`,
    hang: () => new Promise(note),
  })
  return { Mail, next }
}

function over(open) {
  return async (load, advance) => {
    const core = await load('@asir/core')
    const { Mail, next } = mail(core)
    const dir = mkdtempSync(join(tmpdir(), 'asir-'))
    const transport = await open(load, dir)
    const conduit = await transport.startConduit?.()
    const errors = []
    const server = await core.serve(transport, [Mail], { onError: (error) => errors.push(error) })
    try {
      const calls = core.client(Mail, transport)
      for (const ms of [0, 1, 3_600_000, 0]) {
        assert.equal((await Promise.all([next(), calls.send(`before ${ms}`)]))[0], `before ${ms}`)
        await turns()
        await advance(ms)
      }
      if (transport.oneWay === false) {
        const [started, call] = [next(), calls.$with({ timeout: 60_000 }).hang()]
        const finish = await started
        await endsAt(60_000, advance, call, 'timeout')
        finish()
      }
    } finally {
      await transport.close()
      await server.close()
      await conduit?.stop()
      rmSync(dir, { recursive: true })
    }
    assert.deepEqual(errors, [])
  }
}

module.exports = {
  async 'a delay ends when the clock has moved by it'(load, advance) {
    const core = await load('@asir/core')
    const call = core.client(mail(core).Mail).$with({ delay: 60_000 }).send('you')
    await endsAt(60_000, advance, call, 'sent to you')
  },

  async 'each timeout counts from its own call'(load, advance) {
    const core = await load('@asir/core')
    const calls = core.client(mail(core).Mail).$with({ timeout: 1000 })
    const first = watch(calls.hang())
    await advance(600)
    await endsAt(1000, advance, calls.hang(), 'timeout')
    assert.equal(first.outcome, 'timeout')
  },

  async "a retry's wait and a server's grace follow the clock"(load, advance) {
    const core = await load('@asir/core')
    const { Mail } = mail(core)
    const inner = core.local([Mail], { grace: 5000 })
    let sends = 0
    const down = Promise.reject(new core.AsirError('unavailable', 'down'))
    down.catch(() => {})
    const flaky = { ...inner, send: (message) => (sends++ === 0 ? down : inner.send(message)) }
    const calls = core.client(Mail, core.retry(flaky, { delay: 20_000 }))
    await endsAt(20_000, advance, calls.send('again'), 'sent to again')
    await core.client(Mail, inner, { oneWay: true }).hang()
    await endsAt(5000, advance, inner.close(), undefined)
  },

  async 'memoryQueue follows the fake clock, and its own'(load, advance) {
    const core = await load('@asir/core')
    const jobs = (await load('@asir/testing')).memoryQueue()
    const ran = []
    const Notes = core.service('Notes', { add: (label) => ran.push(label) })
    const server = await core.serve(jobs, [Notes])
    const notes = core.client(Notes, jobs)
    const day = 86_400_000
    await notes.$with({ delay: day }).add('plain')
    await notes.$job({ delay: day }).add('tracked')
    const last = await notes.$job({ delay: 2 * day }).add('last')
    await jobs.drain()
    assert.deepEqual(ran, [])
    await advance(day)
    await jobs.drain()
    assert.deepEqual(ran.toSorted(), ['plain', 'tracked'])
    await jobs.advance(day)
    assert.equal((await last.status()).state, 'done')
    await Promise.all([jobs.close(), server.close()])
  },

  tcp: over(async (load) => (await load('@asir/tcp')).tcp('tcp://127.0.0.1:0')),
  http: over(async (load) => (await load('@asir/http')).http('http://127.0.0.1:0')),
  zmq: over(async (load) => (await load('@asir/zmq')).zmq('tcp://127.0.0.1:0')),
  file: over(async (load, dir) => (await load('@asir/file')).file(join(dir, 'jobs'))),
  resque: over(async (load) => (await load('@asir/resque')).resque('redis://127.0.0.1:0')),
  postgres: over(async (load) =>
    (await load('@asir/postgres')).postgres('postgres://postgres@127.0.0.1:0/postgres'),
  ),
  beanstalk: over(async (load) => (await load('@asir/beanstalk')).beanstalk('beanstalk://127.0.0.1:0')),
}

// Each end has a process of its own, because two builds of core in one would share their state on globalThis.
import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beanstalk } from '@asir/beanstalk'
import { endsWithin } from '@asir/core'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { collector, tempDir } from '@asir/test-support'
import { afterAll, expect, onTestFinished } from 'vitest'

const EXIT_TIME = 15_000
const EVENTS = ['started', 'aborted', 'noted', 'reported']

/** Processes that a test has left with everything closed. The next takes them, since starting one costs more than a test. */
const idle = []

function startProcess(build) {
  const child = fork(join(build, 'end.mjs'), { execArgv: [], silent: true, serialization: 'advanced' })
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]).then(
    ([[code], stdout, stderr]) => ({ code, stdout, stderr }),
  )
  return { build, child, ended, ready: once(child, 'message') }
}

/** Each test's end has checked Node's own handles. A native one that was left open would keep its process alive now. */
async function expectIdleProcessesToExit() {
  const processes = idle.splice(0)
  for (const { child } of processes) child.send({ command: 'disconnect' })
  const exits = Promise.all(processes.map(({ ended }) => ended))
  if (!(await endsWithin(EXIT_TIME, exits))) for (const { child } of processes) child.kill('SIGKILL')
  for (const exit of await exits)
    expect(exit, 'an end that has closed everything').toEqual({ code: 0, stdout: '', stderr: '' })
}

/** `programs/end.mjs` in a build, for the transport `kind`. */
export async function startEnd(build, kind) {
  const at = idle.findIndex((process) => process.build === build)
  const process = at < 0 ? startProcess(build) : idle.splice(at, 1)[0]
  const { child, ended } = process
  const events = Object.fromEntries(EVENTS.map((name) => [name, collector()]))
  const answers = collector()
  function hear(message) {
    if (!message.events) return answers.add(message)
    for (const [event, value] of message.events) events[event].add(value)
  }
  const whileAlive = (promise) =>
    Promise.race([
      promise,
      ended.then(({ code, stderr }) => {
        throw new Error(`The ${kind} end in ${build} exited with ${code}:\n${stderr}`)
      }),
    ])
  let lastId = 0
  let isFinished = false

  async function ask(command, ...args) {
    const id = ++lastId
    const find = () => answers.items.find((answer) => answer.id === id)
    child.send({ id, command, args })
    await whileAlive(answers.until(find))
    const answer = find()
    if ('error' in answer) throw Object.assign(new Error(), answer.error)
    return answer.value
  }

  function kill() {
    child.kill('SIGKILL')
    return ended
  }

  onTestFinished(async () => {
    child.off('message', hear)
    if (isFinished) idle.push(process)
    else await kill()
  })
  await whileAlive(process.ready)
  child.on('message', hear)
  await ask('begin', kind)
  return {
    pid: child.pid,
    ask,
    kill,
    /** The values of an event, once there are `count`. */
    until: (event, count = 1) => whileAlive(events[event].until(count)),
    seen: (event) => events[event].items,
    /** Closes the end, and gives what it has reported to `onError`. */
    async finish() {
      await ask('close')
      isFinished = true
      return events.reported.items
    },
  }
}

export async function expectQuiet(...ends) {
  for (const end of ends) expect(await end.finish()).toEqual([])
}

const brokers = new Map()

/** The address of the broker that this file's tests share. */
async function shared(create, anyPort) {
  if (!brokers.has(create)) {
    const transport = create(anyPort)
    brokers.set(create, { conduit: await transport.startConduit(), address: transport.address })
    await transport.close()
  }
  return brokers.get(create).address
}

afterAll(async () => {
  const stopBrokers = () => Promise.all([...brokers.values()].map(({ conduit }) => conduit.stop()))
  await expectIdleProcessesToExit().finally(stopBrokers)
})

/** Each gives an address that no other test has, and the options that go with it. */
const PLACES = {
  tcp: () => ['tcp://127.0.0.1:0'],
  http: () => ['http://127.0.0.1:0/asir'],
  ws: () => ['ws://127.0.0.1:0/asir'],
  zmq: ({ pattern }) => [`tcp://127.0.0.1:0${pattern === 'publish' ? '/news' : ''}`],
  beanstalk: async () => [`${await shared(beanstalk, 'beanstalk://127.0.0.1:0')}-${randomUUID()}`],
  resque: async () => [`${await shared(resque, 'redis://127.0.0.1:0')}/${randomUUID()}`],
  // In a new schema, so that the build that comes first makes it.
  postgres: async () => [
    await shared(postgres, 'postgres://postgres@127.0.0.1:0/postgres'),
    { schema: `asir_${randomUUID().slice(0, 8)}` },
  ],
  file: () => [join(tempDir(), 'jobs.log')],
}

/** A caller of one build and a running server of another. `serverOptions` add to its transport's `options`. */
export async function startPair(builds, kind, given = {}, serverOptions = {}) {
  const [address, place] = await PLACES[kind](given)
  const options = { ...given, ...place }
  const [caller, server] = await Promise.all([startEnd(builds.caller, kind), startEnd(builds.server, kind)])
  await server.ask('open', address, { ...options, ...serverOptions })
  const served = await server.ask('serve')
  const url = /:0(\/|$)/.test(address) ? served : address
  await caller.ask('open', url, options)
  return { caller, server, url, options }
}

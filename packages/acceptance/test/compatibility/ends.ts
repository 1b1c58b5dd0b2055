// Each end has a process of its own, because two builds of core in one would share their state on globalThis.
import { join } from 'node:path'
import { beanstalk } from '@asir/beanstalk'
import { resque } from '@asir/resque'
import { closeAfter, collector, freePort, start, tempDir } from '@asir/test-support'
import { expect, onTestFinished } from 'vitest'

/** Starts `programs/end.mjs` in a build. */
export async function startEnd(build, kind) {
  const program = start(process.execPath, [join(build, 'end.mjs'), kind], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    serialization: 'advanced',
  })
  const events = Object.fromEntries(
    ['ready', 'started', 'aborted', 'noted', 'reported'].map((name) => [name, collector()]),
  )
  const answers = collector()
  program.process.on('message', (message) =>
    message.event ? events[message.event].add(message.value) : answers.add(message),
  )
  const whileAlive = (promise) =>
    Promise.race([
      promise,
      program.ended.then(({ code, stderr }) => {
        throw new Error(`The ${kind} end in ${build} exited with ${code}:\n${stderr}`)
      }),
    ])
  let lastId = 0

  async function ask(command, ...args) {
    const id = ++lastId
    const find = () => answers.items.find((answer) => answer.id === id)
    program.process.send({ id, command, args })
    await whileAlive(answers.until(find))
    const answer = find()
    if ('error' in answer) throw Object.assign(new Error(), answer.error)
    return answer.value
  }

  await whileAlive(events.ready.until(1))
  return {
    ask,
    kill: program.kill,
    /** The values of an event, once there are `count`. */
    until: (event, count = 1) => whileAlive(events[event].until(count)),
    seen: (event) => events[event].items,
    /** Closes the end, and gives all that it had to complain of. */
    async finish() {
      await ask('close')
      program.process.send({ command: 'disconnect' })
      return { ...(await program.ended), reported: events.reported.items }
    },
  }
}

export const QUIET = { code: 0, stdout: '', stderr: '', reported: [] }

export async function expectQuiet(...ends) {
  for (const end of ends) expect(await end.finish()).toEqual(QUIET)
}

async function startBroker(create, scheme) {
  const url = `${scheme}://127.0.0.1:${await freePort()}`
  const conduit = await closeAfter(create(url)).startConduit()
  onTestFinished(conduit.stop)
  return url
}

const ADDRESSES = {
  tcp: () => 'tcp://127.0.0.1:0',
  http: () => 'http://127.0.0.1:0/asir',
  zmq: ({ pattern }) => `tcp://127.0.0.1:0${pattern === 'publish' ? '/news' : ''}`,
  beanstalk: () => startBroker(beanstalk, 'beanstalk'),
  resque: () => startBroker(resque, 'redis'),
  file: () => join(tempDir(), 'jobs.log'),
}

/** A caller of one build and a running server of another. `serverOptions` add to its transport's `options`. */
export async function startPair(builds, kind, options = {}, serverOptions = {}) {
  const address = await ADDRESSES[kind](options)
  const [caller, server] = await Promise.all([startEnd(builds.caller, kind), startEnd(builds.server, kind)])
  await server.ask('open', address, { ...options, ...serverOptions })
  const served = await server.ask('serve')
  const url = /:0(\/|$)/.test(address) ? served : address
  await caller.ask('open', url, options)
  return { caller, server, url }
}

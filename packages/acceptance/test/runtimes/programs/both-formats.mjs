import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const load = async (how) => ({
  ...(await how('@asir/core')),
  ...(await how('@asir/core/node')),
  ...(await how('@asir/tcp')),
})
const formats = [await load((name) => import(name)), await load(createRequire(import.meta.url))]
assert.notEqual(formats[0].client, formats[1].client)
const failure = (call) => call.then(assert.fail, (error) => error)

for (const [index, [one, other]] of [formats, formats.toReversed()].entries()) {
  class Money {
    cents = 5
  }
  one.registerClass(Money, { name: `Money${index}` })
  const thrown = new (class Unregistered extends Error {})('mine')
  const Work = one.service('Work', {
    echo: (value) => value,
    now: () => one.currentCall().message.selector,
    later: () => Promise.resolve().then(() => one.currentCall().message.selector),
    raise: () => Promise.reject(thrown),
    quit: () => Promise.reject(new one.Terminate()),
  })
  assert.equal(await failure(one.client(Work, other.local([Work])).raise()), thrown)

  const transport = one.tcp('tcp://127.0.0.1:0')
  const server = await other.serve(transport, [Work], { use: one.asyncContext() })
  const work = other.client(one.remote('Work'), other.tcp(server.url))
  assert.ok((await work.echo(new Money())) instanceof Money)
  assert.deepEqual([await work.now(), await work.later()], ['now', 'later'])
  assert.ok((await failure(work.missing())) instanceof one.AsirError)
  assert.ok(new one.Terminate() instanceof other.Terminate)
  assert.ok(!(new one.Terminate() instanceof class extends other.Terminate {}))
  assert.equal((await failure(work.quit())).code, 'unforwardable')
  await server.closed
}
console.log('shared')

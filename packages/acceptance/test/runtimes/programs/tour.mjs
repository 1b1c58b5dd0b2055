// Real calls through every package but zmq, for a test to load in some unusual way. Each stop throws if it goes wrong.
import assert from 'node:assert'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { beanstalk } from '@asir/beanstalk'
import { msgpack } from '@asir/coder-msgpack'
import { sign } from '@asir/coder-sign'
import { xml } from '@asir/coder-xml'
import { yaml } from '@asir/coder-yaml'
import { zlib } from '@asir/coder-zlib'
import { AsirError, chain, client, json, remote, serve, service } from '@asir/core'
import { file } from '@asir/file'
import { http } from '@asir/http'
import { tracing } from '@asir/otel'
import { resque } from '@asir/resque'
import { marshal, rubyXml, rubyYaml } from '@asir/ruby'
import { subprocess, thread } from '@asir/subprocess'
import { tcp } from '@asir/tcp'

const notes = new EventTarget()
const Work = service('Work', {
  echo: (value) => value,
  // In Jest, what Node itself makes belongs to another realm.
  read: (path) => readFile(path),
  clone: (value) => structuredClone(value),
  note: (text) => void notes.dispatchEvent(new Event(text)),
})
const VALUE = { at: new Date(5), list: [1, 'é'], bytes: Uint8Array.of(1, 2), map: new Map([[1n, 2]]) }
const failure = (call) => call.then(assert.fail, (error) => error)

async function served(transport, visit, use) {
  const server = await serve(transport, [Work], { use })
  try {
    await visit(client(Work, transport, { use }))
  } finally {
    await transport.close()
    await server.close()
  }
}

async function carriesValues(work) {
  assert.deepStrictEqual(await work.echo(VALUE), VALUE)
  assert.deepStrictEqual(await work.clone(VALUE), VALUE)
  assert.equal(String(Buffer.from(await work.read('note.txt'))), 'hello')
  const missing = await failure(work.read('missing.txt'))
  assert.deepStrictEqual([missing instanceof Error, missing.code], [true, 'ENOENT'])
}

const overSocket = (create, url) => async () => {
  const transport = create(url)
  await served(transport, carriesValues)
  const refused = await failure(client(Work, create(transport.address)).echo(1))
  assert.deepStrictEqual(
    [refused instanceof AsirError, refused.code, refused.mayHaveRun],
    [true, 'unavailable', false],
  )
  assert.match(refused.message, /connect ECONNREFUSED/)
}

const throughQueue = (create) => async () => {
  const transport = create()
  const broker = await transport.startConduit?.({ dir: mkdtempSync('broker-') })
  try {
    await served(transport, (work) => Promise.all([once(notes, 'done'), work.note('done')]))
  } finally {
    await broker?.stop()
  }
}

const carriesText = async (work) => assert.deepStrictEqual(await work.echo(['é', 1]), ['é', 1])
const withCoder = (coder, visit) => () => served(tcp('tcp://127.0.0.1:0', { coder }), visit)

const inWorker = (create) => async () => {
  const transport = create(process.env.WORKER)
  assert.deepStrictEqual(await client(remote('Work'), transport).echo(VALUE), VALUE)
  await transport.close()
}

export const TOUR = {
  tcp: overSocket(tcp, 'tcp://127.0.0.1:0'),
  http: overSocket(http, 'http://127.0.0.1:0'),
  file: throughQueue(() => file(`${mkdtempSync('queue-')}/jobs.log`)),
  resque: throughQueue(() => resque(`redis://127.0.0.1:${process.env.REDIS_PORT}`)),
  beanstalk: throughQueue(() => beanstalk(`beanstalk://127.0.0.1:${process.env.BEANSTALK_PORT}`)),
  msgpack: withCoder(msgpack(), carriesValues),
  yaml: withCoder(yaml(), carriesValues),
  xml: withCoder(xml(), carriesValues),
  zlib: withCoder(chain(json(), zlib()), carriesValues),
  sign: withCoder(chain(json(), sign({ secret: 'tour' })), carriesValues),
  marshal: withCoder(marshal(), carriesText),
  rubyYaml: withCoder(rubyYaml(), carriesText),
  rubyXml: withCoder(rubyXml(), carriesText),
  otel: () => served(tcp('tcp://127.0.0.1:0'), carriesText, tracing()),
  subprocess: inWorker(subprocess),
  thread: inWorker(thread),
}

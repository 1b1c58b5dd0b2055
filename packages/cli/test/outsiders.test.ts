import { createInterface } from 'node:readline'
import { closeAfter, collector, rejection } from '@asir/test-support'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { expect, test } from 'vitest'
import { BIN, project } from './project.js'

const CONFIG = `
import { once } from 'node:events'
import { method, service } from '@asir/core'
import { z } from 'zod'

console.log('loading')
const Notes = service('Notes', {
  add: method.input(z.object({ at: z.date() })).route('POST /notes').tool().run(({ at }, { context }) => {
    console.log('adding')
    return context.user + ' in ' + at.getUTCFullYear()
  }),
  wait: method.tool().run(async (_, { signal }) => {
    console.log('waiting')
    await once(signal, 'abort')
    console.log('aborted')
  }),
})
export default {
  services: { Notes },
  transports: {},
  openapi: { servers: [{ url: '/v1' }] },
  mcp: { context: () => ({ user: 'ada' }) },
}`

function notes() {
  const made = project('')
  made.write('asir.config.mjs', CONFIG)
  made.write('package.json', '{ "name": "notes", "version": "1.2.3" }')
  return made
}

test('asir openapi prints the document, and nothing else', async () => {
  expect(JSON.parse((await notes().asir('openapi')).stdout)).toMatchObject({
    info: { title: 'notes', version: '1.2.3' },
    servers: [{ url: '/v1' }],
    paths: { '/notes': { post: { operationId: 'Notes_add' } } },
  })
})

test('asir mcp serves the tools on standard input, and logs elsewhere', async () => {
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [BIN, 'mcp'],
    cwd: notes().dir,
    stderr: 'pipe',
  })
  const lines = collector()
  createInterface(transport.stderr).on('line', lines.add)
  const client = closeAfter(new Client({ name: 'agent', version: '1' }))
  await client.connect(transport)
  expect(client.getServerVersion()).toMatchObject({ name: 'notes', version: '1.2.3' })
  const { content } = await client.callTool({ name: 'Notes_add', arguments: { at: '2020-01-01' } })
  expect(content).toEqual([{ type: 'text', text: 'ada in 2020' }])
  const stop = new AbortController()
  const waiting = rejection(client.callTool({ name: 'Notes_wait' }, { signal: stop.signal }))
  await lines.until(3)
  stop.abort()
  await waiting
  expect(await lines.until(4)).toEqual(['loading', 'adding', 'waiting', 'aborted'])
})

test('asir mcp ends with its input', async () => {
  const { process: child, ended } = notes().launch('mcp')
  child.stdin.end()
  expect(await ended).toMatchObject({ code: 0, stdout: '' })
})

import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '@asir/core'
import { http } from '@asir/http'
import { closeAfter, start, tempDir } from '@asir/test-support'
import { expect, test } from 'vitest'
import { openapi } from '../src/index.js'
import { app } from './shop.js'

const MODULES = join(import.meta.dirname, '../node_modules')
const served = async () => closeAfter(await serve(http('http://127.0.0.1:0/v1'), app, { rest: '/v1' })).url

async function output(command, words, cwd) {
  const { code, stdout, stderr } = await start(command, words, { cwd }).ended
  expect(code, stdout + stderr).toBe(0)
  return stdout
}

// The generator calls TypeScript 5's API, which 7 does not have.
const HOOKS = `export const resolve = (name, context, next) =>
  name === 'typescript' ? next('typescript5', { parentURL: import.meta.url }) : next(name, context)`
const GENERATE = `
import { writeFileSync } from 'node:fs'
import { register } from 'node:module'
register('./hooks.mjs', import.meta.url)
const { default: generate, astToString } = await import('openapi-typescript')
writeFileSync('api.d.ts', astToString(await generate(new URL('openapi.json', import.meta.url))))`

const CLIENT = `
import createClient from 'openapi-fetch'
import type { paths } from './api.js'

const api = createClient<paths>({ baseUrl: process.argv[2] })
const params = { path: { id: 7 } }
const item = (await api.GET('/items/{id}', { params })).data!
const put = (title: string) => api.PUT('/items/{id}', { params, body: { ...item, title } })
const found = await api.GET('/items', { params: { query: { ids: [1, 2], where: { after: '2021-01-01' } } } })
// @ts-expect-error
const bad = await api.PUT('/items/{id}', { params, body: { ...item, due: 5 } })
console.log(JSON.stringify([
  (await put('Cap')).data?.stock,
  (await put('Hat')).error?.name,
  found.data?.map(({ id, due }) => [id, due]),
  bad.error?.issues?.map(({ path }) => path),
  (await api.DELETE('/items/{id}', { params })).response.status,
]))`

test('a client that openapi-typescript generates compiles, and calls the server', async () => {
  const dir = tempDir()
  symlinkSync(MODULES, join(dir, 'node_modules'))
  const document = JSON.stringify(openapi(app, { title: 'Shop', version: '1' }))
  const files = {
    'openapi.json': document,
    'hooks.mjs': HOOKS,
    'generate.mjs': GENERATE,
    'client.mts': CLIENT,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  const node = (...words) => output(process.execPath, words, dir)
  await node('generate.mjs')
  await node(
    join(MODULES, 'typescript/bin/tsc'),
    ...'--strict --skipLibCheck --module nodenext --types node client.mts'.split(' '),
  )
  const day = '2021-01-01T00:00:00.000Z'
  expect(JSON.parse(await node('client.mjs', await served()))).toEqual([
    '1152921504606846977',
    'Conflict',
    [
      [1, day],
      [2, day],
    ],
    ['due'],
    204,
  ])
}, 120_000)

const PYTHON = `
import json, sys, urllib.error, urllib.parse, urllib.request
from datetime import datetime, timezone

opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

def call(verb, path, body=None):
    data = body and json.dumps(body).encode()
    request = urllib.request.Request(sys.argv[1] + path, data, {'Content-Type': 'application/json'}, method=verb)
    try:
        return json.load(opener.open(request))
    except urllib.error.HTTPError as error:
        return [error.code, json.load(error)['name']]

item = call('GET', '/items/7')
after = datetime(2021, 1, 1, 0, 0, 0, 123456, timezone.utc).isoformat()
print(json.dumps([
    call('PUT', '/items/7', {**item, 'title': 'Cap', 'stock': 1}),
    call('PUT', '/items/7', item),
    call('GET', '/items?' + urllib.parse.urlencode({'ids': [1], 'where[after]': after}, doseq=True))[0]['due'],
]))`

test("Python's standard library can send back what it was given", async () => {
  expect(JSON.parse(await output('python3', ['-c', PYTHON, await served()]))).toEqual([
    { id: 7, title: 'Cap', due: '2020-02-03T04:05:06.000Z', stock: '2' },
    [409, 'Conflict'],
    '2021-01-01T00:00:00.123Z',
  ])
})

test('curl uploads, downloads and reads a stream', async () => {
  const [url, dir] = [await served(), tempDir()]
  const curl = (...words) => output('curl', ['--silent', '--fail', '--noproxy', '*', ...words], dir)
  // curl asks with Expect: 100-continue before it sends this much.
  const photo = 'ab-'.repeat(500_000)
  writeFileSync(join(dir, 'photo.txt'), photo)
  expect(
    (await curl('-F', 'photo=@photo.txt', '-F', 'copies=2', `${url}/items/7/photo`)) === photo + photo,
  ).toBe(true)
  expect(await curl(`${url}/changes`)).toContain('data: 1\n\ndata: 2\n\nevent: end')
})

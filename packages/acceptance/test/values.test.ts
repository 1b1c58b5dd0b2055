import { once } from 'node:events'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { client, json, local, registerClass, service } from '@asir/core'
import { marshal, rubyYaml } from '@asir/ruby'
import { run } from '@asir/test-support'
import { Temporal } from '@js-temporal/polyfill'
import axios from 'axios'
import { ObjectId } from 'bson'
import Decimal from 'decimal.js'
import { build, transformSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'

const SECRET = 'made-up-s3cret'
const { encode, decode } = json()

function failureOf(fail, coder = json()) {
  const Failing = service('Failing', { fail })
  return client(Failing, local([Failing], { coder }))
    .fail()
    .catch((error) => error)
}

test("an AxiosError arrives with its status, and without the server's credentials", async () => {
  const upstream = createServer((_, response) =>
    response.writeHead(502, { 'set-cookie': SECRET }).end('down'),
  )
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => upstream.close())
  const url = `http://ann:${SECRET}@127.0.0.1:${upstream.address().port}/?api_key=${SECRET}`
  const post = () => axios.post(url, { password: SECRET }, { proxy: false, headers: { cookie: SECRET } })
  for (const error of [await failureOf(post), decode(encode(await post().catch((error) => error)))]) {
    expect([error.status, error.response.data]).toEqual([502, 'down'])
    expect(inspect(error, { depth: 30 })).not.toContain(SECRET)
  }
})

test.each([marshal(), rubyYaml()])('$name conceals too', async (coder) => {
  const error = new Error(`cannot reach pg://ann:${SECRET}@db`)
  for (const arrived of [
    await failureOf(() => Promise.reject(error), coder),
    coder.decode(coder.encode(error)),
  ])
    expect([arrived.message, arrived.stack.includes(SECRET)]).toEqual([
      'cannot reach pg://[concealed]@db',
      false,
    ])
})

test("a ZodError's issues arrive", async () => {
  const schema = z.object({ password: z.object({ confirm: z.string() }) })
  const error = await failureOf(() => schema.parse({ password: {} }))
  expect(error.issues).toEqual(schema.safeParse({ password: {} }).error.issues)
})

test("a bare registerClass carries a library's class, or says what would", () => {
  for (const value of [Temporal.PlainDate.from('2030-04-05'), Temporal.Now.instant(), new Decimal(1)]) {
    registerClass(value.constructor)
    expect(() => encode(value)).toThrow(`registerClass(${value.constructor.name}, { encode, decode })`)
  }
  registerClass(ObjectId)
  const id = new ObjectId()
  expect(decode(encode(id)).toHexString()).toBe(id.toHexString())
})

test.each([false, true])('downleveled private fields are found, with minify: %s', (minify) => {
  const source = 'class Money { id = 1; #cents = 250; cents() { return this.#cents } }; result.Money = Money'
  const result = {}
  new Function('result', transformSync(source, { target: 'es2020', format: 'iife', minify }).code)(result)
  registerClass(result.Money, { name: `Money${minify}` })
  expect(() => encode(new result.Money())).toThrow('{ encode, decode }')
})

test("a server that is bundled with a page's extras still conceals what it throws", async () => {
  const contents = `
    import { client, json, local, service } from '@asir/core'
    const cause = Object.assign(new Error('inner'), { token: '${SECRET}' })
    const error = Object.defineProperty(new Error('pg://ann:${SECRET}@db', { cause }), 'status', { value: 503 })
    const Failing = service('Failing', { fail: () => Promise.reject(error) })
    const arrived = await client(Failing, local([Failing], { coder: json() })).fail().catch((error) => error)
    console.log(arrived.message, arrived.status, arrived.cause.token)`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect(outputFiles[0].text).not.toContain('travelsAsJson')
  const { stdout } = await run(process.execPath, ['--input-type=module', '-e', outputFiles[0].text])
  expect(stdout).toBe('pg://[concealed]@db 503 [concealed]\n')
})

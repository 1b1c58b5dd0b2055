import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { client, json, local, registerClass, service } from '../../src/index.js'

const SECRET = 'made-up-s3cret'
const coder = json()
const Thrower = service('Thrower', { fail: () => Promise.reject(next) })
let next: unknown

function thrown(error) {
  next = error
  return client(Thrower, local([Thrower], { coder }))
    .fail()
    .catch((arrived) => arrived)
}
const returned = async (error) => coder.decode(coder.encode(error))
const failure = (fields) => Object.assign(new Error('failed'), fields)
const shown = (value) => inspect(value, { depth: 30 })

class Login {
  password = SECRET
}
registerClass(Login)
class Session {
  #state
  constructor(state) {
    this.#state = state
  }
  get state() {
    return this.#state
  }
}
registerClass(Session, { encode: (session) => session.state, decode: (state) => new Session(state) })
const shared = { token: SECRET }

test.each(
  Object.entries({
    headers: { headers: { Authorization: SECRET, 'set-cookie': [SECRET], 'X-Api-Key': SECRET } },
    names: {
      a: [{ dbPassword: SECRET, client_secret: SECRET, secretAccessKey: SECRET, auth: { p: SECRET } }],
    },
    cause: { cause: new AggregateError([failure({ token: SECRET })]) },
    map: { map: new Map([['cookie', SECRET]]), set: new Set([{ token: SECRET }]) },
    lists: { raw: ['Host', 'a', 'Authorization', SECRET], pairs: [['password', SECRET]] },
    entries: { list: [{ name: 'Cookie', value: SECRET }] },
    'raw headers': { head: `GET / HTTP/1.1\r\nHost: a\r\nCookie: a=1; b=${SECRET}\r\n\r\n` },
    JSON: { body: JSON.stringify({ credentials: [SECRET], inner: JSON.stringify({ token: SECRET }) }) },
    'cut JSON': { body: `got {"a":1,"password":"x ${SECRET}` },
    bytes: { body: Buffer.from(`a=1&user%5Bpassword%5D=${SECRET}`) },
    multipart: { body: `--x\r\nContent-Disposition: form-data; name="password"\r\n\r\n${SECRET}\r\n--x--` },
    URLs: { url: new URL(`https://u:${SECRET}@h/?key=${SECRET}`), input: `pg://u:${SECRET}/#@h` },
    toJSON: { config: { toJSON: () => ({ token: SECRET }) } },
    instances: { login: new Login(), shared, session: new Session(shared) },
    Redis: { command: { name: 'auth', args: ['user', SECRET] } },
    SQL: { sql: `insert into users (password) values ('${SECRET}')`, parameters: [SECRET] },
    issues: { issues: [{ path: [{ key: 'password' }], input: SECRET, message: `not "${SECRET}"` }] },
    "an error's tag": { [Symbol.toStringTag]: 'Error', password: SECRET },
    message: { cause: new Error(`cannot reach redis://:${SECRET}@host:6379`) },
  }),
)('credentials do not travel: %s', async (_, fields) => {
  const error = failure(fields)
  const before = shown(error)
  for (const arrived of [await thrown(error), await returned(error)]) {
    expect(arrived.message).toBe('failed')
    expect(Object.keys(arrived)).toEqual(Object.keys(fields))
    expect(shown(arrived) + String(arrived.body) + shown(arrived.session?.state)).not.toContain(SECRET)
  }
  expect(shown(error)).toBe(before)
})

test('innocent data stays', async () => {
  const fields = {
    issues: [{ path: ['password', 'confirm'], message: 'password: too short' }],
    required: ['authorization', 'cookie'],
    fieldErrors: { password: ['Too short'] },
    usage: { tokenCount: 5, maxTokens: 100, hasPassword: true, token: null, bypass: 'cache', author: 'Ann' },
    links: ['http://host:8080/@ann?page=2', 'file:///node_modules/@asir/core', 'ann@example.com'],
    body: '{ "id": 12345678901234567890 }',
    credentials: 'include',
  }
  expect({ ...(await thrown(failure({ ...fields, secret: SECRET }))) }).toEqual({
    ...fields,
    secret: '[concealed]',
  })
})

test('data beside an error keeps its secrets, and what holds none stays shared', async () => {
  const config = { db: { password: SECRET } }
  const [error, arrived] = await returned([failure({ config }), config])
  expect([error.config.db.password, arrived.db.password]).toEqual(['[concealed]', SECRET])
  const job = { id: 1, error: undefined }
  job.error = failure({ job })
  const copy = await returned(job)
  expect(copy.error.job).toBe(copy)
})

test('an error that cannot be copied is concealed too, and keeps its status', async () => {
  const broken = {
    get field() {
      throw new Error('no')
    },
  }
  const error = await thrown(Object.assign(new Error(`pg://u:${SECRET}@h`), { broken, status: 503 }))
  expect([error.message, error.status, error.stack.includes(SECRET)]).toEqual([
    'pg://[concealed]@h',
    503,
    false,
  ])
})

test('long text does not keep the server busy', async () => {
  const texts = ['://a:', 'a=', 'token="', 'a', ' ', 'token:\\"', 'Bearer ', '\n', 'name="a"\r\n'].map(
    (piece) => `:${piece.repeat(200_000)}`,
  )
  expect((await returned(failure({ texts }))).texts).toHaveLength(texts.length)
})

test('hidden fields that tell arrive, and no others', async () => {
  class Missing extends Error {
    get status() {
      return 404
    }
    get details() {
      throw new Error('no')
    }
  }
  const hidden = { issues: [1], error: 'a', suppressed: 'b', request: 'c' }
  const error = new Missing()
  for (const [key, value] of Object.entries(hidden)) Object.defineProperty(error, key, { value })
  for (const arrived of [await thrown(error), await returned(error)])
    expect({ ...arrived }).toEqual({ status: 404, issues: [1], error: 'a', suppressed: 'b' })
})

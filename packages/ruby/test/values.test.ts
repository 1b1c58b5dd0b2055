import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chain, registerClass, toBytes } from '@asir/core'
import { tempDir } from '@asir/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { marshal, rubySign, rubyYaml } from '../src/index.js'
import { coderNamed, runRuby } from './ruby.js'

class Basket {}
registerClass(Basket)

const call = (...args) => ({ receiver: 'Shop', selector: 'sendBack', arguments: args })

describe.each(['yaml', 'marshal'])('%s', (name) => {
  const coder = coderNamed(name)
  const fromRuby = async (code) =>
    coder.decode(Buffer.from(await runRuby(name, `print [${code}].pack('m0')`), 'base64'))

  /** What Ruby prints for `code`, with the decoded value as `it`. */
  function inRuby(value, code, writer = coder) {
    const path = join(tempDir(), 'payload')
    writeFileSync(path, writer.encode(value))
    return runRuby(name, `it = decode(File.binread(ARGV[0])); print((${code}))`, path)
  }

  test("Ruby's values come in as JavaScript's", async () => {
    const values = await fromRuby(`(time = Time.utc(2019, 5, 6, 7, 8, 9.5); list = [1]; list << list; encode([
      :a, :"a b", :é, { a: 1, 'b' => 2, __proto__: 3, '$date': 4 }, { 1 => 2 }, time, list, time, list, time.getlocal('+02:00'),
      Date.new(2020, 1, 2), 2**70 + 1, -2**40, -129, 1e100, 2.0, -1.0 / 0, "\\xff\\0".b, ':a', 'yes', '012', "\\uFEFFa", nil,
      'é'.encode('ISO-8859-1'), Set[1], /a/i, Basket.new([:x]), KeyError.new('lost'), String]))`)
    const time = new Date('2019-05-06T07:08:09.500Z')
    const list = [1]
    list.push(list)
    expect(values).toEqual([
      ...[
        'a',
        'a b',
        'é',
        JSON.parse('{"a":1,"b":2,"__proto__":3,"$date":4}'),
        new Map([[1, 2]]),
        time,
        list,
        time,
        list,
        time,
      ],
      ...[
        new Date('2020-01-02'),
        2n ** 70n + 1n,
        -(2 ** 40),
        -129,
        1e100,
        2,
        Number.NEGATIVE_INFINITY,
        new Uint8Array([255, 0]),
      ],
      ...[':a', 'yes', '012', '\ufeffa', null, 'é', new Set([1]), /a/i, { items: ['x'] }],
      ...[expect.objectContaining({ name: 'KeyError', message: 'lost' }), 'String'],
    ])
    expect(values[8]).toBe(values[6])
    expect(values.at(-3)).toBeInstanceOf(Basket)
  })

  test("a message's optional fields come in, and unknown ones are ignored", async () => {
    const fields =
      'identifier: 7, timestamp: Time.at(1), delay: 1.5, one_way: true, additional_data: { try: 1 }, block_code: Object.new'
    expect(await fromRuby(`message(Shop, :send_back, 1, ${fields})`)).toEqual({
      ...{
        receiver: 'Shop',
        selector: 'send_back',
        arguments: [1],
        identifier: '7',
        timestamp: new Date(1000),
      },
      ...{ delay: 1500, oneWay: true, metadata: { try: 1 } },
    })
  })

  test('an unregistered class, and a key that is both a symbol and a string, are errors that say so', async () => {
    await expect(fromRuby('(Point = Struct.new(:x); encode([Point.new(1)]))')).rejects.toThrow(
      /"Point".*registerClass/,
    )
    await expect(fromRuby("encode({ a: 1, 'a' => 2 })")).rejects.toThrow('"a" twice')
  })

  test("our values arrive as Ruby's", async () => {
    const shared = [1.5, 1.5]
    const values = [
      Symbol.for('ok'),
      Symbol.for('é ?'),
      ':a',
      'yes',
      '012',
      '1_0',
      '<<',
      '',
      undefined,
      2n ** 70n + 1n,
      2 ** 40,
      1e21,
      -0,
    ]
    values.push(
      new Date(1500),
      new Uint8Array([255]),
      { 'a b': 1 },
      new Map([['<<', {}]]),
      new Set([1]),
      /a/is,
      shared,
      shared,
    )
    const expected = `[:ok, :"é ?", ':a', 'yes', '012', '1_0', '<<', '', nil, 2**70 + 1, 2**40, 1e21, -0.0, Time.at(1.5).utc,
      "\\xff".b, { 'a b': 1 }, { '<<' => {} }, Set[1], /a/mi, [1.5, 1.5], [1.5, 1.5]]`
    const [got, wanted, isShared] = (
      await inRuby(values, `[it.inspect, ${expected}.inspect, it[-1].equal?(it[-2])].join("\\n")`)
    ).split('\n')
    expect([got, isShared]).toEqual([wanted, 'true'])
  })

  test('any value of the shared kinds survives a trip through Ruby', async () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...':-~ 01.eyno#"\\\n,_') }),
    )
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          text,
          fc.double(),
          fc.maxSafeInteger(),
          fc.integer({ min: -70_000, max: 70_000 }),
          fc.boolean(),
          fc.constant(null),
        ),
        fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }),
        fc.date({ min: new Date('1900-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }),
        fc.array(tie('value')),
        // Ruby's own YAML mangles a symbol that needs quotes.
        fc.dictionary(fc.stringMatching(/^[a-z_]\w{0,8}$/), tie('value'), { noNullPrototype: true }),
      ),
    }))
    const values = fc.sample(value, { seed: 2012, numRuns: 1500 })
    expect(coder.decode(coder.encode(values))).toEqual(values)
    expect(coder.decode(Buffer.from(await inRuby(values, "[encode(it)].pack('m0')"), 'base64'))).toEqual(
      values,
    )
  })

  test('snake_case and symbol keys can be turned off, and errors can be given Ruby classes', async () => {
    const create = name === 'yaml' ? rubyYaml : marshal
    const shown = '[field(it, :selector), field(it, :arguments)[0].keys].inspect'
    const message = { ...call({ toName: 1 }), selector: 'sendHTTPEmail2' }
    expect(await inRuby(message, shown)).toBe('[:send_http_email2, [:toName]]')
    expect(await inRuby(message, shown, create({ snakeCase: false, symbolKeys: false }))).toBe(
      '[:sendHTTPEmail2, ["toName"]]',
    )
    const result = { exception: { name: 'Gone', message: 'away' } }
    expect(
      await inRuby(result, 'outcome(encode(it))', create({ errorClasses: { Gone: 'Errno::ENOENT' } })),
    ).toMatch(/^Errno::ENOENT: .*away/)
  })

  test('what Ruby cannot hold is refused', () => {
    for (const message of [
      call('\ud800'),
      call(new Date(Number.NaN)),
      { ...call(), continueWith: { service: 'A', method: 'b' } },
    ])
      expect(() => coder.encode(message)).toThrow(expect.objectContaining({ code: 'encode' }))
  })
})

test("Ruby 1.8's YAML is read", () => {
  const text =
    '--- !ruby/object:ASIR::Message \narguments: \n- "Zo\\xC3\\xAB"\n- &id001 \n  :"a b": 2001-02-03 04:05:06 -05:00\n- *id001\none_way: \nreceiver: Shop\nselector: :sendBack\n'
  const hash = { 'a b': new Date('2001-02-03T09:05:06Z') }
  expect(rubyYaml().decode(text)).toEqual(call('Zoë', hash, hash))
})

test("Ruby 1.8's Marshal, whose strings name no encoding, is read as text where it can be", async () => {
  const payload = Buffer.from(
    await runRuby('marshal', `print [message(Shop, :sendBack, { 'to'.b => 'Zoë'.b }, "\\xff".b)].pack('m0')`),
    'base64',
  )
  expect(marshal().decode(payload)).toEqual(call({ to: 'Zoë' }, new Uint8Array([255])))
  expect(marshal({ guessText: false }).decode(payload).arguments[0]).toBeInstanceOf(Map)
  const bytes = call(new Uint8Array(toBytes('printable')))
  expect(marshal().decode(marshal().encode(bytes)).arguments).toEqual(bytes.arguments)
})

test('a signed record needs the same secret and algorithm, and a secret at all', () => {
  const signer = (options) => chain(marshal(), rubySign(options), rubyYaml({ symbolKeys: false }))
  const payload = signer({ secret: 'a', algorithm: 'sha256' }).encode(call(1))
  expect(payload).toContain(':function: :SHA256')
  for (const options of [{ secret: 'b', algorithm: 'SHA256' }, { secret: 'a' }])
    expect(() => signer(options).decode(payload)).toThrow(expect.objectContaining({ code: 'signature' }))
  expect(() => rubySign({ secret: '' })).toThrow('needs a secret')
})

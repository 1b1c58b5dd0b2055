import { registerClass } from '@asir/core'
import { describe, expect, test } from 'vitest'
import { rubyJson, rubyXml } from '../src/index.js'
import { runRuby } from './ruby.js'

class Basket {}
registerClass(Basket)

const call = (more) => ({ receiver: 'Shop', selector: 'sendBack', arguments: [], ...more })
const cycle = [1]
cycle.push(cycle)

describe('XML', () => {
  const xml = rubyXml()
  const fromRuby = async (code) => xml.decode(await runRuby('xml', `print((${code}))`))

  test("Ruby's values come in", async () => {
    const values = await fromRuby(`(list = [1]; list << list; text = 'né'; encode([
      nil, true, false, -2**70, 2.5, 1e20, -1.0 / 0, :a, '', text, text, { a: 1 }, { 1 => 2 }, list, Basket.new([1])]))`)
    expect(values).toEqual([
      ...[null, true, false, -(2n ** 70n), 2.5, 1e20, Number.NEGATIVE_INFINITY, 'a', '', 'né', 'né'],
      ...[{ a: 1 }, new Map([[1, 2]]), cycle, { items: [1] }],
    ])
    expect(values.at(-1)).toBeInstanceOf(Basket)
  })

  test('ours go out, escaped', async () => {
    const basket = Object.assign(new Basket(), { items: [1] })
    const payload = xml.encode([
      null,
      true,
      2n ** 70n,
      1e21,
      -0,
      Symbol.for('a'),
      '<a> & \r',
      { a: 1 },
      cycle,
      basket,
    ])
    expect(
      await runRuby('xml', '*values, basket = decode(ARGV[0]); p values, basket.item_count', payload),
    ).toBe('[nil, true, 1180591620717411303424, 1.0e+21, -0.0, :a, "<a> & \\r", {:a=>1}, [1, [...]]]\n1')
  })

  test('an exception is read although Ruby has not escaped it', async () => {
    const { exception } = await fromRuby(
      'answer(message(Basket.new(Basket), :item_count)).sub(%r{<message >.*</message>}m, "")',
    )
    expect(exception).toMatchObject({ name: 'NoMethodError', stack: expect.stringContaining('<main>') })
  })

  test('a message loses its timestamp, and keeps its delay', async () => {
    const sent = xml.decode(xml.encode(call({ timestamp: new Date(), delay: new Date(Date.now() + 60_000) })))
    expect(sent).toEqual(call({ selector: 'send_back', delay: expect.closeTo(60_000, -4) }))
    expect(await fromRuby('message(Shop, :a, timestamp: Time.now)')).toEqual(call({ selector: 'a' }))
  })

  test.each([
    [new Date(), 'a Date'],
    [new Uint8Array(1), 'bytes'],
    [Number.NaN, 'NaN'],
    ['\0', 'the control character'],
    [/a/, 'a regexp'],
    [new TypeError('a'), 'an instance of TypeError'],
  ])('it does not write %o', (value, words) => {
    expect(() => xml.encode(value)).toThrow(`cannot hold ${words}`)
  })

  test.each([
    ['<Time id="1" ></Time>', 'Ruby sent a Time'],
    [
      '<ASIR.Message id="1" ><receiver ><Module id="2" ></Module></receiver></ASIR.Message>',
      'Ruby sent a Module',
    ],
    ['<Shop.Till id="1" ></Shop.Till>', 'Shop::Till'],
    ['<lower />', 'does not name a Ruby class'],
    ['<String id="1" >a & b</String>', 'does not escape'],
    ['<String id="1" ><b>a</b></String>', 'does not escape'],
    ['<!DOCTYPE a [<!ENTITY b "c">]><String >&b;</String>', 'DTD'],
    ['<Array idref="7" />', 'names no earlier element'],
    ['<Integer v="1.5" />', 'is no Integer'],
    ['<Hash ><NilClass /></Hash>', 'without a value'],
    ['<Array >a</Array>', 'cannot hold text'],
    ['<Basket ><items /></Basket>', 'must hold one element'],
    ['', 'root element'],
  ])('it does not read %s', (payload, words) => {
    expect(() => xml.decode(payload)).toThrow(words)
  })

  test('it keeps to the limits', () => {
    expect(() => xml.decode('<Array >'.repeat(100_000))).toThrow('maxDepth')
    expect(() => xml.decode(`<Integer v="${'1'.repeat(100_001)}" />`)).toThrow('100,000 digits')
    const repeats = `<String id="1" >${'a'.repeat(1 << 20)}</String>${'<String idref="1" />'.repeat(1000)}`
    expect(() => xml.decode(`<Array >${repeats}</Array>`)).toThrow('with their repeats')
  })
})

describe('JSON', () => {
  const json = rubyJson()

  test('values make a round trip through Ruby', async () => {
    const shared = { $date: '"12345678901234567890\\' }
    const values = [null, true, 2.5, 1e20, -(2n ** 70n), 'né', shared, shared]
    const payload = json.encode([Symbol.for('a'), ...values])
    expect(json.decode(await runRuby('json', 'print encode(decode(ARGV[0]))', payload))).toEqual([
      'a',
      ...values,
    ])
  })

  test.each([
    ['a Message', call],
    ['a cycle', () => cycle],
    ['a Date', () => new Date()],
    ['an instance of Basket', () => new Basket()],
    ['a key that is no string', () => new Map([[1, 2]])],
  ])('it does not write %s', (words, make) => {
    expect(() => json.encode(make())).toThrow(words)
  })

  test("it says that Ruby's JSON of a message is empty", async () => {
    const payload = await runRuby('json', 'print message(Shop, :a)')
    expect(() => json.decode(payload)).toThrow('put another coder first')
    expect(() => json.decode('{}')).toThrow('not an array around one value')
  })

  test('it builds no class, and keeps to the limits', () => {
    expect(json.decode('[{"json_class":"Basket","$instance":1}]')).toEqual({
      json_class: 'Basket',
      $instance: 1,
    })
    expect(() => json.decode('['.repeat(100_000) + ']'.repeat(100_000))).toThrow('maxDepth')
    let doubled = ['a'.repeat(1000)]
    for (let level = 0; level < 40; level++) doubled = [doubled, doubled]
    expect(() => json.encode(doubled)).toThrow('with its repeats')
  })
})

import { testCoder } from '@asir/testing'
import { expect, test } from 'vitest'
import { xml } from '../src/index.js'

testCoder('xml', { coder: xml() })

test('writes typed elements, with id and idref for a shared value', () => {
  const shared = ['<b>']
  expect(xml().encode({ a: shared, b: shared, n: 1 })).toBe(
    '<Object><field name="a"><Array id="1"><String>&lt;b&gt;</String></Array></field>' +
      '<field name="b"><Ref idref="1"/></field><field name="n"><Number v="1"/></field></Object>',
  )
})

test('reads indented XML with a declaration, comments and CDATA', () => {
  const text =
    '<?xml version="1.0"?>\n<Array>\n  <!-- note -->\n  <String><![CDATA[a<b]]></String>\n</Array>\n'
  expect(xml().decode(text)).toEqual(['a<b'])
})

test.each([
  ['<!DOCTYPE a [<!ENTITY b "c">]><String>&b;</String>', 'DTD'],
  ['<Ref idref="9"/>', 'before any'],
  ['<Number v="1,5"/>', '1,5'],
  ['<Array>text</Array>', 'such content'],
  ['<Array>'.repeat(1e5), 'maxDepth'],
])('refuses bad XML: %#', (text, reason) => {
  expect(() => xml().decode(text)).toThrow(reason)
})

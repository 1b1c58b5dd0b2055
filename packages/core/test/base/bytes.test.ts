import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeBase64 } from '../../src/base/bytes.js'
import * as web from '../../src/base/web-bytes.js'

test("Base64 is read and refused as the web's decoder does it", () => {
  const outcome = (decode, text) => {
    try {
      return [...decode(text)]
    } catch {
      return 'refused'
    }
  }
  const letter = fc.constantFrom(...'AAAAQQzz99+/==-_*\u0141é')
  const texts = fc.string({ unit: fc.string({ unit: letter, minLength: 4, maxLength: 4 }), maxLength: 3 })
  fc.assert(
    fc.property(texts, (text) => {
      expect(outcome(decodeBase64, text)).toEqual(outcome(web.decodeBase64, text))
    }),
    { seed: 18, numRuns: 5000 },
  )
})

import {
  type Coder,
  checkOptions,
  OPTION_NAMES,
  toText,
  type ValueCoderOptions,
  valueCoder,
} from '@asir/core'
import { readXml } from './read.js'
import { writeXml } from './write.js'

// XML cannot hold these, not even as character references.
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

/** XML text with an element for each type, and `id` and `idref` for shared values. */
export function xml(options?: ValueCoderOptions): Coder<unknown, string> {
  checkOptions('xml', options, OPTION_NAMES.value)
  return valueCoder(
    {
      name: 'xml',
      keeps: (text) => !NOT_XML.test(text),
      write: writeXml,
      read: (payload, maxDepth) => readXml(toText(payload), maxDepth),
    },
    options,
  )
}

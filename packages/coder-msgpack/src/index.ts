import {
  type Coder,
  checkOptions,
  OPTION_NAMES,
  toBytes,
  type ValueCoderOptions,
  valueCoder,
} from '@asir/core'
import { Packr } from 'msgpackr'
import { checkOutline } from './check-outline.js'

/** MessagePack, without extensions. The fastest coder for bytes. */
export function msgpack(options?: ValueCoderOptions): Coder<unknown, Uint8Array> {
  checkOptions('msgpack', options, OPTION_NAMES.value)
  const packr = new Packr({
    useRecords: false,
    variableMapSize: true,
    int64AsType: 'number',
    useToJSON: false,
  })
  return valueCoder(
    {
      name: 'msgpack',
      bytes: true,
      keeps: (text) => text.isWellFormed(),
      write: (tree) => packr.pack(tree),
      read(payload, maxDepth) {
        const bytes = toBytes(payload)
        checkOutline(bytes, maxDepth)
        // A new view, because msgpackr adds a property to what it is given.
        return packr.unpack(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
      },
    },
    options,
  )
}

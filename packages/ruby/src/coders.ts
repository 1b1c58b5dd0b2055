import { AsirError, type Coder, quote, toBytes, toText, type ValueCoderOptions, valueCoder } from '@asir/core'
import type { ErrorClasses } from './errors.js'
import { fromRuby } from './from-ruby.js'
import { readMarshal } from './marshal/read.js'
import { writeMarshal } from './marshal/write.js'
import { CLASS_NAME } from './model.js'
import { isRecord, type Naming, readRecord, writeRecord } from './records.js'
import { readYaml } from './yaml/read.js'
import { writeYaml } from './yaml/write.js'

export interface RubyOptions extends ValueCoderOptions {
  /** Send `sendEmail` as `send_email`. Default true. */
  snakeCase?: boolean
  /** Send objects' keys as symbols. Default true. */
  symbolKeys?: boolean
  /** Errors' names to Ruby classes that the peer has, such as `{ BounceError: 'Mail::Bounce' }`. */
  errorClasses?: ErrorClasses
}

export interface MarshalOptions extends RubyOptions {
  /** In a message where no string names its encoding, as from Ruby 1.8, take printable UTF-8 for text. Default true. */
  guessText?: boolean
}

function toNaming({ snakeCase = true, symbolKeys = true, errorClasses = {} }: RubyOptions): Naming {
  const wrong = Object.values(errorClasses).find((name) => !CLASS_NAME.test(name))
  if (wrong !== undefined)
    throw new AsirError('invalid', `errorClasses names ${quote(wrong)}, which cannot be a Ruby class`)
  return { snakeCase, symbolKeys, errorClasses }
}

/** The YAML of Ruby ASIR. */
export function rubyYaml(options: RubyOptions = {}): Coder<unknown, string> {
  const naming = toNaming(options)
  const coder = valueCoder(
    {
      name: 'rubyYaml',
      bytes: true,
      write: (tree) => writeYaml(writeRecord(tree, naming)),
      read: (payload, maxDepth) =>
        readRecord(
          readYaml(toText(payload), maxDepth),
          fromRuby({ guessText: false, maxDepth }),
          naming.errorClasses,
        ),
    },
    options,
  )
  return { ...coder, sequential: true }
}

/** The Marshal of Ruby ASIR. */
export function marshal(options: MarshalOptions = {}): Coder<unknown, Uint8Array> {
  const naming = toNaming(options)
  const coder = valueCoder(
    {
      name: 'marshal',
      bytes: true,
      write(tree) {
        const value = writeRecord(tree, naming)
        // One string with an encoding tells a reader that those without are bytes.
        if (isRecord(value)) value.fields.set('encoding', 'UTF-8')
        return writeMarshal(value)
      },
      read(payload, maxDepth) {
        const { value, hasEncodings } = readMarshal(toBytes(payload), maxDepth)
        const guessText = options.guessText !== false && !hasEncodings && isRecord(value)
        return readRecord(value, fromRuby({ guessText, maxDepth }), naming.errorClasses)
      },
    },
    options,
  )
  return { ...coder, sequential: true }
}

import { AsirError } from '../base/asir-error.js'
import { checkHeap, exceedsHeap, VALUE_SHARE } from '../base/heap.js'
import { checkOptions } from '../base/option-names.js'
import { LIMITS } from '../base/options.js'
import { toText } from '../base/payload.js'
import type { Coder, CoderStages } from './coder.js'
import { type ValueCoderOptions, valueCoder } from './value-coder.js'

// Shorter text is cheap to parse however deep it is, so its depth is checked only after parsing.
const WORTH_SCANNING = 65_536
// About the memory that each takes once it is parsed and revived.
const CONTAINER_BYTES = 80
const ITEM_BYTES = 8
const QUOTE = 34
const COMMA = 44
const OPEN_ARRAY = 91
const CLOSE_ARRAY = 93
const OPEN_OBJECT = 123
const CLOSE_OBJECT = 125

/** JSON text, with tags for what JSON lacks. The default coder. */
export function json(options?: ValueCoderOptions): Coder<unknown, string> {
  checkOptions('json', options, { maxDepth: 1 })
  const coder = jsonCoder(parseJson, options)
  const stages = coder.stages as CoderStages<string>
  const maxDepth = options?.maxDepth ?? LIMITS.maxDepth
  const revive: typeof stages.revive = (tree, envelope) =>
    envelope?.plainTo !== undefined && envelope.plainTo <= maxDepth ? tree : stages.revive(tree, envelope)
  return { ...coder, stages: { ...stages, revive } }
}

/**
 * For a page that names no coder. It leaves out the checks of options, and the page need not defend itself from its own
 * server.
 */
export function jsonCoder(parse: typeof parseJson, options?: ValueCoderOptions): Coder<unknown, string> {
  return valueCoder(
    {
      name: 'json',
      write: (tree) => JSON.stringify(tree),
      read: (payload, depth) => parse(toText(payload), depth),
    },
    options,
  )
}

/** JSON.parse, but megabytes of brackets are refused before it builds an array or an object for each. */
export function parseJson(text: string, maxDepth: number): unknown {
  if (
    text.length > WORTH_SCANNING &&
    (hasMoreBrackets(maxDepth, text) || exceedsHeap((text.length / 2) * ITEM_BYTES, VALUE_SHARE))
  )
    checkOutline(maxDepth, text)
  return JSON.parse(text)
}

/** Counting brackets with `indexOf` is many times faster than the scan, and lets most long texts and tables skip it. */
function hasMoreBrackets(limit: number, text: string): boolean {
  let count = 0
  for (const bracket of '[{')
    for (let at = text.indexOf(bracket); at !== -1; at = text.indexOf(bracket, at + 1))
      if (++count > limit) return true
  return false
}

function checkOutline(maxDepth: number, text: string): void {
  let depth = 0
  let bytes = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = endOfString(text, at)
    else if (code === COMMA) bytes += ITEM_BYTES
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (++depth > maxDepth)
        throw new AsirError('too_large', 'the payload is nested deeper than maxDepth allows')
      bytes += CONTAINER_BYTES
    }
  }
  checkHeap(bytes)
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text[end - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return end
  }
  return text.length
}

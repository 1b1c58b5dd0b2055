import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { describeError, json, quote } from '@asir/core'
import { utf16Encoding } from '@asir/core/node'
import { InvalidArgumentError } from 'commander'
import { UsageError } from '../errors.js'

export function toNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Write a whole number, such as 5000.')
}

async function readText(source: string): Promise<string> {
  const bytes = source === '-' ? await buffer(process.stdin) : await readFile(source)
  try {
    // The decoder drops a byte-order mark.
    return new TextDecoder(utf16Encoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes)
  } catch {
    throw new Error('it is neither UTF-8 nor UTF-16; save it as UTF-8')
  }
}

function hintFor(text: string): string {
  if (/[“”‘’]/.test(text)) return 'replace its curly quotes with straight ones'
  if (text.startsWith("'"))
    return 'your shell kept its single quotes; use double quotes, or put it in a @file'
  if (text.trim() === '') return `write an empty string as '""'`
  if (!/^\s*[[{"]/.test(text)) return `write a string in quotes, as '"text"'`
  return `quote all of it for the shell, with double quotes inside, as '{"to":"a@example.com"}'`
}

/** JSON.parse would silently round such a number. */
function findInexactInteger(text: string): string | undefined {
  const numbers =
    text
      .replace(/\\./g, '')
      .replace(/"[^"]*"/g, '')
      .match(/-?\d[\d.eE+-]*/g) ?? []
  return numbers.find((number) => /^-?\d+$/.test(number) && !Number.isSafeInteger(Number(number)))
}

/** Reads JSON, with the tags of `json()`: the word itself, a file after `@`, or standard input for `-`. */
export async function readJson(word: string, what: string): Promise<unknown> {
  const isFile = word === '-' || word.startsWith('@')
  let text = word
  try {
    if (isFile) text = await readText(word.replace(/^@/, ''))
  } catch (cause) {
    throw new UsageError(`cannot read ${what} from ${word}: ${describeError(cause)}`)
  }
  try {
    JSON.parse(text)
  } catch (cause) {
    const hint = isFile ? describeError(cause) : hintFor(text)
    throw new UsageError(`${what}, ${quote(word)}, is not JSON; ${hint}`)
  }
  const inexact = findInexactInteger(text)
  if (inexact)
    throw new UsageError(
      `${inexact} in ${what} is too large for a number; write {"$bigint":"${inexact}"}, or a string`,
    )
  try {
    return json().decode(text)
  } catch (cause) {
    throw new UsageError(`${what}: ${describeError(cause)}`)
  }
}

/** Reads `Service.method` and its arguments. */
export async function readCall(
  method: string,
  words: readonly string[],
): Promise<{ receiver: string; selector: string; arguments: unknown[] }> {
  const [, receiver, selector] = /^(.+)\.([^.]+)$/.exec(method) ?? []
  if (!receiver || !selector)
    throw new UsageError(`${quote(method)} does not name a method; write it as Email.sendEmail`)
  const args = await Promise.all(words.map((word, index) => readJson(word, `argument ${index + 1}`)))
  return { receiver, selector, arguments: args }
}

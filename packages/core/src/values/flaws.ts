import { quote } from '../base/options.js'

const MESSAGES = {
  tag: (key: unknown) =>
    `${quote(key)} is not a tag here; write a key that begins with $ as ${quote(`$${key}`)}`,
  class: (name: unknown) => `the payload holds a ${name}, which ASIR did not write`,
  $ref: (id: unknown) => `$ref ${quote(id)} comes before any $shared with that id`,
  $string: () => 'an escaped string must be a JSON string literal',
  $map: () => '$map has a key without a value',
}

export type Flaw = keyof typeof MESSAGES

/** Says what is wrong with a tree, to someone who wrote it by hand. */
export function describeFlaw(flaw: Flaw, subject?: unknown): string {
  return MESSAGES[flaw](subject)
}

// The original's XML keeps an object's instance variables, and nothing else of it.
import type { RubyValue } from '../model.js'
import { isRecord } from '../records.js'

/** The classes whose content is lost that way. */
export const EMPTIED: ReadonlySet<string> = new Set(
  'BigDecimal Class Complex Date DateTime Module Proc Range Rational Regexp Time'.split(' '),
)

/** Drops a message's timestamp, and gives its delay in seconds, which Ruby also takes. */
export function withoutTimes(value: RubyValue): RubyValue {
  if (!isRecord(value)) return value
  value.fields.delete('timestamp')
  const delay = value.fields.get('delay')
  if (delay instanceof Date) value.fields.set('delay', Math.max(0, delay.getTime() - Date.now()) / 1000)
  return value
}

import { type CronExpression, CronExpressionParser } from 'cron-parser'

const FIELDS = ['second', 'minute', 'hour', 'dayOfMonth', 'month', 'dayOfWeek'] as const

type Parse = (pattern: string) => CronExpression

/** As in SAT-SUN, where Sunday is the last day of the week and not the first. */
const endingOnSeven = (item: string): string => item.replace(/^(?!0+-|sun-)(\w+)-(?:0|sun)(?=\/|$)/i, '$1-7')

/** Spells what other crons take, and cron-parser refuses, in a way that it takes. */
function respelt(pattern: string, parse: Parse): string {
  if (pattern === '@midnight') return '@daily'
  const given = pattern.split(/\s+/)
  const texts = given.length === 5 ? ['0', ...given] : given
  return FIELDS.map((field, at) => {
    const isWeekday = field === 'dayOfWeek'
    const items = (texts[at] ?? '').split(',').map((item) => (isWeekday ? endingOnSeven(item) : item))
    // A list of values would lose the week that a # names.
    if (items.length === 1 || items.some((item) => item === '' || item.includes('#'))) return items.join()
    const values = items.flatMap((item): readonly (number | string)[] => {
      const alone = FIELDS.map((other) => (other === field ? item : '*'))
      return parse(alone.join(' ')).fields[field].values
    })
    return [...new Set(values.map((value) => (isWeekday && value === 7 ? 0 : value)))].join()
  }).join(' ')
}

/** The pattern, in wall times. One that cron-parser takes as it was typed keeps that meaning. */
export function parsePattern(pattern: string, seed: string): CronExpression {
  const parse: Parse = (text) => CronExpressionParser.parse(text, { tz: 'UTC', hashSeed: seed })
  try {
    return parse(pattern)
  } catch (asTyped) {
    try {
      return parse(respelt(pattern, parse))
    } catch {
      throw asTyped
    }
  }
}

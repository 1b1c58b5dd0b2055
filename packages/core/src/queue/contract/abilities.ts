import { AsirError } from '../../base/asir-error.js'
import { checkOptions } from '../../base/option-names.js'
import { numberOption, quote } from '../../base/options.js'
import { LONGEST_WAIT, type Tracking } from '../../message/job-terms.js'
import type { GroupLimits, Rate } from '../../transport/groups.js'
import { isFields } from '../../values/fields.js'
import type { QueueLimits } from './job-steps.js'

export interface DriverAbilities {
  readonly address: string
  readonly jobs?: { readonly limits?: boolean; readonly debounces?: boolean }
}

export function noRecords(address: string | undefined, what: string): AsirError {
  return new AsirError(
    'invalid',
    `${address ?? 'This transport'} cannot honour ${what}; resque, postgres and file can`,
  )
}

export const noLimits = (address: string, what: string): AsirError =>
  new AsirError('invalid', `${address} cannot honour ${what}; resque and postgres can`)

function needLimits(driver: DriverAbilities, option: string): void {
  if (!driver.jobs?.limits) throw noLimits(driver.address, option)
}

/** Throws for what the driver cannot honour. */
export function checkTracking(driver: DriverAbilities, { priority, group, debounce }: Tracking): void {
  if (!driver.jobs) throw noRecords(driver.address, '$job')
  if (debounce && !driver.jobs.debounces) throw noRecords(driver.address, 'debounce')
  if (priority !== 0) needLimits(driver, 'priority')
  if (group !== undefined) needLimits(driver, 'group')
}

const whole = (name: string, value: unknown): number =>
  Math.floor(Math.min(numberOption(name, (value ?? Number.NaN) as number, 1), LONGEST_WAIT))

function checkRate(name: string, rate: unknown): Rate | undefined {
  if (rate === undefined) return undefined
  if (!isFields(rate)) throw new AsirError('invalid', `${name} must be { max, per }, not ${quote(rate)}`)
  return { max: whole(`${name}.max`, rate.max), per: whole(`${name}.per`, rate.per) }
}

export function checkGroupLimits(name: string, given: unknown): GroupLimits {
  if (!isFields(given))
    throw new AsirError('invalid', `${name} must be { concurrency, rate }, not ${quote(given)}`)
  checkOptions(name, given, { concurrency: 1, rate: 1 })
  const concurrency =
    given.concurrency === undefined ? undefined : whole(`${name}.concurrency`, given.concurrency)
  return { concurrency, rate: checkRate(`${name}.rate`, given.rate) }
}

export function checkLimits(driver: DriverAbilities, { rate, groups }: QueueLimits): QueueLimits {
  if (rate !== undefined) needLimits(driver, 'rate')
  if (groups === undefined) return { rate: checkRate('rate', rate) }
  needLimits(driver, 'groups')
  return { rate: checkRate('rate', rate), groups: checkGroupLimits('groups', groups) }
}

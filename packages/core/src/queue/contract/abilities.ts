import { AsirError } from '../../base/asir-error.js'
import { checkOptions } from '../../base/option-names.js'
import { numberOption, quote } from '../../base/options.js'
import { LONGEST_WAIT, type Tracking } from '../../message/job-terms.js'
import { isFields } from '../../values/fields.js'
import type { QueueLimits, Rate } from './job-steps.js'

interface DriverAbilities {
  readonly address: string
  readonly jobs?: { readonly limits?: boolean }
}

export function noRecords(address: string | undefined, what: string): AsirError {
  return new AsirError(
    'invalid',
    `${address ?? 'This transport'} cannot honour ${what}; resque, postgres and file can`,
  )
}

function needLimits(driver: DriverAbilities, option: string): void {
  if (!driver.jobs?.limits)
    throw new AsirError('invalid', `${driver.address} cannot honour ${option}; resque and postgres can`)
}

/** Throws for what the driver cannot honour. */
export function checkTracking(driver: DriverAbilities, { priority, group }: Tracking): void {
  if (!driver.jobs) throw noRecords(driver.address, '$job')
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

export function checkLimits(driver: DriverAbilities, { rate, groups }: QueueLimits): QueueLimits {
  if (rate !== undefined) needLimits(driver, 'rate')
  if (groups === undefined) return { rate: checkRate('rate', rate) }
  needLimits(driver, 'groups')
  if (!isFields(groups))
    throw new AsirError('invalid', `groups must be { concurrency, rate }, not ${quote(groups)}`)
  checkOptions('groups', groups, { concurrency: 1, rate: 1 })
  const concurrency =
    groups.concurrency === undefined ? undefined : whole('groups.concurrency', groups.concurrency)
  return {
    rate: checkRate('rate', rate),
    groups: { concurrency, rate: checkRate('groups.rate', groups.rate) },
  }
}

// Takes the place of extras.ts in a page, where every byte counts. What a page never asks for is not bundled.

import { whyNot as fullWhyNot } from './advice.js'
import { conceal as fullConceal } from './conceal.js'
import { readDate as fullReadDate, writeDate as fullWriteDate } from './dates.js'
import { diagnosticFields as fullDiagnosticFields } from './diagnostic-fields.js'
import { describeFlaw as fullDescribeFlaw } from './flaws.js'
import { noticeJson as fullNoticeJson } from './json-notice.js'
import { dataOf as fullDataOf, isData as fullIsData } from './rows.js'
import { shortEnough as fullShortEnough } from './tree.js'
import type { WebValues } from './web-values.js'

export let conceal: typeof fullConceal = (record) => record
// Only a plain object, which may be another realm's.
export let isData: typeof fullIsData = (_, chain) => chain.length === 0
export let dataOf = (value: object): object => value
// Only a server needs these checks, because only it reads input from untrusted peers.
export let describeFlaw: typeof fullDescribeFlaw = (flaw, subject) => `a bad ${flaw}: ${subject}`
export let readDate: typeof fullReadDate = (text) => new Date(text)
export let shortEnough: typeof fullShortEnough = (digits) => digits
export let writeDate: typeof fullWriteDate = (date) => date.toJSON()
export let noticeJson: typeof fullNoticeJson = () => {}
export let diagnosticFields: typeof fullDiagnosticFields = () => ({})
export let whyNot: typeof fullWhyNot = (value) => [
  typeof value === 'object' ? `an instance of ${value?.constructor?.name}` : `a ${typeof value}`,
  'a development build says why',
]

// Until a transport has loaded the rules for the web's values, anything that may be one is only pointed to.
export let flattenWeb: WebValues['flattenWeb'] = (value, _, walker, envelope) => {
  if (!envelope?.attaches || !(Symbol.toStringTag in value || Symbol.asyncIterator in value)) return undefined
  walker.attached ??= []
  return { $attached: walker.attached.push(value) - 1 }
}
export let reviveWeb: WebValues['reviveWeb'] = (_, body, __, envelope) => envelope?.attached?.[body as number]

export function prepareToStream(web: WebValues): void {
  ;({ flattenWeb, reviveWeb } = web)
}

export function prepareToServe(): void {
  describeFlaw = fullDescribeFlaw
  readDate = fullReadDate
  shortEnough = fullShortEnough
  writeDate = fullWriteDate
  conceal = fullConceal
  dataOf = fullDataOf
  isData = fullIsData
  diagnosticFields = fullDiagnosticFields
  whyNot = fullWhyNot
}

try {
  // Written so that a bundler drops it from a production build. Without a bundler there is no `process`.
  if (process.env.NODE_ENV !== 'production') {
    describeFlaw = fullDescribeFlaw
    noticeJson = fullNoticeJson
    whyNot = fullWhyNot
  }
} catch {}

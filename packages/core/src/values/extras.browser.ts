// Takes the place of extras.ts in a page, where every byte counts. What a page never asks for is not bundled.

import { whyNot as fullWhyNot } from './advice.js'
import { conceal as fullConceal } from './conceal.js'
import { noticeJson as fullNoticeJson } from './json-notice.js'
import { dataOf as fullDataOf, isData as fullIsData } from './rows.js'
import { tellingFields as fullTellingFields } from './telling-fields.js'
import { flattenWeb as fullFlattenWeb, reviveWeb as fullReviveWeb } from './web-values.js'

export let conceal: typeof fullConceal = (record) => record
// Only a plain object, which may be another realm's.
export let isData: typeof fullIsData = (_, chain) => chain.length === 0
export let dataOf = (value: object): object => value
export let noticeJson: typeof fullNoticeJson = () => {}
export let tellingFields: typeof fullTellingFields = () => ({})
export let whyNot: typeof fullWhyNot = (value) => [
  typeof value === 'object' ? `an instance of ${value?.constructor?.name}` : `a ${typeof value}`,
  'a development build says why',
]

export let flattenWeb: typeof fullFlattenWeb | undefined
export let reviveWeb: typeof fullReviveWeb | undefined

export function prepareToStream(): void {
  flattenWeb = fullFlattenWeb
  reviveWeb = fullReviveWeb
}

export function prepareToServe(): void {
  prepareToStream()
  conceal = fullConceal
  dataOf = fullDataOf
  isData = fullIsData
  tellingFields = fullTellingFields
  whyNot = fullWhyNot
}

try {
  // Written so that a bundler drops it from a production build. Without a bundler there is no `process`.
  if (process.env.NODE_ENV !== 'production') {
    noticeJson = fullNoticeJson
    whyNot = fullWhyNot
  }
} catch {}

// What the walk of a value needs and a page can do without. In a page's bundle, extras.browser.ts takes its place.

import type { WebValues } from './web-values.js'

export { whyNot } from './advice.js'
export { conceal } from './conceal.js'
export { readDate, writeDate } from './dates.js'
export { diagnosticFields } from './diagnostic-fields.js'
export { describeFlaw } from './flaws.js'
export { noticeJson } from './json-notice.js'
export { dataOf, isData } from './rows.js'
export { shortEnough } from './tree.js'
export { flattenWeb, reviveWeb } from './web-values.js'

/** A server calls this, because one that is bundled as a page, as for workerd, needs them all the same. */
export function prepareToServe(): void {}

/** A transport that carries Blobs and streams calls this, for the same reason. */
export function prepareToStream(_web: WebValues): void {}

// What the walk of a value needs and a page can do without. `extras-browser.ts` can stand in for this module.

export { whyNot } from './advice.js'
export { conceal } from './conceal.js'
export { noticeJson } from './json-notice.js'
export { tellingFields } from './telling-fields.js'

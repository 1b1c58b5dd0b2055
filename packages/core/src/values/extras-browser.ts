// `extras.ts` for a page, where every byte counts.
import type * as extras from './extras.js'

export const conceal: typeof extras.conceal = (record) => record

export const noticeJson: typeof extras.noticeJson = () => {}

// A server that is bundled as a page still answers with an error's status.
export const tellingFields: typeof extras.tellingFields = () => ['status']

export const whyNot: typeof extras.whyNot = (value) =>
  typeof value === 'object'
    ? [
        `an instance of ${value?.constructor?.name}`,
        'send plain data, or use registerClass with encode and decode',
      ]
    : [`a ${typeof value}`, 'send data instead']

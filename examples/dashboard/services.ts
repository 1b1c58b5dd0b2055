import { currentCall, Permanent, service, sleep } from '@asir/core'

export const Email = service('Email', {
  async send(template: string, { to, order }: { to: string; order: number }) {
    await sleep(40 + (order % 200))
    if (order % 29 === 0) throw new Permanent(`order ${order} has no address`)
    if (order % 17 === 0)
      throw new Error('the mail server refused the message', { cause: new Error('451 try again later') })
    return `sent ${template} to ${to}`
  },
})

export const Reports = service('Reports', {
  async build(tenant: string, year: number) {
    const { job, signal } = currentCall()
    for (let month = 1; month <= 12 && !signal.aborted; month++) {
      await job.progress({ month, of: 12 })
      await sleep(500, signal)
    }
    if (year % 7 === 0) throw new RangeError(`${tenant} has no books for that year`)
    return { tenant, year, pages: 12, builtAt: new Date() }
  },
  sweep: () => 'swept',
})

import { registerClass, service } from '@asir/core'

export class BounceError extends Error {
  override name = 'BounceError'
  readonly address: string

  constructor(address: string) {
    super(`${address} has no mailbox`)
    this.address = address
  }
}
registerClass(BounceError)

export const Email = service('Email', {
  sendEmail(template: string, options: { to: string }) {
    if (options.to.startsWith('nobody@')) throw new BounceError(options.to)
    return { template, sentAt: new Date(), pid: process.pid }
  },
})

import { type Result, service } from '@asir/core'

const report = (what: string): void => console.log(`${what} in process ${process.pid}`)

export class OutOfDisk extends Error {}

export const Email = service('Email', {
  sendEmail(template: string, options: { to: string }) {
    report(`sent ${template} to ${options.to}`)
    return 'ok'
  },
  bounce(address: string): string {
    report(`bounced ${address}`)
    throw new RangeError(`${address} has no mailbox`)
  },
  archive(): string {
    report('failed to archive')
    throw new OutOfDisk('no space left')
  },
  confirm({ result }: Result) {
    report(`confirmed ${result}`)
  },
})

export class Letter {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }

  length(): number {
    report(`measured ${this.text}`)
    return this.text.length
  }
}
service('Letter', Letter)

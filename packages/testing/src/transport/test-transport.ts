import { describe, test } from 'vitest'
import { deliveryChecks } from './delivery-checks.js'
import { lifecycleChecks } from './lifecycle-checks.js'
import { queueChecks } from './queue-checks.js'
import { replyChecks } from './reply-checks.js'
import { type Check, Rig } from './rig.js'
import type { TransportSubject } from './subject.js'

const TIMEOUT = 25_000

/** Declares the tests that a transport with these capabilities must pass. */
export function testTransport(name: string, subject: TransportSubject): void {
  describe(`${name} conforms`, () => {
    for (const check of transportChecks(subject)) {
      test(check.title, { timeout: TIMEOUT }, ({ onTestFinished }) => {
        const rig = new Rig(subject)
        onTestFinished(() => rig.close(), TIMEOUT)
        return check.run(rig)
      })
    }
  })
}

export function transportChecks({ capabilities, source }: TransportSubject): Check[] {
  const has = {
    wireOptions: true,
    ...capabilities,
    listens: !capabilities.builtInServer,
    source: source !== undefined,
  }
  return [...deliveryChecks, ...replyChecks, ...lifecycleChecks, ...queueChecks].filter(({ needs = [] }) =>
    needs.every((need) => has[need]),
  )
}

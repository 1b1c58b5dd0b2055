import type { TestContext } from 'vitest'
import { type Check, Inapplicable } from './check.js'
import { Rig } from './rig.js'
import type { TransportSubject } from './subject.js'

// Shorter than a test's time, so that a failure says what it was waiting for.
const WAIT_TIMEOUT = 25_000
export const TIMEOUT = 40_000

/** What the check started ends with the test, also when that fails or times out. */
export async function runCheck(check: Check, subject: TransportSubject, context: TestContext): Promise<void> {
  const rig = new Rig(subject, WAIT_TIMEOUT, context.expect)
  context.onTestFinished(() => rig.close(), TIMEOUT)
  try {
    await check.run(rig)
  } catch (error) {
    if (!(error instanceof Inapplicable)) throw error
    console.info(`"${check.title}" is skipped. ${error.message}.`)
    // Before vitest 3, `onTestFinished` does not run after a skip.
    await rig.close()
    context.skip()
  }
}

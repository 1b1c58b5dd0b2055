import type { TestContext } from 'vitest'
import { type Check, Inapplicable } from './check.js'
import { Rig } from './rig.js'
import type { TransportSubject } from './subject.js'

// Shorter than a test's time, so that a failure says what it was waiting for.
const PATIENCE = 25_000
export const TIMEOUT = 40_000

/** What the check started ends with the test, also when that fails or times out. */
export async function runCheck(check: Check, subject: TransportSubject, context: TestContext): Promise<void> {
  const rig = new Rig(subject, PATIENCE, context.expect)
  context.onTestFinished(() => rig.close(), TIMEOUT)
  try {
    await check.run(rig)
  } catch (error) {
    if (!(error instanceof Inapplicable)) throw error
    console.info(`"${check.title}" is skipped. ${error.message}.`)
    context.skip()
  }
}

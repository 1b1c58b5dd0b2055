import { beforeAll, describe, test } from 'vitest'
import type { Check } from './check.js'
import { describeLeftOut, type LeftOutTest, plan } from './plan.js'
import { Rig } from './rig.js'
import type { TransportSubject } from './subject.js'

// Shorter than a test's time, so that a failure says what it was waiting for.
const PATIENCE = 25_000
const TIMEOUT = 40_000

// Also void, so that `describe(name, () => testTransport(…))` type-checks.
type LeftOutTests = LeftOutTest[] & ReturnType<() => void>

/** Declares the tests that a transport with these capabilities must pass. Prints and returns those left out. */
export function testTransport(name: string, subject: TransportSubject): LeftOutTests {
  const { checks, leftOut } = plan(subject)
  describe(`${name} conforms`, () => {
    if (leftOut.length > 0) beforeAll(() => console.info(describeLeftOut(name, leftOut)))
    for (const check of checks)
      test(check.title, { timeout: TIMEOUT }, (context) => runCheck(check, subject, context))
  })
  return leftOut as LeftOutTests
}

// Not vitest's own type, which a CommonJS project's compiler may be unable to read.
interface Finishing {
  onTestFinished(action: () => Promise<void>, timeout: number): void
}

/** What the check started ends with the test, also when that fails or times out. */
export function runCheck(
  check: Check,
  subject: TransportSubject,
  { onTestFinished }: Finishing,
): Promise<void> {
  const rig = new Rig(subject, PATIENCE)
  onTestFinished(() => rig.close(), TIMEOUT)
  return check.run(rig)
}

import { beforeAll, describe, test } from 'vitest'
import type { Check } from './check.js'
import { describeLeftOut, plan } from './plan.js'
import { runCheck, TIMEOUT } from './run-check.js'
import type { LeftOutTest, TransportSubject } from './subject.js'

// Also void, so that `describe(name, () => testTransport(…))` type-checks.
type LeftOutTests = LeftOutTest[] & ReturnType<() => void>

/** Declares the tests that a transport with these capabilities must pass. Prints and returns those left out. */
export function testTransport(name: string, subject: TransportSubject): LeftOutTests {
  const { checks, leftOut } = plan(subject)
  const isConcurrent = ({ alone }: Check): boolean => subject.concurrent === true && !alone
  describe(`${name} conforms`, () => {
    if (leftOut.length > 0) beforeAll(() => console.info(describeLeftOut(name, leftOut)))
    // Vitest runs only neighbours together.
    for (const check of checks.filter(isConcurrent))
      test.concurrent(check.title, { timeout: TIMEOUT }, (context) => runCheck(check, subject, context))
    for (const check of checks.filter((check) => !isConcurrent(check)))
      test(check.title, { timeout: TIMEOUT }, (context) => runCheck(check, subject, context))
  })
  return leftOut as LeftOutTests
}

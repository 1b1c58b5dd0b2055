import { needsVitest } from './needs-vitest.js'
import type * as Suites from './suites.js'

export type { CoderSubject } from './coder/test-coder.js'
export * from './helpers.js'
export type {
  Capabilities,
  LeftOutTest,
  SourceOptions,
  SubjectOptions,
  TransportSubject,
} from './transport/subject.js'

// Tests must be declared synchronously, so vitest cannot be loaded later than this.
const suites: typeof Suites = await import('./suites.js').catch((cause: unknown) => ({
  testCoder() {
    throw needsVitest('testCoder', cause)
  },
  testTransport() {
    throw needsVitest('testTransport', cause)
  },
}))

/** Declares the tests that every coder must pass. */
export const testCoder: typeof Suites.testCoder = suites.testCoder

/** Declares the tests that a transport with these capabilities must pass. Prints and returns those left out. */
export const testTransport: typeof Suites.testTransport = suites.testTransport

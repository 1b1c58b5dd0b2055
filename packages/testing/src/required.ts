// The entry for `require`, which cannot wait for a module as the other entry does.
import { createRequire } from 'node:module'
import { needsVitest } from './needs-vitest.js'
import type * as Suites from './suites.js'

export * from './helpers.js'

function load(suite: string): typeof Suites {
  try {
    return createRequire(import.meta.url)('./suites.js')
  } catch (cause) {
    throw needsVitest(suite, cause)
  }
}

export const testCoder: typeof Suites.testCoder = (...args) => load('testCoder').testCoder(...args)
export const testTransport: typeof Suites.testTransport = (...args) =>
  load('testTransport').testTransport(...args)

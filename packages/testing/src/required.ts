// The entry for Node's own loader and for Jest. It has no top-level await, so that `require` can load it and all that
// imports it. Vitest resolves a test's imports itself, and takes the other entry, which works in its VM pools too.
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

import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

// From the root this runs every package's tests. In a package's folder, vitest finds this file above it.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', '{packages/*,examples}/test/**/*.test.ts'],
    setupFiles: join(import.meta.dirname, 'packages/test-support/src/setup.ts'),
    // Tests spend about half of their time waiting.
    maxWorkers: 2 * availableParallelism(),
    testTimeout: 30_000,
    hookTimeout: 30_000,
    allowOnly: false,
    expect: { requireAssertions: true },
    // Node loads the built packages itself, as it does for users and for the tests' child processes.
    server: { deps: { external: [/\/packages\/(?!testing\/)[^/]+\/dist\//] } },
  },
})

import { defineConfig } from 'vitest/config'

// Every package runs `vitest run` in its own folder and finds this file above it.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 30_000,
    hookTimeout: 30_000,
    allowOnly: false,
    expect: { requireAssertions: true },
    // Node loads the built packages itself, as it does for users and for the tests' child processes.
    server: { deps: { external: [/\/packages\/(?!testing\/)[^/]+\/dist\//] } },
  },
})

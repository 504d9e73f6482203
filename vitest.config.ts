import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{client,core,e2e,graph,server,workers}/**/*.test.ts'],
    globalSetup: 'e2e/support/global-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Each file has servers of its own, and loading the product anew for each costs seconds.
    isolate: false,
    expect: { poll: { timeout: 20_000, interval: 50 }, requireAssertions: true },
    // graphql ships both CommonJS and ES modules, and refuses to mix the two.
    alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }],
  },
});

import { defineConfig } from 'vitest/config';

/** These replace modules, which no other test may see. */
const MOCKING = ['core/api/extending.test.ts'];
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      // Loading all formats anew for each file of tests would take longer than the tests.
      { test: { name: 'shared', include: ['{core,app}/**/*.test.ts'], exclude: MOCKING, testTimeout, isolate: false } },
      { test: { name: 'isolated', include: MOCKING, testTimeout } },
    ],
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Loading all formats anew for each file of tests would take longer than the tests.
  test: { include: ['{core,app}/**/*.test.ts'], testTimeout: 120_000, isolate: false },
});

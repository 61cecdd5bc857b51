import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // Tests change the working folder, which threads cannot.
    pool: 'forks',
    setupFiles: ['test/support/setup.js'],
    testTimeout: 120_000,
  },
});

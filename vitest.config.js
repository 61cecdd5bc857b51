import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // Tests change the working folder, which threads cannot.
    pool: 'forks',
    // The default leaves one core free, which on two cores doubles the time.
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.js'],
    testTimeout: 120_000,
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/wordpress/*.test.ts'],
    globalSetup: 'test/support/scratch.ts',
    // Two files must not both run apt-get.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 600_000,
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: 'tests/support/seed.ts',
    testTimeout: 30_000,
  },
});

import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The polyfill refuses to load outside a browser.
  resolve: {
    alias: {
      'webextension-polyfill': fileURLToPath(
        new URL('tests/support/fake-browser.ts', import.meta.url),
      ),
    },
  },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts', 'tests/support/detector.ts'],
    testTimeout: 30_000,
    chaiConfig: { truncateThreshold: 300 },
    // Vitest leaves one core idle, which on two cores nearly doubles the wait.
    maxWorkers: '100%',
  },
});

import { defineConfig } from '@playwright/test';

// Playwright is the runner alone: these files print figures and hold no limit on time.
export default defineConfig({
  testMatch: '*.bench.ts',
  globalSetup: '../support/global-setup.ts',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 900_000,
  reporter: 'dot',
});

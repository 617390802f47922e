import { defineConfig } from '@playwright/test';

// Playwright is the runner alone: this drives the product, and saves what it shows.
export default defineConfig({
  testMatch: '*.pictures.ts',
  globalSetup: '../support/global-setup.ts',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 300_000 },
  reporter: 'dot',
});

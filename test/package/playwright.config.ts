import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// These change the whole machine, so they run one at a time.
export default defineConfig(base, {
  testDir: '.',
  globalSetup: '../support/scratch.ts',
  outputDir: '../../test-results/package',
  workers: 1,
  fullyParallel: false,
  timeout: 300_000,
});

import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig(base, {
  testDir: '.',
  globalSetup: '../support/global-setup.ts',
  outputDir: '../../test-results/desktops',
  // A whole desktop, drawn in software, is all that a small machine can run.
  workers: 1,
  timeout: 420_000,
});

import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig(base, {
  testDir: '.',
  globalSetup: '../support/global-setup.ts',
  outputDir: '../../test-results/wallpapers',
  timeout: 180_000,
  workers: 1,
});

// On macOS and Windows, on the real desktop of whoever runs it.
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig(base, {
  testDir: '.',
  globalSetup: '../support/global-setup.ts',
  outputDir: '../../test-results/placement',
});

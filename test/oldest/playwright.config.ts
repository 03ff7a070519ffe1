// A few journeys on Electron 33, the last resort of set-up, and the step back to it from a later one.
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '..',
  testMatch: ['oldest/*.spec.ts', 'e2e/{formats,install,pickers}.spec.ts'],
  globalSetup: './global-setup.ts',
  outputDir: '../../test-results/oldest',
});

// The journeys that would take `npm test` past ten minutes.
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig(base, {
  testDir: '.',
  globalSetup: ['../support/global-setup.ts', './programs.ts'],
  outputDir: '../../test-results/long',
});

import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig(base, {
  testDir: '.',
  globalSetup: './global-setup.ts',
  outputDir: '../../test-results/containers',
});

// DESKTOP=plasma-6-wayland npm run test:desktops -- by-hand
import { existsSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { DEBIAN_13_DESKTOPS } from './debian-13';
import { DESKTOPS, type Desktop } from './desktops';
import { test } from './seat';

const ALL: Record<string, Desktop> = { ...DESKTOPS, ...DEBIAN_13_DESKTOPS };
const { DESKTOP: name } = process.env;

if (name) {
  test(`${name}, to try by hand`, async ({ seat }, info) => {
    test.setTimeout(0);
    expect(Object.keys(ALL)).toContain(name);
    await seat.logIn(ALL[name]);
    const script = info.outputPath('run');
    writeFileSync(script, seat.session.script(), { mode: 0o755 });
    console.log(`Run commands in this login with ${script}. Delete that file to log out.`);
    await expect.poll(() => existsSync(script), { timeout: 0 }).toBe(false);
  });
}

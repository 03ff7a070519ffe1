import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { cpuMs } from '../bench/process-tree';
import { WITH_ICONS, WITH_LAYERS } from './cases';
import { PLAIN, type Desktop } from './desktops';
import { test, type Seat } from './seat';

const WARM_UP_MS = 3000;
const SAMPLE_MS = 5000;

/** In percent of one core: Oddshell's processes, and all the others of the login. */
async function measure(seat: Seat, title: string, desktop: Desktop) {
  await seat.logIn(desktop);
  await seat.lookAtRest();
  await seat.wallpaper('lantern-bay', '--yes');
  await seat.expectStates('running');
  await sleep(WARM_UP_MS);
  const all = seat.session.processes();
  const groups = [true, false].map((isOurs) =>
    all.filter(({ name }) => (name === 'electron') === isOurs).map(({ pid }) => pid),
  );
  const before = groups.map(cpuMs);
  await sleep(SAMPLE_MS);
  const [ours, others] = groups.map((pids, i) =>
    Math.round((100 * (cpuMs(pids) - before[i])) / SAMPLE_MS),
  );
  console.log(`${title} (${desktop.technique}): Oddshell ${ours}%, the desktop ${others}%`);
  await seat.step('lantern-bay', () => seat.expectStates('running'));
  return ours + others;
}

test.describe.serial('cost of a layer', () => {
  let inWindow = 0;
  test('in a plain window', async ({ seat }) => {
    inWindow = await measure(seat, 'openbox', PLAIN);
  });
  test('on sway, it is under twice that', async ({ seat }) => {
    expect(await measure(seat, 'sway', WITH_LAYERS['sway-1.10'])).toBeLessThan(2 * inWindow);
  });
});

for (const [title, desktop] of Object.entries(WITH_ICONS)) {
  test(`cost on ${title}`, async ({ seat }) => void (await measure(seat, title, desktop)));
}

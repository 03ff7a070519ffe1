// The faults that are too slow for `npm test`, in each kind of window.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { DOZE_AFTER_MS, DOZING_PARAMETER } from '../../src/shared/stage-address';
import type { Desktop } from '../support/desktop';
import { HOSTS, runIn } from '../support/hosts';
import { added } from '../support/probes';
import { expect, test } from './fixture';

/** It stops a little past the cap, so a failing test does not take the machine with it. */
const HOARD = `window.kept = []; setInterval(() => {
  parent.postMessage({ oddshell: 'milestone', milestone: 'running' }, '*');
  if (kept.length < 17) kept.push(new Uint8Array(1e8).fill(1)); }, 100)`;

test.beforeEach(({ screen }) => screen.movePointer(5, 5));

const SLOWLY = { timeout: 60_000 };

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name} loses its process past the memory cap`, async ({ desktop }) => {
    const subject = await runIn(host, desktop);
    // A preview that said it was running would be photographed and closed.
    await subject.evaluate(name.includes('preview') ? HOARD.replace('running', 'still') : HOARD);
    await expect.poll(subject.hasProcess).toBe(false);
  });

  test(`${name} is found out in an endless loop`, async ({ desktop }) => {
    const subject = await runIn(host, desktop);
    await subject.evaluate('void setTimeout(() => { for (;;); })');
    await expect.poll(() => logOf(desktop), SLOWLY).toMatch(/Lost the bundle "\w+": hang/);
  });
}

test('a paused wallpaper loses its process past the memory cap', async ({ desktop }) => {
  const subject = await runIn(HOSTS['a scene as the wallpaper'], desktop);
  await desktop.cli('wallpaper', 'pause');
  await subject.evaluate(HOARD);
  await expect.poll(subject.hasProcess).toBe(false);
});

test('so does a nested frame that has a process of its own', async ({ desktop }) => {
  const subject = await runIn(HOSTS['a widget in the shell'], desktop);
  const frame = {
    sandbox: 'allow-scripts',
    srcdoc: `<script>onmessage = () => { ${HOARD} }</script>`,
  };
  await subject.evaluate(
    `window.nested = ${added('iframe', frame)}; new Promise((loaded) => (nested.onload = () => loaded()))`,
  );
  const pid = await desktop.electron.evaluate(() => globalThis.subject.frames[0].osProcessId);
  await subject.evaluate(`nested.contentWindow.postMessage(0, '*')`);
  await expect.poll(() => subject.hasProcess(pid)).toBe(false);
});

test('a flood of messages from a wallpaper does not reach the main process', async ({
  desktop,
}) => {
  const subject = await runIn(HOSTS['a scene as the wallpaper'], desktop);
  await desktop.electron.evaluate(({ webContents }) => {
    globalThis.relayed = 0;
    webContents.fromFrame(globalThis.subject).on('ipc-message', () => (globalThis.relayed += 1));
  });
  await subject.evaluate(`new Promise((done) => {
    for (let n = 0; n < 10000; n++) postMessage({ oddshell: 'toast', text: 'Hi' });
    addEventListener('message', ({ data }) => data === 'last' && done());
    postMessage('last'); })`);
  expect(await desktop.electron.evaluate(() => globalThis.relayed)).toBeLessThan(5000);
});

test('a wallpaper that will not leave still dozes, and wakes', async ({ desktop }) => {
  const subject = await runIn(HOSTS['a scene as the wallpaper'], desktop);
  await subject.evaluate(`addEventListener('beforeunload', (event) => event.preventDefault())`);
  desktop.electron.context().on('dialog', () => undefined);
  await desktop.electron.evaluate(({ powerMonitor }, dozeMs) => {
    const later = setTimeout;
    globalThis.setTimeout = (work, ms, ...rest) => later(work, ms === dozeMs ? 0 : ms, ...rest);
    powerMonitor.emit('lock-screen');
  }, DOZE_AFTER_MS);
  await expect.poll(subject.hasProcess).toBe(false);
  await expect
    .poll(() => desktop.evaluateAt(DOZING_PARAMETER, 'document.readyState'))
    .toBe('complete');
  await desktop.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('unlock-screen'));
  await expect.poll(() => desktop.evaluateAt('stage.scenes', 'window.isSubject')).toBe(true);
});

function logOf({ home }: Desktop) {
  const folder = path.join(home, 'logs');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.map((name) => readFileSync(path.join(folder, name), 'utf8')).join('\n');
}

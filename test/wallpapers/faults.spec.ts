// The faults that are too slow for `npm test`, in each kind of window.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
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

function logOf({ home }: Desktop) {
  const folder = path.join(home, 'logs');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.map((name) => readFileSync(path.join(folder, name), 'utf8')).join('\n');
}

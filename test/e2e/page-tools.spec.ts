// What people expect of any page, with real keys and the system's own dialogs.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { app, png } from '../support/bundles';
import { expect, type Desktop } from '../support/desktop';
import { pdf, textsOfPdf } from '../support/pdf';
import { test } from '../support/real-input';
import { temporaryFolder } from '../support/scratch';

const LONG = `<h1>First</h1><input id="field" autofocus><a href="#end">Down</a>
  <img src="dot.png" style="position: fixed; inset: 35%; width: 30%; height: 30%">
  <p id="end" style="margin-top: 1500px">Quince</p>`;
const FILES = { 'dot.png': png(6, 4, [255, 0, 0]), 'two.pdf': pdf(['One', 'Two']) };

async function openLong(desktop: Desktop) {
  await desktop.run(app('long', LONG, {}, FILES));
  const page = await desktop.appOf('Long');
  await expect
    .poll(() => desktop.electron.evaluate(({ Menu }) => Boolean(Menu.getApplicationMenu())))
    .toBe(true);
  await page.waitForFunction('document.hasFocus()');
  return page;
}

test('an app is zoomed, searched and gone back in, unless it wants the key', async ({
  desktop,
  user,
}) => {
  const page = await openLong(desktop);
  const until = (script: string) => expect.poll(() => page.evaluate(script), { intervals: [50] });
  const zoom = 'Math.round(devicePixelRatio * 100)';

  await page.evaluate(`onkeydown = ({ key }) => key !== '-'`);
  await user.press('ctrl+minus', 'ctrl+equal');
  await until(zoom).toBe(110);
  await user.pointAt(desktop.region('Long'), 'keydown', 'ctrl', 'click', 4, 'keyup', 'ctrl');
  await until(zoom).toBe(125);
  expect(await desktop.page.evaluate(zoom)).toBe(100);

  await page.evaluate(`document.querySelector('a').click()`);
  await user.press('alt+Left');
  await until('location.hash').toBe('');
  await user.xdotool('click', 9);
  await until('location.hash').toBe('#end');

  await page.evaluate('field.focus()');
  const opening = desktop.electron.waitForEvent('window');
  await user.press('ctrl+f');
  const bar = await opening;
  await user.xdotool('type', 'quince');
  await expect(bar.getByRole('status')).toHaveText('1 of 1');
  await user.press('Escape');
  await until('[String(getSelection()), document.hasFocus(), field.value]').toEqual([
    'Quince',
    true,
    '',
  ]);

  // Popped out, it has the same zoom and the same keys.
  await desktop.cli('open', 'long', '--window');
  await expect.poll(user.activeTitle).toBe('Long');
  const poppedOut = (script: string) =>
    expect.poll(() => desktop.evaluateAt('/odd-app/long', script).catch(() => undefined));
  await poppedOut(`!location.hash && document.hasFocus() && ${zoom}`).toBe(125);
  await user.press('ctrl+0');
  await poppedOut(zoom).toBe(100);
});

test('a picture is saved, all of a document is printed, and a PDF is shown and saved', async ({
  desktop,
  user,
}) => {
  const page = await openLong(desktop);
  const folder = temporaryFolder();
  async function saveAs(name: string, windowAfterwards?: string) {
    await user.pick(path.join(folder, name), windowAfterwards);
    await expect(desktop.notices).toContainText(`Saved ${name}.`);
    return path.join(folder, name);
  }
  // With no printer, as here, the dialog is the one for a PDF.
  await user.xdotool('type', 'Typed');
  await user.press('ctrl+p');
  expect((await textsOfPdf(await saveAs('page.pdf'))).join()).toMatch(/First.*Typed.*,.*Quince/);

  await desktop.electron.evaluate(({ Menu }) => {
    Menu.prototype.popup = function () {
      this.items.find(({ label }) => label === 'Save picture…')?.click();
    };
  });
  await user.pointAt(desktop.region('Long'), 'click', 3);
  expect(readFileSync(await saveAs('dot.png'))).toEqual(FILES['dot.png']);

  // The click allows one dialog, however often the app asks.
  await page.evaluate(`const slip = open('');
    slip.document.write('Slip');
    slip.print();
    slip.close();
    void (window.flood = setInterval(print, 200))`);
  expect(await textsOfPdf(await saveAs('slip.pdf'))).toEqual(['Slip']);
  await page.evaluate(
    `clearInterval(flood); fetch('/odd-host/print', { method: 'POST' }).then(() => {})`,
  );
  expect(await page.evaluate(`fetch('/odd-host/print').then(({ status }) => status)`)).toBe(404);

  const opening = desktop.electron.waitForEvent('window');
  await page.evaluate(`fetch('two.pdf').then(async (file) => {
    const url = URL.createObjectURL(await file.blob());
    open(url);
    URL.revokeObjectURL(url);
  })`);
  const viewer = await opening;
  await expect(viewer.getByText('Two')).toBeAttached();
  await desktop.button('Save', viewer).click();
  expect(readFileSync(await saveAs('copy.pdf', 'Long: document.pdf'), 'utf8')).toBe(
    FILES['two.pdf'],
  );
  await user.press('ctrl+w');
  await expect.poll(() => viewer.isClosed()).toBe(true);
  await expect(desktop.region('Long')).toBeVisible();
});

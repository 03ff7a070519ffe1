// The same rules in each kind of window. isolation.spec.ts shows that the probes work where they may,
// and `test:wallpapers` has the slow faults.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { DesktopClient } from '../../src/main/control/socket';
import { expect } from '../support/desktop';
import { HOSTS, runIn } from '../support/hosts';
import { listenOnLoopback } from '../support/listener';
import { added, networkProbes, NODE, ON_SHELL, reads, whatWorks } from '../support/probes';
import { test } from '../support/real-input';

test.beforeEach(({ screenOfX }) => screenOfX.movePointer(5, 5));

/** A new frame has the browser's own functions, whatever our page has put in their place. */
const FRESH_WINDOW = `${added('iframe', {})}.contentWindow`;
const DIALOGS = {
  confirm: `${FRESH_WINDOW}.confirm('Your session has expired')`,
  print: `((view) => { let began; view.onbeforeprint = () => (began = true); view.print(); return began; })(${FRESH_WINDOW})`,
};

const CLING = `window.isOld = true;
  addEventListener('beforeunload', (event) => event.preventDefault());
  addEventListener('pagehide', () => { for (;;); });`;

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name} reaches nothing, raises no native dialog, and cannot refuse to go`, async ({
    desktop,
  }) => {
    const secretFile = path.join(desktop.home, 'secret.txt');
    writeFileSync(secretFile, 'Secret');
    const listener = await listenOnLoopback();
    const subject = await runIn(host, desktop);
    // Playwright would otherwise answer each dialog itself.
    desktop.electron.context().on('dialog', () => undefined);
    await desktop.electron.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false });
    });

    const inWorkers = { ...ON_SHELL, NODE, file: reads(pathToFileURL(secretFile).href, 'Secret') };
    const dialogs = host.isApp ? { confirm: DIALOGS.confirm } : DIALOGS;
    expect(await whatWorks({ subject }, dialogs, inWorkers)).toEqual([]);
    await whatWorks({ subject }, {}, networkProbes(listener, 'https', 'wss').inWorkers);
    expect(listener.contacts).toEqual([]);
    listener.close();

    await subject.evaluate(CLING);
    await host.end(desktop);
    if (host.isApp) await desktop.button('Leave anyway').click();
    await expect.poll(subject.hasProcess).toBe(false);
  });
}

test("a wallpaper keeps its place, saves no file, and asks only in Oddshell's window, by name", async ({
  desktop,
}) => {
  const subject = await runIn(HOSTS['a scene as the wallpaper'], desktop);
  const client = new DesktopClient(desktop.home);
  await client.send('moveWidget', 'wi', 'desktop');
  await expect.poll(() => desktop.evaluateAt('widget-host', 'window.isSubject')).toBe(true);
  await desktop.electron.evaluate(({ session, webContents }) => {
    const refused = (globalThis.refused = []);
    const note = (what: string) => (event: Electron.Event) => {
      if (event.defaultPrevented) refused.push(what);
      event.preventDefault();
    };
    webContents.fromFrame(globalThis.subject)?.on('content-bounds-updated', note('move'));
    session.defaultSession.on('will-download', note('download'));
  });

  await subject.evaluate(`open('https://unseen.invalid/'); moveTo(200, 200);
    ${added('a', { href: 'data:,x', download: 'x.txt' })}.click()`);
  await expect
    .poll(() => desktop.electron.evaluate(() => globalThis.refused.toSorted()))
    .toEqual(['download', 'move']);

  // Had the first link been shown in the widget, this one would have to wait for its answer.
  await client.send('open', 'ap');
  await untilAsked('Sc', () => subject.evaluate(`void open('https://link.invalid/')`), '');
  await untilAsked(
    'Wi',
    () => desktop.evaluateAt('widget-host', `void open('https://link.invalid/')`),
    '?app=wi',
  );

  async function untilAsked(asker: string, ask: () => Promise<unknown>, search: string) {
    const shell = () =>
      desktop.electron
        .windows()
        .find((page) => page.url().split('&')[0].endsWith(`shell/index.html${search}`));
    await expect.poll(shell).toBeDefined();
    await ask();
    const sheet = shell().getByRole('dialog');
    await expect(sheet).toContainText(`${asker} asks: Open this link outside Oddshell?`);
    await desktop.button('Cancel', sheet).click();
    await expect(sheet).toBeHidden();
  }
});

// An app is a page of its own, and behaves as it would in a browser's tab.
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { readPlace } from '../../src/main/app-sessions/place-record';
import { partitionFolder } from '../../src/main/storage/partitions';
import { app } from '../support/bundles';
import { expect, test } from '../support/desktop';

test('an app has a top page, a history, cookies, windows and routes of its own', async ({
  desktop,
}) => {
  const pages = {
    'about.html': 'About',
    'docs/index.html': '<script src="name.js"></script>',
    'docs/name.js': 'document.write("Docs")',
    'main.js': 'window.isLoaded = true',
  };
  const body =
    '<script src="main.js"></script><a href="about" target="_blank">About</a><iframe src="docs"></iframe>';
  await desktop.run(app('other'), [app('notes', body, {}, pages)]);
  await desktop.open('notes');
  const [notes, other] = [await desktop.appOf('Notes'), await desktop.appOf('Other')];

  expect(
    await notes.evaluate(`document.cookie = 'theme=dark'; localStorage.clear(); ({
      top: top.location.pathname,
      nested: [frames[0].document.body.innerText, frames[0].document.cookie],
      absent: ['caches' in window, 'serviceWorker' in navigator || !!navigator.serviceWorker, 'cookieStore' in window],
      beacon: navigator.sendBeacon('/wp-json/'),
      relative: new URL('//cdn.test/a', location).href,
      notifications: Notification.permission,
    })`),
  ).toEqual({
    top: '/odd-host/app-host/index.html',
    nested: ['Docs', 'theme=dark'],
    absent: [false, false, false],
    beacon: true,
    relative: 'https://cdn.test/a',
    notifications: 'default',
  });

  for (const page of [notes, other]) await page.evaluate(`history.pushState(0, '', '#next')`);
  await notes.evaluate('history.back()');
  await expect.poll(() => notes.evaluate('location.hash')).toBe('');
  expect(await other.evaluate('location.hash')).toBe('#next');

  const opening = desktop.electron.waitForEvent('window');
  await notes.getByText('About').click();
  const about = await opening;
  await expect(about.locator('body')).toHaveText('About');
  expect(await about.evaluate('[document.cookie, oddApp.slug]')).toEqual(['theme=dark', 'notes']);
  expect(await notes.evaluate(`open('').document.cookie`)).toBe('theme=dark');

  await notes.evaluate(`void open('tel:123'); new Image().src = '//cdn.test/a.png'`);
  await expect(desktop.notices).toContainText('It tried to open tel:123');
  await expect(desktop.notices).toContainText('It tried to reach cdn.test');

  await notes.evaluate(
    `window.isLoaded = false; history.pushState(0, '', 'notes/7'); location.reload()`,
  );
  await expect.poll(() => desktop.evaluateAt('notes/7', 'window.isLoaded')).toBe(true);
  await desktop.button('Close', desktop.region('Notes')).click();
  await expect.poll(() => about.isClosed()).toBe(true);
});

// As an offline-first app's does, it answers for pages that it does not know. It never closes its database.
const WORKER = `self.held = indexedDB.open('notes'); onactivate = () => clients.claim();
  onfetch = (event) => event.respondWith(/\\/(made|storage)/.test(event.request.url) ? new Response('By the worker') : fetch(event.request));`;

test('a permission is remembered, and notices offer eval and a web address, where the data follows, through a kill', async ({
  desktop,
}) => {
  await desktop.run(app('notes', undefined, {}, { 'sw.js': WORKER }));
  const ask = (script: string) =>
    desktop.evaluateAt('/odd-app/notes', script).catch(() => undefined);
  const granted = (await desktop.appOf('Notes')).evaluate(
    `localStorage.kept = 'local'; document.cookie = 'a=1'; Notification.requestPermission()`,
  );
  await desktop.button('Allow', desktop.sheet).click();
  expect(await granted).toBe('granted');

  await ask(`void setTimeout(() => eval('1'))`);
  await desktop.button('Let it run text as code').click();
  await expect
    .poll(() =>
      ask(
        `new Promise((done) => setTimeout(() => { try { done(eval('1 + 1')) } catch { done() } }))`,
      ),
    )
    .toBe(2);

  await ask(`console.error('Unsupported protocol ' + location.protocol)`);
  await desktop.button('Give it a web address').click();
  const state = `[location.origin, localStorage.kept, document.cookie, Notification.permission]`;
  await expect
    .poll(() => ask(state))
    .toEqual(['http://notes.app.localhost', 'local', 'a=1', 'granted']);
  expect(
    await (
      await desktop.appOf('Notes')
    ).evaluate(`(async () => {
      await navigator.serviceWorker.register('/sw.js');
      if (!navigator.serviceWorker.controller) await new Promise((done) => (navigator.serviceWorker.oncontrollerchange = done));
      await (await caches.open('v1')).add('/wp-json/');
      localStorage.kept = 'web';
      localStorage['oddshell:cookies'] = 'x';
      const file = await (await navigator.storage.getDirectory()).getFileHandle('a', { create: true });
      await new Response('Private').body.pipeTo(await file.createWritable());
      return (await fetch('/made')).text();
    })()`),
  ).toBe('By the worker');

  await desktop.restart();
  expect(await (await desktop.appOf('Notes')).evaluate(state)).toEqual([
    'http://notes.app.localhost',
    'web',
    'a=1',
    'granted',
  ]);
  await desktop.page.evaluate(`oddshell.setAccess('notes', { webAddress: false })`);
  await expect.poll(() => ask(state)).toEqual(['odd-bundle://notes.app', 'web', 'a=1', 'granted']);

  const closed = desktop.electron.waitForEvent('close');
  desktop.electron.process().kill('SIGKILL');
  await closed;
  // No kill can be timed to fall before Chromium writes localStorage, so this undoes the write.
  const partition = partitionFolder(desktop.home, 'notes.app');
  for (const name of readdirSync(partition).filter((each) => /^Local ?Storage/.test(each)))
    rmSync(path.join(partition, name), { recursive: true });
  const stored = `(async () => [localStorage.kept ?? null, document.cookie, (await indexedDB.databases())[0].name,
    await (await (await (await navigator.storage.getDirectory()).getFileHandle('a')).getFile()).text()])()`;
  await desktop.start();
  const notes = await desktop.appOf('Notes');
  expect(await notes.evaluate(stored)).toEqual(['web', 'a=1', 'notes', 'Private']);

  // What the app deletes afterwards stays deleted, and our spare copy goes.
  await notes.evaluate('localStorage.clear()');
  await desktop.restart();
  expect(await (await desktop.appOf('Notes')).evaluate(stored)).toEqual([
    null,
    'a=1',
    'notes',
    'Private',
  ]);
  expect(readPlace(desktop.home, 'notes.app')).toEqual({ at: 'scheme' });
});

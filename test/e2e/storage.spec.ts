// What bundles keep in the browser, on a bad day.
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Library } from '../../src/main/library/library';
import { readPlace } from '../../src/main/browser-storage/place-record';
import { partitionFolder } from '../../src/main/storage/partitions';
import { app } from '../support/bundles';
import { expect, test } from '../support/desktop';

// As an offline-first app's does, it answers every navigation itself. It never closes its database.
const WORKER = `self.held = indexedDB.open('notes');
  onfetch = (event) => event.request.url.includes('/storage/') && event.respondWith(new Response('Offline'));`;

test("an app's data moves past its service worker, and outlives a kill before Chromium has written it", async ({
  desktop,
}) => {
  // Chromium's next layout for localStorage, where this version has it.
  desktop.args.push('--enable-features=DomStorageSqlite');
  await desktop.prepare([app('notes', undefined, {}, { 'sw.js': WORKER })]);
  const library = await Library.open(desktop.home);
  await library.setAccess('notes', { webAddress: true });
  library.close();
  const inNotes = async (script: string) => {
    await desktop.open('notes');
    return (await desktop.appOf('Notes')).evaluate(script);
  };
  const state = `(async () => [location.protocol, localStorage.kept ?? null,
    (await indexedDB.databases()).map(({ name }) => name),
    await (await (await (await navigator.storage.getDirectory()).getFileHandle('a')).getFile()).text()])()`;
  const moved = ['odd-bundle:', 'é\ud800', ['notes'], 'Private'];

  await desktop.start();
  await inNotes(`(async () => {
    localStorage.kept = 'é\\ud800';
    await new Promise((done) => (indexedDB.open('notes').onsuccess = done));
    const file = await (await navigator.storage.getDirectory()).getFileHandle('a', { create: true });
    await new Response('Private').body.pipeTo(await file.createWritable());
    await navigator.serviceWorker.register('/sw.js');
    await navigator.serviceWorker.ready;
  })()`);
  await desktop.page.evaluate(`oddshell.setAccess('notes', { webAddress: false })`);
  await expect
    .poll(() => desktop.evaluateAt('/odd-app/notes', 'location.protocol').catch(() => undefined))
    .toBe('odd-bundle:');
  const closed = desktop.electron.waitForEvent('close');
  desktop.electron.process().kill('SIGKILL');
  await closed;
  // No kill can be timed to fall before Chromium's write, so this undoes the write.
  const partition = partitionFolder(desktop.home, 'notes.app');
  for (const name of readdirSync(partition).filter((each) => /^Local ?Storage/.test(each)))
    rmSync(path.join(partition, name), { recursive: true });

  await desktop.start();
  expect(await inNotes(state)).toEqual(moved);

  // What the app deletes afterwards stays deleted.
  await inNotes('localStorage.clear()');
  await desktop.restart();
  expect(await inNotes(state)).toEqual(moved.with(1, null));
  expect(readPlace(desktop.home, 'notes.app')).toEqual({ at: 'scheme' });
});

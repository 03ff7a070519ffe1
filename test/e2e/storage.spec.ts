// What bundles keep in the browser, on a bad day.
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Library } from '../../src/main/library/library';
import { readPlace } from '../../src/main/browser-storage/place-record';
import { partitionFolder } from '../../src/main/storage/partitions';
import { app, scene } from '../support/bundles';
import { ROOT } from '../support/cli';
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
    localStorage['oddshell:cookies'] = 'x';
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

// In the fixture, which 9516cb6 wrote, Dusk has a key and a database called "d", and Noon has "n".
test("a scene that spoils the old note of scenes' shares stops no app, and what that note said still holds", async ({
  desktop,
}) => {
  await desktop.cli('restore', path.join(ROOT, 'test/fixtures/scene-shares-in-local-storage.zip'));
  const spoil = `setup() { localStorage.s = 1; try { localStorage.setItem('oddshell:owners', 'x'); } catch {} },`;
  await desktop.prepare([scene('spoiler', spoil), app('notes')], { scene: 'spoiler' });
  await desktop.start();
  await desktop.hostOf('Spoiler');
  await desktop.open('noon');
  const stage = await desktop.hostOf('Noon');

  for (const slug of ['spoiler', 'dusk']) await desktop.cli('remove', slug, '--purge');
  await desktop.open('notes');
  await desktop.appOf('Notes');
  const left = `indexedDB.databases().then((all) => [Object.keys(localStorage), all.map(({ name }) => name)])`;
  await expect.poll(() => stage.evaluate(left)).toEqual([['n'], ['n']]);
});

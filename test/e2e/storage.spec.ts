// What bundles keep in the browser, on a bad day.
import path from 'node:path';
import { app, scene } from '../support/bundles';
import { ROOT } from '../support/cli';
import { expect, test } from '../support/desktop';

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

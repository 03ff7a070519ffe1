import { expect, test } from 'vitest';
import { BrowserForgetting } from '../../../src/main/app-sessions/forgetting';
import { Library } from '../../../src/main/library/library';
import { handleUnexpected } from '../../../src/shared/unexpected';
import { app, candidateOf, scene } from '../../support/bundles';
import { temporaryFolder } from '../../support/scratch';

/** A scene and an app are both waiting to be forgotten. */
async function forgettingWith(eraseScene: () => Promise<void>) {
  const library = await Library.open(temporaryFolder());
  for (const bundle of [scene('dusk'), app('notes')]) {
    await library.install(await candidateOf(bundle), { replace: false });
    await library.clearData(bundle.slug);
  }
  const erased: string[] = [];
  const forgetting = new BrowserForgetting(library, {
    async erase(host) {
      if (host === 'dusk.scene') await eraseScene();
      erased.push(host);
    },
  });
  return { library, forgetting, erased };
}

test('a bundle whose data cannot be deleted stops no other, and is tried again', async () => {
  const reported: unknown[] = [];
  handleUnexpected((thrown) => reported.push(thrown));
  let isBroken = true;
  const { library, forgetting, erased } = await forgettingWith(async () => {
    if (isBroken) throw new Error('Broken');
  });
  await forgetting.catchUp();
  expect(erased).toEqual(['notes.app']);
  expect(reported).toMatchObject([{ code: 'write_failed' }]);
  await expect(forgetting.finish('dusk.scene')).rejects.toThrow('Broken');

  isBroken = false;
  await forgetting.catchUp();
  expect(library.hostsToForget()).toEqual([]);
});

test('an app waits only for its own data to go', async () => {
  const { forgetting, erased } = await forgettingWith(() => new Promise(() => undefined));
  void forgetting.catchUp();
  await forgetting.finish('notes.app');
  await forgetting.finish('other.app');
  expect(erased).toEqual(['notes.app']);
});

test('data that is asked for twice at once is deleted once', async () => {
  const { forgetting, erased } = await forgettingWith(async () => undefined);
  await Promise.all([forgetting.catchUp(), forgetting.catchUp(), forgetting.finish('notes.app')]);
  expect(erased.sort()).toEqual(['dusk.scene', 'notes.app']);
});

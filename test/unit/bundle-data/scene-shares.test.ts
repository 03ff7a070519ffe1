import { expect, test } from 'vitest';
import { MOST_SHARES, SceneShares } from '../../../src/main/bundle-data/scene-shares';
import { namesOf, sharesInOldNote, type Share } from '../../../src/shared/scene-shares';
import { temporaryFolder } from '../../support/scratch';

const item = (name: string, slug: string): Share => ({ kind: 'item', name, host: `${slug}.scene` });

async function held(shares: SceneShares, isUnderShell = true) {
  let all: Share[] = [];
  await shares.release('nobody.scene', isUnderShell, async (given) => void (all = given));
  return all;
}

test.each(['x', '', 'null', '7', '[1]', '{"item a":{}}', '{"a":"b.scene"}', '{"item a":"b.app"}'])(
  'an old note that reads %j names no share',
  (note) => expect(sharesInOldNote(note)).toEqual([]),
);

test('one bad entry in an old note costs only itself', () => {
  expect(sharesInOldNote('{"item high score":"dusk.scene","item b":1}')).toEqual([
    item('high score', 'dusk'),
  ]);
});

test("a name is its claimant's, and one with no claim is judged by its words", () => {
  const shares = [item('score', 'dusk'), item('dusk.colour', 'noon')];
  const stored = ['score', 'dusk.colour', 'odd.dusk.best', 'dusky', 'constructor'];
  expect(namesOf('dusk.scene', 'item', stored, shares)).toEqual(['score', 'odd.dusk.best']);
  expect(namesOf('dusk.scene', 'database', ['score'], shares)).toEqual([]);
});

test('the first claim wins, in the shell and in a wallpaper apart', async () => {
  const shares = new SceneShares(temporaryFolder());
  await shares.claim({ isUnderShell: true, shares: [item('a', 'dusk'), item('a', 'noon')] });
  await shares.claim({ isUnderShell: false, shares: [item('a', 'noon')] });
  expect(await held(shares)).toEqual([item('a', 'dusk')]);
  expect(await held(shares, false)).toEqual([item('a', 'noon')]);
});

test('claims outlast a release that fails, and one made during a release outlasts that', async () => {
  const shares = new SceneShares(temporaryFolder());
  const claim = (...names: string[]) =>
    shares.claim({ isUnderShell: true, shares: names.map((name) => item(name, 'dusk')) });
  await claim('a', 'b');
  const failing = shares.release('dusk.scene', true, () => Promise.reject(new Error('Broken')));
  await expect(failing).rejects.toThrow('Broken');
  expect(await held(shares)).toHaveLength(2);

  await Promise.all([shares.release('dusk.scene', true, async () => undefined), claim('a')]);
  expect(await held(shares)).toEqual([item('a', 'dusk')]);
});

test('a flood of claims stops at the limit', async () => {
  const shares = new SceneShares(temporaryFolder());
  const flood = Array.from({ length: MOST_SHARES + 1 }, (_, at) => item(`${at}`, 'dusk'));
  await shares.claim({ isUnderShell: true, shares: flood });
  await shares.claim({ isUnderShell: true, shares: [item('more', 'dusk')] });
  expect(await held(shares)).toHaveLength(MOST_SHARES);
});

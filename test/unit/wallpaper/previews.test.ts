import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { answerDecoded } from '../../../src/main/serve/decoded-pictures';
import { DrawnPictures } from '../../../src/main/wallpaper/imports/drawn-pictures';
import { assertScene } from '../../../src/shared/bundle';
import { png } from '../../support/bundles';
import { fileOf, inspectWallpaper } from '../../support/wallpapers';
import { useRig } from './rig';

const rig = useRig();
const camera = vi.hoisted(() => ({ sees: '' }));

vi.mock('electron', () => ({}));
// Every page in this file asks for WebGL, and is black if that is refused.
vi.mock('../../../src/main/wallpaper/photograph', () => ({
  async photograph(stage) {
    await stage.untilRunning();
    if (camera.sees === 'black') stage.page.heard.emit({ oddshell: 'needsWebGl', feature: null });
    stage.destroy();
    if (camera.sees === 'failure') throw new Error('There is no WebGL.');
    return { toJPEG: () => Buffer.from(camera.sees) };
  },
}));

const install = async (name: string, bytes: string | Buffer) =>
  assertScene(
    await rig.library.install(await inspectWallpaper(fileOf(name, bytes)), { replace: false }),
  );
const installPage = () => install('waves.html', '<title>Waves</title><canvas></canvas>');
const allowWebGl = () => rig.preferences.update({ webglScenes: ['waves'] });
const kept = () => readdirSync(path.join(rig.home, 'previews'));

/** One run of the desktop. It gives the page's preview, given what a stage would show now. */
function startDesktop() {
  const pictures = new DrawnPictures(rig.library, rig.stages);
  return (sees: string) => {
    camera.sees = sees;
    return pictures
      .of(rig.stages.get('waves'), new AbortController().signal)
      .then(String, () => 'none');
  };
}

test.each([
  ['black', 'black'],
  ['failure', 'none'],
])(
  'a preview that was %s without WebGL is drawn again once that is allowed',
  async (sees, shown) => {
    await installPage();
    const preview = startDesktop();
    expect([await preview(sees), await preview('drawn twice')]).toEqual([shown, shown]);
    allowWebGl();
    expect([await preview('waves'), await preview('drawn twice')]).toEqual(['waves', 'waves']);
  },
);

test('a preview is not kept while WebGL waits for a restart', async () => {
  await installPage();
  allowWebGl();
  expect(await startDesktop()('black')).toBe('none');
  expect(await startDesktop()('waves')).toBe('waves');
});

test('a preview is drawn again once its page is allowed online', async () => {
  await installPage();
  const preview = startDesktop();
  await preview('no library');
  await rig.library.setAccess('waves', { internet: true });
  expect(await preview('waves')).toBe('waves');
});

test("a wallpaper's preview and decoded copy go with it, and no other's", async () => {
  await installPage();
  allowWebGl();
  await startDesktop()('waves');
  const photo = await install('sea.png', png(8, 8, [0, 0, 255]));
  const request = new Request('https://stage.test/', { method: 'PUT', body: 'pixels' });
  await answerDecoded(request, rig.library, photo, photo.manifest.entry);
  await rig.library.remove('one');
  expect(kept()).toHaveLength(2);
  await rig.library.remove('sea');
  expect(kept()).toEqual([expect.stringMatching(/^waves-/)]);
  await rig.library.remove('waves');
  expect(kept()).toEqual([]);
});

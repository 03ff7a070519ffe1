import { existsSync, readFileSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { imageSize } from 'image-size';
import { scene, widget } from '../support/bundles';
import { oddshell } from '../support/cli';
import { expect, test } from '../support/desktop';
import { writeFolder } from '../support/folder';
import { temporaryFolder } from '../support/scratch';

// Noise is the hardest picture to fit, and this one appears only after a second.
const LATE_NOISE = `setup() { return { at: performance.now() }; },
  tick(state, { app, PIXI }) {
    if (app.stage.children.length > 0 || performance.now() - state.at < 1000) return;
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 360 });
    const noise = new ImageData(640, 360);
    noise.data.forEach((_, n) => (noise.data[n] = n % 4 === 3 ? 255 : Math.random() * 255));
    canvas.getContext('2d').putImageData(noise, 0, 0);
    app.stage.addChild(new PIXI.Sprite(PIXI.Texture.from(canvas))).scale.set(2);
  }`;

test('preview draws a late frame within the limits, and heeds --only and --diff', async () => {
  const scenes = temporaryFolder();
  const [broken, noisy] = [
    scene('broken', 'tick() { mistake(); }', { preview: 'preview.webp' }),
    scene('noisy', LATE_NOISE, { preview: 'art/card.webp' }),
    widget('passed-over'),
  ].map((bundle) => writeFolder(bundle, {}, path.join(scenes, bundle.slug)));
  const preview = async (...flags: string[]) =>
    (await oddshell(temporaryFolder(), ['preview', scenes, '--json', ...flags])).lines;
  const out = path.join(noisy, 'art', 'card.webp');

  expect(await preview()).toMatchObject([
    { ok: false, code: 'uncaught_error', message: expect.stringContaining('(scene.js:4:') },
    { ok: true, slug: 'noisy', out, skipped: false },
  ]);
  expect(existsSync(path.join(broken, 'preview.webp'))).toBe(false);
  const picture = readFileSync(out);
  expect(imageSize(picture)).toEqual({ type: 'webp', width: 640, height: 360 });
  expect(picture.length).toBeGreaterThan(20_000);
  expect(picture.length).toBeLessThanOrEqual(80_000);

  expect(await preview('--only', 'noisy', '--diff')).toMatchObject([{ skipped: true }]);
  utimesSync(out, 1, 1);
  expect(await preview('--only', 'noisy', '--diff')).toMatchObject([{ skipped: false }]);
  expect(await preview('--only', 'nosy')).toMatchObject([{ code: 'not_a_scene' }]);
});

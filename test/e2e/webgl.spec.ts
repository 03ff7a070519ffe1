import { existsSync } from 'node:fs';
import { app, scene, widget, writeBundle } from '../support/bundles';
import { expect, test } from '../support/desktop';

const ASK = `[document.createElement('canvas'), new OffscreenCanvas(1, 1)].map((canvas) => Boolean(canvas.getContext('webgl')))`;
const GAME = `<canvas></canvas><script>
  const gl = document.querySelector('canvas').getContext('webgl');
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(20, 20, 50, 50);
  gl.clearColor(0, 1, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
</script>`;

test.skip(process.platform !== 'linux' || existsSync('/dev/dri'), 'This computer may have a GPU');

test('without a GPU, WebGL is offered to whatever asks, and only what was allowed gets it', async ({
  desktop,
}) => {
  const asking = `window.got = ${ASK};`;
  await desktop.run(app('game', GAME), [
    widget('meter', `container.textContent = ${ASK};`),
    scene('sky', `onResize() { ${asking} }, tick() { ${asking} }`),
  ]);
  await expect(desktop.notices).toContainText('It asked for WebGL');
  // The test starts it again itself, so that it can watch.
  await desktop.electron.evaluate(({ app }) => void (app.relaunch = () => undefined));
  const closed = desktop.electron.waitForEvent('close');
  await desktop.button('Use software WebGL').click();
  await closed;

  await desktop.start();
  await desktop.open('game');
  expect(await (await desktop.appOf('Game')).evaluate(ASK)).toEqual([true, true]);
  await desktop.open('meter');
  await expect((await desktop.hostOf('Meter')).locator('body')).toContainText('false,false');
  await desktop.button('Use software WebGL').click();
  await expect
    .poll(() => desktop.evaluateAt('meter.', 'document.body?.innerText'))
    .toContain('true,true');

  await desktop.cli('wallpaper', 'sky', '--yes');
  const status = async () =>
    (await desktop.cli('wallpaper', 'status', '--json')).lines[0].displays[0];
  await expect.poll(status).toMatchObject({
    needsWebGl: { feature: null },
    message: expect.stringContaining('Always use WebGL'),
  });
  await desktop.button('Use software WebGL').click();
  await expect.poll(status).toMatchObject({ state: 'running', needsWebGl: null });
});

test('smoke warns of a bundle that needs WebGL, and runs it with --software-webgl', async ({
  desktop,
}) => {
  const game = writeBundle(app('game', GAME));
  const smoke = async (...flags: string[]) =>
    (await desktop.cli('smoke', game, '--json', ...flags)).lines[0];
  expect(await smoke()).toMatchObject({ ok: true, findings: [{ code: 'needs_webgl' }] });
  expect(await smoke('--software-webgl')).toMatchObject({ ok: true, findings: [] });
});

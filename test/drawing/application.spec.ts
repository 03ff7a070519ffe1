// What a scene sets on the application and its renderer shows alike on both, and ends with the scene.
import { expect, test } from '@playwright/test';
import { photograph, sceneWith } from './sheets';
import { startWallpaper, type Wallpaper } from './wallpaper';

const [WIDTH, HEIGHT] = [320, 200];
const VISIBLE_DIFFERENCE = 12;
/** The two renderers smooth edges differently. */
const MOST_DIFFERING_SHARE = 0.03;

const RED = 'background.color = 0xc02010;';
const GLOW = `${RED} background.alpha = 0.5;`;

/** Each is run in a scene that has a `patch` of picture at the back, and a `box` before it. */
const DRAWN = {
  'a background colour': RED,
  'a translucent background': GLOW,
  'a background with no alpha': `${RED} background.alpha = 0;`,
  'a background with no sprite': `${RED} patch.removeFromParent();`,
  'a background under add': `${RED} box.blendMode = 'add';`,
  'a background under multiply': `${RED} box.blendMode = 'multiply';`,
  'a background under erase': `${RED} box.blendMode = 'erase';`,
  'a dimming background under add': `background.alpha = 0.5; box.blendMode = 'add';`,
  'no clearing': `${RED} background.clearBeforeRender = false; await frames(2); box.x += 60;`,
  'a resolution': 'renderer.resolution = 2;',
  'a size': 'renderer.resize(400, 250);',
  'a size with as many pixels': 'renderer.resize(80, 50); renderer.resize(160, 100, 2);',
  'a size and back': 'renderer.resize(80, 50); renderer.resize(320, 200);',
  'a clearing by hand': 'renderer.clear({ clearColor: [0, 1, 0, 1] });',
  'a root of its own': 'app.stage = new PIXI.Container({ children: [box], x: 30 });',
  'a moved root': 'Object.assign(app.stage, { pivot: 30, origin: 20, scale: 1.2, alpha: 0.7 });',
  'a hidden root': 'app.stage.visible = false;',
  'a cached root': 'app.stage.cacheAsTexture(true);',
  'a faded canvas': 'app.canvas.style.opacity = 0.5;',
  'tickers and listeners': `app.resizeTo = window;
    const note = () => { window.calls += 1; };
    for (const ticker of [app.ticker, PIXI.Ticker.shared, PIXI.Ticker.system]) ticker.add(note).speed = 3;
    PIXI.Ticker.shared.maxFPS = 20;
    renderer.on('resize', note);
    renderer.runners.prerender.add({ prerender: note });`,
};

const OFFERED = {
  'a bright translucent background under add': `${GLOW} box.blendMode = 'add';`,
  'a filter on the canvas': `app.canvas.style.filter = 'invert(1)';`,
};

const [FIRST, SECOND] = ['first', 'second'].map((slug) =>
  sceneWith(
    slug,
    `const { app, PIXI } = env;
    const { renderer } = app;
    const { background } = renderer;
    const texture = await PIXI.Assets.load(env.ctx.pluginUrl + 'backdrop.png');
    const patch = app.stage.addChild(new PIXI.Sprite({ texture, width: 120, height: 80 }));
    const box = app.stage.addChild(new PIXI.Graphics().rect(80, 40, 100, 100).fill(0x40a0c0));
    window.calls = 0;
    window.run = async (code) => {
      await frames(3);
      await eval('(async () => {' + code + '})()');
      await frames(4);
    };
    window.state = () => {
      renderer.emit('resize');
      const { shared, system } = PIXI.Ticker;
      return [calls, app.screen.width, renderer.resolution, background.clearBeforeRender, !app.resizeTo,
        [app.ticker, shared, system].map(({ speed, maxFPS }) => [speed, maxFPS])];
    };
    window.renderByHand = () => {
      app.render();
      const pen = new OffscreenCanvas(1, 1).getContext('2d');
      for (const canvas of document.querySelectorAll('canvas')) pen.drawImage(canvas, 1 - canvas.width, 0);
      return [...pen.getImageData(0, 0, 1, 1).data];
    };`,
  ),
);

let both: Wallpaper[];
let swaps = 0;

test.beforeAll(async () => {
  both = [];
  for (const renderer of ['canvas', 'webgl']) {
    both.push(await startWallpaper([FIRST, SECOND], renderer, `${WIDTH}x${HEIGHT}`));
    expect(await both.at(-1)?.evaluate('__odd.debug.renderer')).toBe(renderer);
  }
});

test.afterAll(async () => {
  for (const wallpaper of both) await wallpaper.close();
});

/** Swaps in a new scene on both renderers, runs the code in it, and gives what each then shows. */
function showWith(code: string) {
  const { slug } = [FIRST, SECOND][(swaps += 1) % 2];
  return Promise.all(
    both.map(async (wallpaper) => {
      await wallpaper.client.send('setWallpaper', slug, null);
      await wallpaper.evaluate('document.getAnimations().forEach((fade) => fade.finish())');
      await wallpaper.evaluate(`run(${JSON.stringify(code)})`);
      const { pixels } = await photograph(wallpaper);
      return { pixels, state: await wallpaper.evaluate('state()') };
    }),
  );
}

function differingShare(first: Buffer, second: Buffer) {
  let count = 0;
  for (let at = 0; at < first.length; at += 4) {
    const gaps = [at, at + 1, at + 2].map((channel) => Math.abs(first[channel] - second[channel]));
    if (Math.max(...gaps) > VISIBLE_DIFFERENCE) count += 1;
  }
  return count / (WIDTH * HEIGHT);
}

test('what a scene sets looks the same on both renderers, and does not reach the next', async () => {
  test.slow();
  const plain = await showWith('');
  for (const [name, code] of Object.entries(DRAWN)) {
    const [canvas, webgl] = await showWith(code);
    expect
      .soft(differingShare(canvas.pixels, webgl.pixels), name)
      .toBeLessThan(MOST_DIFFERING_SHARE);
    expect.soft((await both[0].status()).message, name).toBeNull();
    for (const [at, { pixels, state }] of (await showWith('')).entries()) {
      expect.soft(differingShare(pixels, plain[at].pixels), `after ${name}`).toBe(0);
      expect.soft(state, `after ${name}`).toEqual(plain[at].state);
    }
  }
});

test('a setting that the canvas cannot follow raises the offer of WebGL', async () => {
  for (const [name, code] of Object.entries(OFFERED)) {
    await showWith(code);
    expect.soft((await both[0].status()).message, name).toContain('WebGL can');
  }
});

test('a scene that renders by hand keeps its still behind it', async () => {
  await showWith('');
  const [canvas, webgl] = await Promise.all(both.map((each) => each.evaluate('renderByHand()')));
  expect(canvas).toEqual(webgl);
});

test('a size that a scene has set outlasts a pause', async () => {
  await showWith(DRAWN['a size']);
  for (const { client, evaluate } of both) {
    await client.send('controlWallpaper', 'pause');
    await client.send('controlWallpaper', 'resume');
    expect(await evaluate('run("").then(state)')).toContain(400);
  }
});

import { DesktopClient } from '../../src/main/control/socket';
import { app, DRAW_A_DOT, png, scene, widget } from '../support/bundles';
import { expect, test } from '../support/desktop';

const RED = [255, 0, 0];
const WALLPAPER = [0, 0, 255];

const logging = (slug: string, more = '') =>
  scene(
    slug,
    `
    async setup(env) { await null; (window.log ??= []).push('${slug} setup ' + env.app.stage.children.length);
      window.apps = new Set([...(window.apps ?? []), env.app]); env.ctx.runs = (env.ctx.runs ?? 0) + 1;
      window.env = env; window.ticks = 0; ${DRAW_A_DOT} return { dot }; },
    tick(state, env) { window.ticks += 1; window.largestDt = Math.max(window.largestDt ?? 0, env.dt); env.dt = 99; },
    onResize(state, env) { log.push('${slug} resize ' + env.app.screen.width); },
    transitionIn() { log.push('${slug} in'); },
    transitionOut(state, env, done) { log.push('${slug} out'); setTimeout(done); },
    cleanup() { log.push('${slug} cleanup'); }, ${more}`,
  );

test("a scene gets the guide's env, and the helpers of both the guide and ODD", async ({
  desktop,
}) => {
  await desktop.run(logging('one'));
  const stage = await desktop.hostOf('One');
  await stage.waitForFunction('ticks > 5');
  expect(await stage.evaluate('largestDt')).toBeLessThanOrEqual(2.5);
  expect(
    await stage.evaluate(
      '({ ...env, app: null, PIXI: env.PIXI === PIXI, helpers: Object.keys(env.helpers) })',
    ),
  ).toMatchObject({
    PIXI: true,
    parallax: { x: expect.any(Number), y: expect.any(Number) },
    reducedMotion: false,
    tod: expect.stringMatching(/^(dawn|day|dusk|night)$/),
    todPhase: expect.any(Number),
    season: expect.any(String),
    audio: { enabled: false, level: 0, bass: 0, mid: 0, high: 0 },
    perfTier: expect.stringMatching(/^(high|normal|low)$/),
    desktop: { activity: { window: 0 } },
    helpers: expect.arrayContaining([
      'makeBloomLayer',
      'lerp',
      'clamp',
      'rand',
      'randInt',
      'noise',
      'choose',
      'tau',
      'lerpColor',
      'paintVGradient',
      'irand',
    ]),
  });
  await desktop.page.mouse.move(2, 500);
  await stage.waitForFunction('env.parallax.x < -0.9');
  await expect.poll(() => desktop.colorAt(300, 300)).toEqual(RED);
  expect(await desktop.colorAt(600, 300)).toEqual(WALLPAPER);
});

test('scenes swap in one application, in order, and each keeps its ctx', async ({ desktop }) => {
  await desktop.run(logging('one'), [logging('two')]);
  const stage = await desktop.hostOf('One');
  await stage.evaluate(
    "__odd.store.subscribe('user.wallpaper', (...change) => (window.change = change)), 0",
  );
  await desktop.open('two');
  await desktop.hostOf('Two');
  expect(await stage.evaluate('change')).toEqual(['two', 'one']);
  expect(await stage.evaluate('log')).toEqual([
    'one setup 0',
    'one in',
    'one out',
    'one cleanup',
    'two setup 0',
    'two in',
  ]);
  await desktop.open('one');
  await desktop.hostOf('One');
  expect(await stage.evaluate('[apps.size, env.ctx.runs]')).toEqual([1, 2]);
  await desktop.resize(1000, 640);
  await stage.waitForFunction('log.includes("one resize 1000")');
});

test('a scene finds its backdrop as published scenes do', async ({ desktop }) => {
  await desktop.run(
    scene(
      'one',
      `script: document.currentScript.src, rand: window.__odd.helpers.rand,
      async setup({ PIXI }) {
        const beside = await PIXI.Assets.load(new URL('wallpaper.png', this.script).href);
        window.found = [beside.width, beside === await PIXI.Assets.load(odd.sceneMap.one.wallpaperUrl)];
      }`,
    ),
  );
  expect(await (await desktop.hostOf('One')).evaluate('found')).toEqual([64, true]);
});

test('each scene finds its own picture, by any kind of path', async ({ desktop }) => {
  const loading = (slug: string, width: number) =>
    scene(
      slug,
      `folder: new URL('.', document.currentScript.src).pathname,
      async setup({ PIXI }) {
        const starts = ['', './', '/', this.folder, '/wp-content/uploads/odd/scenes/${slug}/'];
        const paths = starts.map((start) => start + 'art/a.png');
        const fetched = (path) => fetch(path).then((reply) => reply.blob()).then(createImageBitmap);
        const found = await Promise.all(paths.flatMap((path) => [PIXI.Assets.load(path), fetched(path)]));
        window.widths = [...new Set(found.map(({ width }) => width))];
      }`,
      {},
      { 'art/a.png': png(width, 1, RED) },
    );
  await desktop.run(loading('one', 1), [loading('two', 2)]);
  const stage = await desktop.hostOf('One');
  await expect.poll(() => stage.evaluate('window.widths')).toEqual([1]);
  await desktop.open('two');
  await expect.poll(() => stage.evaluate('widths')).toEqual([2]);
  await desktop.open('one');
  await expect.poll(() => stage.evaluate('widths')).toEqual([1]);
});

test('glows add up, and a negative radius draws nothing, as under WebGL', async ({ desktop }) => {
  await desktop.run(
    scene(
      'one',
      `setup({ app, PIXI }) {
      app.stage.addChild(new PIXI.Graphics().rect(0, 0, 600, 600).fill(0x000000).circle(9, 9, -1).fill(0xffffff));
      for (const color of [0xff0000, 0x00ff00]) {
        app.stage.addChild(new PIXI.Graphics().rect(0, 0, 600, 600).fill(color)).blendMode = 'add';
      }
    }`,
    ),
  );
  await expect.poll(() => desktop.colorAt(300, 300)).toEqual([255, 255, 0]);
});

test('reduced motion shows one still frame, or the wallpaper alone', async ({ desktop }) => {
  const posed = logging(
    'posed',
    'stillFrame(state, env) { log.push("still " + env.dt + " " + env.reducedMotion); }',
  );
  await desktop.startWith([posed, logging('plain')], { scene: 'posed', reduceMotion: true });
  const stage = await desktop.hostOf('Posed');
  await expect.poll(() => desktop.colorAt(300, 300)).toEqual(RED);
  expect(await stage.evaluate('[log, ticks]')).toEqual([['posed setup 0', 'still 0 true'], 0]);
  await desktop.open('plain');
  await expect.poll(() => desktop.colorAt(300, 300)).toEqual(WALLPAPER);
});

test('a scene rests behind a maximised window, and feels windows open', async ({ desktop }) => {
  await desktop.run(
    logging('one', 'onRipple(ripple, state) { window.ripple = [ripple.intensity, !!state.dot]; }'),
    [app('notes')],
  );
  const stage = await desktop.hostOf('One');
  const ticksInTenFrames = () =>
    stage.evaluate(
      '(async () => { const before = ticks; for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame); return ticks - before; })()',
    );
  await desktop.open('notes');
  await expect.poll(() => stage.evaluate('window.ripple')).toEqual([1, true]);
  expect(await stage.evaluate('wp.desktop.getWallpaperSurfaces()')).toMatchObject([
    { face: 'top', rect: { width: 860 } },
  ]);
  await stage.evaluate(`window.hook = 'desktop-mode.wallpaper.visibility'; window.heard = [];
    wp.hooks.addAction(hook, 'test', ({ state }) => heard.push(state))`);
  await desktop.button('Maximise').click();
  await expect.poll(ticksInTenFrames).toBe(0);
  await desktop.button('Restore').click();
  await expect.poll(ticksInTenFrames).toBeGreaterThan(0);
  expect(await stage.evaluate('heard')).toEqual(['hidden', 'visible']);
  await stage.evaluate("wp.hooks.doAction(hook, { id: 'odd', state: 'hidden' })");
  expect(await ticksInTenFrames()).toBe(0);
});

test('sound, video and widgets rest while covered, and a scene is muted and ends with its media', async ({
  desktop,
}) => {
  const noisy = scene(
    'one',
    `async setup() {
      window.sound = new AudioContext();
      const film = document.createElement('canvas');
      setInterval(() => film.getContext('2d').fillRect(0, 0, 9, 9), 50);
      window.video = Object.assign(document.createElement('video'), { muted: false, srcObject: film.captureStream() });
      await video.play();
      window.byItself = document.createElement('video');
      byItself.setAttribute('autoplay', '');
      byItself.srcObject = film.captureStream();
    }`,
  );
  const spinner = widget(
    'spinner',
    `window.spin = container.animate({ rotate: '1turn' }, { duration: 2000, iterations: Infinity });
    window.steps = 0; (function step() { steps += 1; requestAnimationFrame(step); })();`,
  );
  await desktop.startWith([noisy, scene('two'), spinner, app('notes')], {
    scene: 'one',
    widgets: [{ slug: 'spinner', width: 280, height: 180, position: null }],
  });
  const [stage, card] = [await desktop.hostOf('One'), await desktop.hostOf('Spinner')];
  const media = () => stage.evaluate('[video.paused, sound.state, sound.destination.gain.value]');
  const motion = () => card.evaluate('[spin.playbackRate, spin.effect.getTiming().easing]');
  await expect.poll(media).toEqual([false, 'running', 0]);
  await expect.poll(() => stage.evaluate('byItself.paused')).toBe(false);
  await expect.poll(motion).toEqual([1, 'steps(60)']);

  await desktop.open('notes');
  await desktop.button('Maximise').click();
  await expect.poll(media).toEqual([true, 'suspended', 0]);
  await expect.poll(() => stage.evaluate('byItself.paused')).toBe(true);
  await expect.poll(motion).toEqual([0, 'steps(60)']);
  const stepsWhileCovered = await card.evaluate('steps');
  await new DesktopClient(desktop.home).send('savePreferences', { sceneSound: true });
  await expect.poll(media).toEqual([true, 'suspended', 1]);
  expect(await card.evaluate('steps')).toBe(stepsWhileCovered);

  await desktop.button('Restore').click();
  await expect.poll(media).toEqual([false, 'running', 1]);
  await expect.poll(() => card.evaluate('steps')).toBeGreaterThan(Number(stepsWhileCovered) + 2);
  await desktop.open('two');
  await expect.poll(media).toEqual([true, 'suspended', 1]);
});

test('with the microphone allowed, a scene hears four levels and nothing else', async ({
  desktop,
}) => {
  const listening = scene(
    'one',
    'onAudio(state, env) { if (env.audio.level > 0) window.heard = Object.keys(env.audio).sort(); }',
  );
  await desktop.startWith([listening], { scene: 'one', audioReactive: true }, [
    '--use-fake-device-for-media-stream',
  ]);
  const stage = await desktop.hostOf('One');
  await expect
    .poll(() => stage.evaluate('window.heard'))
    .toEqual(['bass', 'enabled', 'high', 'level', 'mid']);
});

for (const [fault, hooks, said] of [
  [
    'throws',
    `tick() { __odd.events.on('odd.error', ({ source }) => __odd.api.toast('Heard of ' + source));
      throw new Error("Out of paint"); }`,
    /Heard of scene\.bad.*Out of paint/,
  ],
  [
    'hangs',
    'tick(state) { if ((state.n = (state.n ?? 0) + 1) > 3) for (;;); }',
    'stopped responding',
  ],
] as const) {
  test(`a scene that ${fault} gives way to its still, and the next one runs`, async ({
    desktop,
  }) => {
    await desktop.run(scene('bad', hooks), [scene('good')]);
    await expect(desktop.notices).toContainText(said);
    await expect.poll(() => desktop.colorAt(300, 300)).toEqual(WALLPAPER);
    await desktop.open('good');
    await expect.poll(() => desktop.colorAt(300, 300)).toEqual(RED);
    await expect(desktop.notices).toBeEmpty();
  });
}

test('the kept backdrop follows a sprite that moves, and a canvas that is repainted', async ({
  desktop,
}) => {
  await desktop.run(
    scene(
      'one',
      `setup({ app, PIXI }) {
      const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
      window.sprite = app.stage.addChild(new PIXI.Sprite({ texture: PIXI.Texture.from(canvas), width: 600, height: 600 }));
      window.paint = (fillStyle) => { Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 4, 4); sprite.texture.source.update(); };
    }, tick() { window.ticks = (window.ticks ?? 0) + 1; }`,
    ),
  );
  const stage = await desktop.hostOf('One');
  for (const [change, color] of [
    ['paint("red")', RED],
    ['paint("lime")', [0, 255, 0]],
    ['sprite.x = 400', WALLPAPER],
  ] as const) {
    await stage.evaluate(`${change}; ticks = 0`);
    await stage.waitForFunction('ticks > 3');
    await expect.poll(() => desktop.colorAt(300, 300)).toEqual(color);
  }
});

test('a blur is drawn on the canvas, and what cannot be is offered WebGL', async ({ desktop }) => {
  const fancy = scene(
    'one',
    `setup({ app, PIXI, helpers }) {
    window.renderer = app.renderer.name;
    app.stage.addChild(helpers.makeBloomLayer(PIXI, 30)).addChild(new PIXI.Graphics().rect(200, 200, 100, 200).fill(0xff0000));
    app.stage.addChild(new PIXI.MeshPlane({ texture: PIXI.Texture.WHITE, x: 500, y: 200, scale: 200 }));
  }`,
  );
  await desktop.startWith([fancy], { scene: 'one', renderer: 'canvas' });
  await expect(desktop.notices).toContainText(
    'It uses a mesh, which the canvas renderer cannot draw.',
  );
  await expect.poll(async () => (await desktop.colorAt(310, 300))[0]).toBeGreaterThan(20);
  // Without a GPU it restarts, which the test does itself.
  await desktop.electron.evaluate(({ app }) => void (app.relaunch = () => undefined));
  await desktop.button('Use software WebGL').click();
  await desktop.restart();
  expect(await (await desktop.hostOf('One')).evaluate('renderer')).toBe('webgl');
  await expect.poll(() => desktop.colorAt(600, 300)).toEqual([255, 255, 255]);
});

import { computeSeason, computeTod } from '../../../src/renderer/stage/calendar';
import { helpers } from '../../../src/renderer/stage/helpers';

const { slug, entry, wallpaper } = Object.fromEntries(new URLSearchParams(location.search));
const scenes = {};
Object.assign(window, { __odd: { helpers, scenes } });
document.body.style.backgroundImage = `url("/scene/${wallpaper}")`;

const app = new PIXI.Application();
await app.init({
  preference: 'webgl',
  antialias: true,
  backgroundAlpha: 0,
  autoDensity: true,
  resolution: Math.min(devicePixelRatio, 2),
  width: screen.width,
  height: screen.height,
});
document.body.append(app.canvas);
await new Promise((onload) => {
  document.head.append(
    Object.assign(document.createElement('script'), { src: `/scene/${entry}`, onload }),
  );
});

const { tod, phase: todPhase } = computeTod();
const env = { app, PIXI, helpers, tod, todPhase, season: computeSeason(), ctx: {}, dt: 1 };
Object.assign(env, { parallax: { x: 0, y: 0 }, reducedMotion: false, audio: { enabled: false } });
const state = await scenes[slug].setup(env);
app.ticker.add(({ deltaTime }) =>
  scenes[slug].tick(state, Object.assign(env, { dt: Math.min(deltaTime, 2.5) })),
);

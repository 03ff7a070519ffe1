// Scenes share one page, so everything here stays inside a function.
(function () {
  'use strict';

  const MOTES = 70;
  const COLORS = { dawn: 0xffb86b, day: 0xfff4dc, dusk: 0xff8fa8, night: 0x64f4ff };

  /** @type {import('oddshell').Scene<ReturnType<typeof makeMotes>>} */
  const scene = {
    setup: makeMotes,

    tick(motes, env) {
      // dt is 1 at 60 frames a second, so the speed is the same at any frame rate.
      for (const mote of motes) mote.y = (mote.y + 1 - 0.0012 * mote.depth * env.dt) % 1;
      place(motes, env);
    },

    // Called once instead of tick, for someone who has asked for less motion.
    stillFrame: place,
    onResize: place,
  };

  /** @param {import('oddshell').SceneEnv} env */
  function makeMotes({ app, PIXI, helpers, perfTier }) {
    return Array.from({ length: perfTier === 'low' ? MOTES / 2 : MOTES }, () => {
      const shape = new PIXI.Graphics().circle(0, 0, 8).fill(0xffffff);
      app.stage.addChild(shape);
      return { shape, x: Math.random(), y: Math.random(), depth: helpers.rand(0.25, 1) };
    });
  }

  /**
   * @param {ReturnType<typeof makeMotes>} motes
   * @param {import('oddshell').SceneEnv} env
   */
  function place(motes, { app, audio, parallax, tod }) {
    const { width, height } = app.screen;
    for (const { shape, x, y, depth } of motes) {
      shape.position.set(x * width - parallax.x * 40 * depth, y * height);
      shape.scale.set(depth * (1 + audio.bass));
      shape.alpha = depth * Math.sin(y * Math.PI);
      shape.tint = COLORS[tod];
    }
  }

  window.__odd = window.__odd || {};
  window.__odd.scenes = window.__odd.scenes || {};
  window.__odd.scenes['my-bundle'] = scene;
})();

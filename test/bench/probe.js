// Added to the end of each scene's script, so that the baseline and Oddshell are watched alike.
// With `posesFirst`, the scene first holds one repeatable picture for a moment.
export function probe(slug, posesFirst) {
  const scene = window.__odd.scenes[slug];
  const { setup, tick } = scene;
  const say = (word, count = 0) => console.log(`BENCH ${word} ${slug} ${count}`);
  const seed = (state = 1) =>
    (Math.random = () => (state = (state * 16807) % 2147483647) / 2147483647);
  let frames, saidAtMs, holdUntilMs;

  const watcher = {
    postrender() {
      if (frames === undefined) return;
      frames += 1;
      if (posesFirst && frames === 3) {
        holdUntilMs = performance.now() + 600;
        say('posed');
      }
      if (performance.now() - saidAtMs < 200) return;
      saidAtMs = performance.now();
      say('frames', frames);
    },
  };

  scene.setup = function (env) {
    [frames, saidAtMs, holdUntilMs] = [undefined, -Infinity, posesFirst ? Infinity : 0];
    const { postrender } = env.app.renderer.runners;
    if (window.lastWatcher) postrender.remove(window.lastWatcher);
    postrender.add((window.lastWatcher = watcher));
    seed();
    return setup?.call(this, Object.assign(env, { perfTier: 'high' }));
  };

  scene.tick = function (state, env) {
    if (frames === undefined && posesFirst) {
      seed();
      const steady = { dt: 1, perfTier: 'high', parallax: { x: 0, y: 0 } };
      for (let step = 0; step < 60; step += 1) tick?.call(this, state, Object.assign(env, steady));
    }
    frames ??= 0;
    if (performance.now() > holdUntilMs) tick?.call(this, state, env);
  };
}

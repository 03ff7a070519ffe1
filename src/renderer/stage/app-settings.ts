// Scenes share one application, so whatever one of them sets on it has to be put back.
import * as PIXI from 'pixi.js';

/** Notes how the application is set now, and gives the way to set it so again. */
export function rememberSettings(app: PIXI.Application): () => void {
  const { renderer, canvas } = app;
  const { background } = renderer;
  const { alpha, clearBeforeRender } = background;
  const color = new PIXI.Color(background.color);
  const { cssText } = canvas.style;
  // Pixi itself joins that one late, at its first batch.
  const runners = Object.values(renderer.runners).filter(({ name }) => name !== 'contextChange');
  const restorers = [
    ...runners.map(rememberRunner),
    ...[PIXI.Ticker.shared, PIXI.Ticker.system].map(rememberTicker),
  ];
  return () => {
    Object.assign(app, { resizeTo: null });
    Object.assign(background, { alpha, color, clearBeforeRender });
    canvas.style.cssText = cssText;
    renderer.removeAllListeners();
    for (const restore of restorers) restore();
  };
}

function rememberRunner(runner: PIXI.SystemRunner): () => void {
  const items: unknown[] = runner.items.slice();
  return () => {
    runner.items = [...items];
  };
}

function rememberTicker(ticker: PIXI.Ticker): () => void {
  const { speed, minFPS, maxFPS, autoStart } = ticker;
  const own = listenersOf(ticker);
  return () => {
    for (const listener of listenersOf(ticker).filter((each) => !own.includes(each))) {
      const owner: unknown = Reflect.get(listener, '_context');
      // One that is kept for the scene's next run would not play again if it thought it still did.
      if (owner instanceof PIXI.AnimatedSprite) owner.stop();
      else listener.destroy();
    }
    // Each limit is held within the other, and no upper one is the default.
    Object.assign(ticker, { maxFPS, minFPS, speed, autoStart }).stop();
  };
}

/** Pixi has no public way to list them. */
function listenersOf(ticker: PIXI.Ticker): PIXI.TickerListener[] {
  const listeners: PIXI.TickerListener[] = [];
  const head = Reflect.get(ticker, '_head') as PIXI.TickerListener;
  for (let next = head.next as PIXI.TickerListener | null; next; next = next.next)
    listeners.push(next);
  return listeners;
}

import { widget } from '../support/bundles';
import { expect, test } from './fixture';

const MOTIONS = {
  sway: { transform: ['translateX(0)', 'translateX(10px)'] },
  glow: { opacity: [0.6, 1] },
  swim: { transform: ['translateX(0)', 'translateX(200px)'] },
  turn: { transform: ['rotate(0deg)', 'rotate(360deg)'] },
  blink: { opacity: [1, 1, 0, 1, 1], offset: [0, 0.48, 0.5, 0.52, 1] },
  blush: { color: ['red', 'blue'] },
};

test('without a GPU, only an animation that barely moves takes fewer steps', async ({
  desktop,
  screen,
}) => {
  Object.assign(desktop.env, screen.env);
  const mount = `window.motions = Object.entries(${JSON.stringify(MOTIONS)}).map(([name, keyframes]) => {
    const box = container.appendChild(document.createElement('div'));
    box.style.height = '10px';
    return [name, box.animate(keyframes, { duration: 4000, iterations: Infinity })];
  });`;
  const widgets = [{ slug: 'mobile', width: 280, height: 180, position: null }];
  await desktop.startWith([widget('mobile', mount)], { widgets });
  const card = await desktop.hostOf('Mobile');
  const steps = () =>
    card.evaluate(
      'Object.fromEntries(motions.map(([name, { effect }]) => [name, effect.getTiming().easing]))',
    );
  const [few, all] = ['steps(40)', 'steps(120)'];
  await expect
    .poll(steps)
    .toEqual({ sway: few, glow: few, swim: all, turn: all, blink: all, blush: all });
  expect(await card.evaluate('document.getAnimations().length')).toBe(6);
});

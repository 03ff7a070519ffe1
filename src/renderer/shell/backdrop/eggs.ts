import type { Egg } from '../../../shared/scene-contract';

const KONAMI_CODE =
  'ArrowUp ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight ArrowLeft ArrowRight b a';
const TYPED_EGGS: [keys: string, egg: Egg][] = [
  [KONAMI_CODE, 'festival'],
  ['o d d', 'reveal'],
];
const REMEMBERED_KEYS = 10;

/** The Konami code, typing "odd" on the desktop, and a triple click on the wallpaper. */
export function listenForEggs(found: (egg: Egg) => void): void {
  let keys: string[] = [];
  addEventListener('keydown', ({ key, target }) => {
    if (target instanceof HTMLInputElement) return;
    keys = [...keys, key].slice(-REMEMBERED_KEYS);
    const typed = ` ${keys.join(' ')}`.toLowerCase();
    for (const [code, egg] of TYPED_EGGS) if (typed.endsWith(` ${code.toLowerCase()}`)) found(egg);
  });
  addEventListener('click', ({ detail, target }) => {
    if (detail === 3 && target instanceof Element && target.closest('.backdrop')) found('peek');
  });
}

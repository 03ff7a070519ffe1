import { signal } from '@preact/signals';
import type { Size } from '../../shared/geometry';

// A page can start before its window has given it a size, and no resize event follows.
const measure = (): Size => ({
  width: innerWidth || screen.width,
  height: innerHeight || screen.height,
});

export const viewport = signal(measure());
new ResizeObserver(() => (viewport.value = measure())).observe(document.documentElement);

import { signal } from '@preact/signals';
import type { Size } from '../../shared/geometry';

const measure = (): Size => ({ width: innerWidth, height: innerHeight });

export const viewport = signal(measure());
addEventListener('resize', () => (viewport.value = measure()));

export const ZOOM_RANGE = { least: 0.5, most: 3 };

const STEPS = [ZOOM_RANGE.least, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, ZOOM_RANGE.most];

export type ZoomDirection = 'in' | 'out';

export function nextZoom(factor: number, direction: ZoomDirection): number {
  const next =
    direction === 'in'
      ? STEPS.find((step) => step > factor)
      : STEPS.findLast((step) => step < factor);
  return next ?? factor;
}

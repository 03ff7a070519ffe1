import { clamp } from '../../../shared/math';

/** One beyond each edge, so that Tab always has a next card to go to. */
const SPARE_ROWS = 1;

export interface GridMeasures {
  columns: number;
  /** A row's height, with the gap below it. */
  pitchPx: number;
  /** How far the top of the grid has scrolled out of view. It is negative before that. */
  scrolledPx: number;
  viewPx: number;
}

/** The rows that must be drawn: from `first`, up to but not including `end`. */
export function rowsInView(
  count: number,
  { columns, pitchPx, scrolledPx, viewPx }: GridMeasures,
): Record<'first' | 'end' | 'total', number> {
  const total = Math.ceil(count / columns);
  const first = clamp(Math.floor(scrolledPx / pitchPx) - SPARE_ROWS, 0, Math.max(0, total - 1));
  const end = Math.ceil((scrolledPx + viewPx) / pitchPx) + SPARE_ROWS;
  return { first, end: Math.min(total, Math.max(first + 1, end)), total };
}

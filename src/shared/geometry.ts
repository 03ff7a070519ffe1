import { clamp } from './math';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export const EDGES = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'] as const;
export type Edge = (typeof EDGES)[number];

export interface SizeLimits {
  minWidth: number;
  minHeight: number;
  maxWidth?: number;
  maxHeight?: number;
}

/** The edges opposite the one that is dragged stay where they are. @internal */
export function resized(from: Rect, edge: Edge, offset: Point, limits: SizeLimits): Rect {
  const { minWidth, minHeight, maxWidth = Infinity, maxHeight = Infinity } = limits;
  const direction = (grows: string, shrinks: string): number =>
    Number(edge.includes(grows)) - Number(edge.includes(shrinks));
  const tallest = edge.includes('n') ? Math.min(maxHeight, from.y + from.height) : maxHeight;
  const width = clamp(from.width + direction('e', 'w') * offset.x, minWidth, maxWidth);
  const height = clamp(from.height + direction('s', 'n') * offset.y, minHeight, tallest);
  return {
    x: edge.includes('w') ? from.x + from.width - width : from.x,
    y: edge.includes('n') ? from.y + from.height - height : from.y,
    width,
    height,
  };
}

/** @internal */
export function moved(rect: Rect, offset: Point): Rect {
  return { ...rect, x: rect.x + offset.x, y: rect.y + offset.y };
}

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

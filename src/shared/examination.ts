import type { Rect } from './geometry';

/** What an app's host page sees of it, once its keys and buttons have been tried. */
export interface Examination {
  overflowPx: number;
  storageKeys: string[];
  /** Those on show. `isFlat` is null where the page cannot read the pixels back, as with WebGL. */
  canvases: { name: string; rect: Rect; isFlat: boolean | null }[];
}

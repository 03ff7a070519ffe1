import * as v from 'valibot';
import { WIDGET_STORAGE_PATH } from '../../../shared/urls';
import type { StorageCall } from '../../../shared/widget-storage';

const KEY = 'bookmark';
/** A wallpaper ends with no warning, so this is the most that it goes back by. */
const SAVE_EVERY_S = 5;

const storedSchema = v.object({ value: v.object({ url: v.string(), atS: v.number() }) });

/** Where a video had got to. The main process keeps it, as each window has a browser storage of its own. */
export class Bookmark {
  #savedS = 0;

  constructor(private readonly url: string) {}

  /** The start, if it was kept for another version of the video. */
  async read(): Promise<number> {
    const stored = await call({ method: 'get', key: KEY });
    this.#savedS =
      v.is(storedSchema, stored) && stored.value.url === this.url ? stored.value.atS : 0;
    return this.#savedS;
  }

  follow(atS: number): void {
    if (Math.abs(atS - this.#savedS) < SAVE_EVERY_S) return;
    this.#savedS = atS;
    void call({ method: 'set', key: KEY, value: { url: this.url, atS } });
  }
}

/** A full disk costs only the bookmark. */
function call(body: StorageCall): Promise<unknown> {
  return fetch(WIDGET_STORAGE_PATH, { method: 'POST', body: JSON.stringify(body) })
    .then((response) => response.json())
    .catch(() => undefined);
}

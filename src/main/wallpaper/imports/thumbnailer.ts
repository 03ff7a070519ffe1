import { readFile, stat } from 'node:fs/promises';
import { WebContentsView } from 'electron';
import { TIMED_OUT, within } from '../../../shared/deadline';
import type { Size } from '../../../shared/geometry';
import { SHELL_ORIGIN } from '../../../shared/urls';
import { mediaTypeOf } from '../../serve/files';
import { HOST_PREFERENCES } from '../../shell/host-preferences';

/** The file crosses to the page as one string. */
const LARGEST_BYTES = 32_000_000;
const DRAW_LIMIT_MS = 20_000;
const IDLE_LIMIT_MS = 3000;

/** Shrinks pictures in a sandboxed page, which is kept while more follow. Call it for one at a time. */
export class Thumbnailer {
  #view?: WebContentsView;
  #idle?: NodeJS.Timeout;

  /** A JPEG that fills `size`. Nothing if the file is too large or does not decode. */
  async draw(file: string, size: Size, quality: number): Promise<Buffer | undefined> {
    if ((await stat(file)).size > LARGEST_BYTES) return undefined;
    const src = `data:${mediaTypeOf(file)};base64,${await readFile(file, 'base64')}`;
    clearTimeout(this.#idle);
    const call = `drawThumbnail('${src}', ...${JSON.stringify([size, quality])})`;
    const jpeg = await within(DRAW_LIMIT_MS, this.#evaluate(call)).catch(() => undefined);
    if (jpeg === undefined || jpeg === TIMED_OUT) {
      this.#close();
      return undefined;
    }
    this.#idle = setTimeout(() => this.#close(), IDLE_LIMIT_MS);
    return Buffer.from(jpeg, 'base64');
  }

  async #evaluate(call: string): Promise<string> {
    const isNew = !this.#view;
    const { webContents } = (this.#view ??= new WebContentsView({
      webPreferences: HOST_PREFERENCES,
    }));
    if (isNew) await webContents.loadURL(`${SHELL_ORIGIN}/thumbnailer/index.html`);
    return webContents.executeJavaScript(call) as Promise<string>;
  }

  #close(): void {
    this.#view?.webContents.close();
    this.#view = undefined;
  }
}

import { WebContentsView, type BrowserWindow } from 'electron';
import { CROSSFADE_MS } from '../../shared/crossfade';
import { TIMED_OUT, within } from '../../shared/deadline';
import { HOST_PREFERENCES } from '../shell/host-preferences';
import { untilPainted } from '../shell/screenshot';

/** A page that draws no frames, as on a display that is off, must not hold up the next wallpaper. */
const STEP_LIMIT_MS = 2000;
const QUALITY = 92;

const PAGE = 'data:text/html,<img style="position:fixed;inset:0;width:100vw;height:100vh">';

const showScript = (jpeg: Buffer): string => `(async () => {
  document.images[0].src = 'data:image/jpeg;base64,${jpeg.toString('base64')}';
  await document.images[0].decode();
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
})()`;

const FADE_SCRIPT = `document.images[0]
  .animate({ opacity: [1, 0] }, { duration: ${CROSSFADE_MS}, fill: 'forwards' })
  .finished.then(() => null)`;

/**
 * A stage's last frame, which lies over it while it loads another page and then fades out. It is a
 * view of its own, since that frame may be the user's photo and the next page a stranger's.
 */
export class Cover {
  /** Resolves once the page beneath may be replaced. It never rejects. */
  readonly ready: Promise<void>;
  readonly #view = new WebContentsView({ webPreferences: HOST_PREFERENCES });
  readonly #page = this.#view.webContents;
  #isRemoved = false;

  constructor(private readonly window: BrowserWindow) {
    this.#view.setBackgroundColor('#00000000');
    window.once('closed', this.#remove);
    this.ready = within(STEP_LIMIT_MS, this.#show()).then((shown) => {
      if (shown === TIMED_OUT) this.#remove();
    }, this.#remove);
  }

  /** Waits for the new page to be drawn. Whatever fails, the cover goes. */
  lift(isInstant: boolean): void {
    const fade = async (): Promise<void> => {
      await this.ready;
      if (this.#isRemoved) return;
      await untilPainted(this.window.webContents);
      if (!isInstant) await within(STEP_LIMIT_MS, this.#page.executeJavaScript(FADE_SCRIPT));
    };
    fade().then(this.#remove, this.#remove);
  }

  /** The frame is taken last, so that a moving scene hardly jumps back. */
  async #show(): Promise<boolean> {
    const { window } = this;
    await this.#page.loadURL(PAGE);
    if (this.#isRemoved) return false;
    this.#view.setBounds({ ...window.getContentBounds(), x: 0, y: 0 });
    window.contentView.addChildView(this.#view);
    const frame = await window.webContents.capturePage();
    await this.#page.executeJavaScript(showScript(frame.toJPEG(QUALITY)));
    return true;
  }

  readonly #remove = (): void => {
    if (this.#isRemoved) return;
    this.#isRemoved = true;
    this.window.off('closed', this.#remove);
    if (!this.window.isDestroyed()) this.window.contentView.removeChildView(this.#view);
    if (!this.#page.isDestroyed()) this.#page.close();
  };
}

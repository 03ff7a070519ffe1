import path from 'node:path';
import {
  WebContentsView,
  type BrowserWindow,
  type Event,
  type Input,
  type Rectangle,
  type Result,
  type WebContents,
} from 'electron';
import * as v from 'valibot';
import { findRequestSchema, type FindRequest, type FindResult } from '../../shared/page-tools';
import { RELAY_CHANNEL } from '../../shared/relay';
import { SHELL_ORIGIN } from '../../shared/urls';
import { HOST_PREFERENCES } from './host-preferences';

const SIZE = { width: 320, height: 44 };
const UNTIL_DRAWN =
  'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

/**
 * A view of its own over the page's top right corner, since a pop-up holds no page of ours, and a bar
 * inside the page would find its own words. It goes when it loses the keyboard, so it never has to move.
 */
export class FindBar {
  #isOpen = true;
  #typedEarly = '';
  readonly #view: WebContentsView;

  constructor(
    private readonly window: BrowserWindow,
    private readonly page: WebContents,
    preloadFolder: string,
    area: Rectangle = { ...window.getContentBounds(), x: 0, y: 0 },
  ) {
    this.#view = new WebContentsView({
      webPreferences: { ...HOST_PREFERENCES, preload: path.join(preloadFolder, 'relay.cjs') },
    });
    const right = Math.min(area.x + area.width, window.getContentBounds().width);
    const x = Math.max(0, Math.round(right - SIZE.width));
    this.#view.setBounds({ ...SIZE, x, y: Math.round(area.y) });
    this.#view.setBackgroundColor('#00000000');

    const bar = this.#view.webContents;
    bar.ipc.on(RELAY_CHANNEL, (_, message: unknown) => {
      if (this.#isOpen && v.is(findRequestSchema, message)) this.#answer(message);
    });
    // Not at once: Chromium is in the middle of moving the focus.
    bar.on('blur', () => setImmediate(this.close));
    page.on('found-in-page', this.#showResult).on('destroyed', this.close);
    window.on('resize', this.close);
    page.on('before-input-event', this.#holdKey);
    this.#show().catch(this.close);
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  close = (): void => {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const { window, page } = this;
    page.off('found-in-page', this.#showResult).off('destroyed', this.close);
    page.off('before-input-event', this.#holdKey);
    window.off('resize', this.close);
    if (!page.isDestroyed()) page.stopFindInPage('keepSelection');
    if (!window.isDestroyed()) {
      window.contentView.removeChildView(this.#view);
      if (window.isFocused()) window.webContents.focus();
    }
    this.#view.webContents.close();
  };

  /** What is typed while the bar loads is meant for it, and must not land in the user's document. */
  #holdKey = (event: Event, { type, key, control, meta }: Input): void => {
    if (type !== 'keyDown') return;
    event.preventDefault();
    if (key === 'Escape') setImmediate(this.close);
    else if (key.length === 1 && !control && !meta) this.#typedEarly += key;
  };

  /** Chromium drops the keys that a page gets before it is drawn, and focuses one that loads in a window. */
  async #show(): Promise<void> {
    const bar = this.#view.webContents;
    await bar.loadURL(`${SHELL_ORIGIN}/find-bar/index.html`);
    this.window.contentView.addChildView(this.#view);
    await bar.executeJavaScript(UNTIL_DRAWN);
    this.page.off('before-input-event', this.#holdKey);
    bar.focus();
    for (const keyCode of this.#typedEarly) bar.sendInputEvent({ type: 'char', keyCode });
  }

  #answer({ action, text }: FindRequest): void {
    if (action === 'close') this.close();
    else if (text === '') this.page.stopFindInPage('clearSelection');
    // To Electron, `findNext` means that a new search begins.
    else
      this.page.findInPage(text, { findNext: action === 'search', forward: action !== 'previous' });
  }

  #showResult = (_: unknown, { activeMatchOrdinal, matches }: Result): void => {
    const result: FindResult = { body: { current: activeMatchOrdinal, total: matches } };
    this.#view.webContents.send(RELAY_CHANNEL, result);
  };
}

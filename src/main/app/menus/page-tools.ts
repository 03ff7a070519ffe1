// Zoom, find, history and printing, for an app's host page and for each of its pop-ups.
import { BrowserWindow, webContents, type Rectangle, type WebContents } from 'electron';
import { TRAVERSE_EVENT } from '../../../shared/leaving';
import type { PageToolName } from '../../../shared/page-tools';
import { nextZoom, type ZoomDirection } from '../../../shared/zoom';
import type { AppSessions } from '../../app-sessions/app-sessions';
import type { PreferenceStore } from '../../preferences/preference-store';
import { FindBar } from '../../shell/find-bar';
import type { Printer } from '../../shell/printer';

export class PageTools {
  #findBar?: FindBar;

  constructor(
    private readonly apps: AppSessions,
    private readonly preferences: PreferenceStore,
    private readonly printer: Printer,
    private readonly preloadFolder: string,
  ) {}

  follow(page: WebContents): void {
    const host = this.#hostOf(page);
    if (host === undefined) return;
    // Electron gives a guest its embedder's zoom at each navigation.
    page.on('did-navigate', () => page.setZoomFactor(this.#zoomOf(host)));
    this.printer.follow(page);
    page.on('zoom-changed', (_, direction) => this.#zoom(page, direction));
  }

  /** The pop-up that has the keyboard, if one has. */
  get focusedPopUp(): BrowserWindow | undefined {
    const window = BrowserWindow.getFocusedWindow();
    return window && this.#hostOf(window.webContents) ? window : undefined;
  }

  useOnGuest(name: PageToolName, host: string, area: Rectangle): void {
    const guest = this.#pagesOf(host).find((page) => page.getType() === 'webview');
    if (guest) this.use(name, guest, area);
  }

  /** `area` is where the page lies in its window, unless it fills it. */
  use(name: PageToolName, page: WebContents, area?: Rectangle): void {
    const tools: Record<PageToolName, () => unknown> = {
      print: () => this.#print(page),
      find: () => this.#find(page, area),
      zoomIn: () => this.#zoom(page, 'in'),
      zoomOut: () => this.#zoom(page, 'out'),
      actualSize: () => this.#zoom(page),
      back: () => traverse(page, -1),
      forward: () => traverse(page, 1),
    };
    tools[name]();
  }

  closeFindBar(): void {
    this.#findBar?.close();
  }

  /** The page's own `print` is ours, and knows which of its documents is meant. */
  #print(page: WebContents): void {
    this.printer.allow(page.session);
    page.mainFrame.executeJavaScript('print()').catch(() => undefined);
  }

  #find(page: WebContents, area?: Rectangle): void {
    const window = BrowserWindow.fromWebContents(page.hostWebContents ?? page);
    if (!window || this.#findBar?.isOpen) return;
    this.#findBar = new FindBar(window, page, this.preloadFolder, area);
  }

  #zoom(page: WebContents, direction?: ZoomDirection): void {
    const host = this.#hostOf(page) ?? '';
    const factor = direction ? nextZoom(this.#zoomOf(host), direction) : 1;
    for (const each of this.#pagesOf(host)) each.setZoomFactor(factor);
    this.preferences.update({ appZoom: { ...this.preferences.current.appZoom, [host]: factor } });
  }

  #zoomOf(host: string): number {
    return this.preferences.current.appZoom[host] ?? 1;
  }

  #pagesOf(host: string): WebContents[] {
    return webContents.getAllWebContents().filter((page) => this.#hostOf(page) === host);
  }

  /** An app's developer tools share its session, and have a zoom of their own. */
  #hostOf(page: WebContents): string | undefined {
    return page.getType() === 'remote' ? undefined : this.apps.hostOf(page.session);
  }
}

/** Chromium cannot cancel a frame's way back once it has begun, so the page is asked first. */
async function traverse(page: WebContents, step: -1 | 1): Promise<void> {
  const event = `new CustomEvent('${TRAVERSE_EVENT}', { detail: ${step}, cancelable: true })`;
  const mayGo = await page.mainFrame
    .executeJavaScript(`dispatchEvent(${event})`)
    .catch(() => false);
  if (mayGo === true) page.navigationHistory[step < 0 ? 'goBack' : 'goForward']();
}

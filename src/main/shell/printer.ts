import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { BrowserWindow, dialog, type Session, type WebContents } from 'electron';
import type { Bundle } from '../../shared/bundle';
import { messageOf } from '../../shared/errors';
import { HttpError } from '../serve/respond';
import { HOST_PREFERENCES } from './host-preferences';
import { ownIcon } from './own-icon';
import { onPress } from './presses';
import type { Questions } from './questions';
import { saveDialog } from './save-dialog';

/** https://github.com/electron/electron/issues/50420 */
const LACKS_PRINT_DIALOG =
  process.platform === 'linux' && process.versions.electron.startsWith('41.');

/** Prints the copy that an app's host page sends of a document, in a window that runs no script. */
export class Printer {
  /** An app has one job at a time. */
  readonly #jobs = new Map<Session, string>();
  /** Apps that have printed since the user last touched them, so that Cancel ends a loop. */
  readonly #spent = new WeakSet<Session>();

  constructor(private readonly questions: Questions) {}

  follow(page: WebContents): void {
    onPress(page, () => this.allow(page.session));
  }

  allow(session: Session): void {
    if (!this.#jobs.has(session)) this.#spent.delete(session);
  }

  /** A POST starts a job, whose window then GETs the copy, and so has the app's origin and CSP. */
  async answer(request: Request, session: Session, app?: Bundle): Promise<Response> {
    if (request.method !== 'POST') {
      const html = this.#jobs.get(session);
      if (html === undefined) throw new HttpError(404, 'Nothing is being printed.');
      return new Response(html, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
    }
    const html = await request.text();
    if (app && !this.#spent.has(session)) {
      this.#spent.add(session);
      this.#jobs.set(session, html);
      void this.#print(request.url, session, app);
    }
    return new Response(null, { status: 204 });
  }

  async #print(url: string, session: Session, app: Bundle): Promise<void> {
    // It is shown, since macOS hangs the dialog from it, and its title says who is asking.
    const window = new BrowserWindow({
      title: `Print from ${app.manifest.name}`,
      icon: ownIcon(),
      autoHideMenuBar: true,
      webPreferences: { ...HOST_PREFERENCES, session, javascript: false },
    });
    window.on('page-title-updated', (event) => event.preventDefault());
    window.once('closed', () => this.#jobs.delete(session));
    try {
      await window.loadURL(url);
      if (!(await offerPrinters(window.webContents))) await this.#savePdf(window, app);
    } catch (error) {
      if (!window.isDestroyed())
        this.questions.tell(app, `${app.manifest.name} could not print (${messageOf(error)}).`);
    }
    if (!window.isDestroyed()) window.destroy();
  }

  async #savePdf(window: BrowserWindow, app: Bundle): Promise<void> {
    const name = `${app.manifest.name.replace(/[\\/]/g, ' ')}.pdf`;
    const { canceled, filePath } = await dialog.showSaveDialog(
      window,
      saveDialog('Save as PDF', 'downloads', name),
    );
    if (canceled) return;
    const options = { printBackground: true, preferCSSPageSize: true };
    await writeFile(filePath, await window.webContents.printToPDF(options));
    this.questions.tell(app, `Saved ${path.basename(filePath)}.`);
  }
}

/** False if the system could not print, as when it has no printer. */
async function offerPrinters(page: WebContents): Promise<boolean> {
  if (LACKS_PRINT_DIALOG) return false;
  return new Promise((done) =>
    page.print({}, (isPrinted, reason) => done(isPrinted || /cancel/i.test(reason))),
  );
}

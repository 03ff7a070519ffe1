import { BrowserWindow, webContents, type WebContents, type WebFrameMain } from 'electron';
import * as v from 'valibot';
import type { Bundle } from '../../shared/bundle';
import { within } from '../../shared/deadline';
import { DEPARTURES, refusesToUnload, type Departure } from '../../shared/leaving';
import type { Library } from '../library/library';
import { answerCall } from '../serve/host-routes';
import { hostFrame, livingFrame } from './frames';
import { onPress } from './presses';
import type { Questions } from './questions';
import type { ShellLink } from './shell-link';

/** A page that takes longer counts as hung, and goes unasked. */
const ANSWER_LIMIT_MS = 2000;
const PROBE = `(${refusesToUnload.toString()})(window)`;

/** The one place that asks whether an app may go. Scenes and widgets have no say. */
export class UnsavedWork {
  /** By host. Whatever else would end the app meanwhile shares the answer. */
  readonly #asking = new Map<string, Promise<boolean>>();
  /** By host, the answer about a link, until the user next presses something in that app. */
  readonly #linkAnswers = new Map<string, boolean>();

  constructor(
    private readonly library: Library,
    private readonly questions: Questions,
    private readonly link: ShellLink,
    /** The shell's page in which a bundle is running. */
    private readonly pageOf: (host: string) => WebContents | undefined,
  ) {}

  /** For every app in these pages of the shell. The first that the user stays in ends the round. */
  async mayAllGo(pages: WebContents[], departure: Departure): Promise<boolean> {
    const apps = this.library.bundles.filter(
      ({ host, manifest }) =>
        manifest.type === 'app' && pages.some((page) => page === this.pageOf(host)),
    );
    const refusals = await Promise.all(apps.map((app) => this.#refuses(app)));
    for (const app of apps.filter((_, at) => refusals[at]))
      if (!(await this.#askOnce(app, departure))) return false;
    return true;
  }

  /** False if the user stays in it. Otherwise its run is ended, unless `caller` holds it and so will. */
  async release(app: Bundle, departure: Departure, caller?: WebContents): Promise<boolean> {
    if (app.manifest.type !== 'app') return true;
    if ((await this.#refuses(app)) && !(await this.#askOnce(app, departure))) return false;
    const page = this.pageOf(app.host);
    if (page !== caller) this.link.sendTo(page, 'stop', { slug: app.manifest.slug });
    return true;
  }

  /** For one of the windows that an app has opened. */
  async mayClosePopUp(app: Bundle, { mainFrame }: WebContents): Promise<boolean> {
    const frames = livingFrame(mainFrame) ? mainFrame.framesInSubtree.filter(livingFrame) : [];
    return !(await this.#refuses(app, frames)) || this.#askOnce(app, 'close');
  }

  /** For an app's page that has refused a navigation of its own, and waits for the answer. */
  answerLinkCall(request: Request, host: string): Promise<Response> {
    return answerCall(request, v.object({}), async () => {
      const app = this.library.atHost(host);
      // An app can forge this call, and must not be able to keep a sheet on the screen.
      const known = this.#linkAnswers.get(host);
      if (!app || known !== undefined) return known ?? false;
      const mayGo = await this.#ask(host, app, 'link');
      this.#linkAnswers.set(host, mayGo);
      return mayGo;
    });
  }

  /** Call for each page that may be an app's. */
  hearInput(page: WebContents, host: string | undefined): void {
    if (host !== undefined) onPress(page, () => this.#linkAnswers.delete(host));
  }

  async #refuses(app: Bundle, frames = this.#framesOf(app)): Promise<boolean> {
    // A page that waits in `confirm()` can answer nothing else.
    this.questions.withdraw(app.host);
    const answers = frames.map((frame) =>
      within(ANSWER_LIMIT_MS, frame.executeJavaScript(PROBE)).catch(() => false),
    );
    return (await Promise.all(answers)).includes(true);
  }

  /** The windows that an app has opened close with it, so their frames count too. */
  #framesOf({ host }: Bundle): WebFrameMain[] {
    const shell = this.pageOf(host);
    const top = shell && hostFrame(shell, host);
    if (!top) return [];
    const session = webContents.fromFrame(top)?.session;
    const pages = webContents.getAllWebContents().filter((page) => page.session === session);
    const tops = session === shell.session ? [top] : pages.map(({ mainFrame }) => mainFrame);
    return tops
      .filter(livingFrame)
      .flatMap((frame) => frame.framesInSubtree)
      .filter(livingFrame);
  }

  #askOnce(app: Bundle, departure: Departure): Promise<boolean> {
    const { host } = app;
    // Not under the app's own name as an asker, which it could keep busy with dialogs.
    const asking =
      this.#asking.get(host) ??
      this.#ask(`leaving ${host}`, app, departure).finally(() => this.#asking.delete(host));
    this.#asking.set(host, asking);
    return asking;
  }

  async #ask(asker: string, { host, manifest }: Bundle, departure: Departure): Promise<boolean> {
    const page = this.pageOf(host);
    if (!page) return true;
    // Quit may come from the tray, while the window is minimised.
    const window = BrowserWindow.fromWebContents(page);
    if (window?.isMinimized()) window.restore();
    window?.show();
    const question = {
      title: `${manifest.name} may have work that is not saved`,
      message: DEPARTURES[departure],
      acceptLabel: 'Leave anyway',
      cancelLabel: 'Stay',
    };
    return (
      typeof (await this.questions.ask(asker, { ...question, kind: 'confirm' }, page)) === 'string'
    );
  }
}

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  _electron,
  test as base,
  expect,
  type ElectronApplication,
  type Locator,
  type Page,
} from '@playwright/test';
import { Library } from '../../src/main/library/library';
import { DesktopClient } from '../../src/main/control/socket';
import { displayFlags, virtualDisplay } from '../../src/main/electron-runtime/display';
import { sandboxFlags } from '../../src/main/electron-runtime/sandbox';
import { bundleHostOf, SHELL_URL } from '../../src/shared/urls';
import { candidateOf, writeBundle, type Fixture } from './bundles';
import { oddshell, ROOT } from './cli';
import { temporaryFolder } from './scratch';

export { expect };

const QUICKLY = { intervals: [25] };

/**
 * The debugger interrupts a busy main process, and holds a ready answer so weakly that it can be
 * collected before it is sent. An async function's answer is held by the queue of microtasks.
 */
function keepAnswers(electron: ElectronApplication) {
  const evaluate = electron.evaluate.bind(electron);
  electron.evaluate = (work, argument) => {
    const body = typeof work === 'string' ? `(${work})` : `(${work})(...all)`;
    return evaluate(new Function(`return async (...all) => ${body}`)(), argument);
  };
}

/** The real program, in a data folder of its own. */
export class Desktop {
  readonly home = temporaryFolder();
  readonly env: Record<string, string> = {};
  readonly args: string[] = [];
  executable = process.env.ODDSHELL_TEST_ELECTRON;
  electron!: ElectronApplication;
  page!: Page;
  #isRunning = false;

  /** Only these bundles and preferences: no starters. */
  async prepare(bundles: Fixture[], preferences = {}) {
    await this.install(...bundles);
    writeFileSync(
      path.join(this.home, 'preferences.json'),
      JSON.stringify({ format: 1, ...preferences }),
    );
  }

  async startWith(bundles: Fixture[], preferences = {}, args: string[] = []) {
    await this.prepare(bundles, preferences);
    await this.start(args);
  }

  /** Starts with one bundle, and runs it. */
  async run(bundle: Fixture, others: Fixture[] = []) {
    await this.startWith([bundle, ...others]);
    await this.open(bundle.slug);
  }

  /** The window opens once Playwright is attached, since it can miss frames that were there before. */
  async start(args: string[] = []) {
    await this.launch(['--background', ...args]);
    await this.electron.evaluate(({ app }) => app.emit('activate'));
    const shell = () => this.electron.windows().find((page) => page.url() === SHELL_URL);
    await expect.poll(shell, QUICKLY).toBeDefined();
    this.page = shell() ?? fail('The desktop closed');
    await expect(this.dock).toBeVisible();
  }

  async launch(args: string[]) {
    this.electron = await _electron.launch({
      executablePath: this.executable,
      args: [...sandboxFlags(), ...displayFlags(), ROOT, ...this.args, ...args],
      env: { ...process.env, ...this.env, ODDSHELL_HOME: this.home },
    });
    keepAnswers(this.electron);
    this.#isRunning = true;
    this.electron.on('close', () => (this.#isRunning = false));
    await expect.poll(() => new DesktopClient(this.home).isRunning(), QUICKLY).toBe(true);
  }

  async quit() {
    if (this.#isRunning) await this.electron.close();
  }

  async restart() {
    await this.quit();
    await this.start();
  }

  async install(...bundles: Fixture[]) {
    const library = await Library.open(this.home);
    for (const bundle of bundles) {
      await library.install(await candidateOf(bundle), { replace: true });
    }
    library.close();
  }

  cli(...args: string[]) {
    return oddshell(this.home, args, this.env);
  }

  async open(slug: string) {
    await new DesktopClient(this.home).send('open', slug);
  }

  get dock() {
    return this.page.getByRole('navigation', { name: 'Dock' });
  }

  /** The desktop's, unless only an app's window has any. */
  get notices() {
    return this.page
      .getByRole('status', { name: 'Notices' })
      .and(this.page.locator(':has(> .notice), body:not(:has(.notice)) *'))
      .last();
  }

  get sheet() {
    return this.page.getByRole('dialog').last();
  }

  /** A window or a widget's card. */
  region(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name: string, within: Locator | Page = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  async shop(department: string) {
    if (!(await this.region('Shop').isVisible())) await this.button('Shop', this.dock).click();
    await this.button(
      department,
      this.page.getByRole('navigation', { name: 'Departments' }),
    ).click();
    return this.region('Shop');
  }

  card(name: string) {
    return this.region('Shop').getByRole('listitem', { name, exact: true }).first();
  }

  /** From the menu beside a card's main button. */
  async chooseFor(card: string, choice: string) {
    await this.button('More choices', this.card(card)).click();
    await this.page.getByRole('menuitem', { name: choice, exact: true }).click();
  }

  /** Our page around a bundle, once the bundle is running in it. */
  async hostOf(name: string) {
    const running = await this.page
      .locator(`.frame[title="${name}"][data-state=running]`)
      .elementHandle();
    const host = await running?.evaluate(
      (element) => element.tagName === 'WEBVIEW' && element.dataset.host,
    );
    if (!host) return (await running?.contentFrame()) ?? fail(`${name} has no frame`);
    const guest = () =>
      this.page
        .context()
        .pages()
        .findLast((page) => bundleHostOf(page.url()) === host && page.url().includes('app-host'));
    await expect.poll(guest, QUICKLY).toBeDefined();
    return guest()?.mainFrame() ?? fail(`${name} has closed`);
  }

  async appOf(name: string) {
    const inner = await (await this.hostOf(name)).locator('iframe').elementHandle();
    return (await inner?.contentFrame()) ?? fail(`${name} has no page`);
  }

  /**
   * By way of the main process: Playwright can lose track of a frame that is replaced quickly. One
   * that goes while it is being asked never answers, so this gives nothing then. Use it in a poll.
   */
  evaluateAt(partOfUrl: string, script: string) {
    return this.electron
      .evaluate(
        ({ webContents }, [part, code]) =>
          Promise.race([
            webContents
              .getAllWebContents()
              .flatMap((page) => (page.isCrashed() ? [] : page.mainFrame.framesInSubtree))
              .find(({ url }) => url.includes(part))
              ?.executeJavaScript(code),
            new Promise((giveUp) => setTimeout(giveUp, 1000)),
          ]),
        [partOfUrl, script],
      )
      .catch((error: Error) => {
        if (!error.message.includes('Render frame was disposed')) throw error;
      });
  }

  /** Drops files as the window system does, on whatever lies under the middle of `target`. */
  async drop(target: Locator, ...bundles: (Fixture | string)[]) {
    const files = bundles.map((bundle) =>
      typeof bundle === 'string' ? bundle : writeBundle(bundle),
    );
    const point = await middleOf(target);
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, ...point, data });
    }
  }

  async drag(handle: Locator, by: { x: number; y: number }) {
    await handle.hover();
    const from = await middleOf(handle);
    await this.page.mouse.down();
    await this.page.mouse.move(from.x + by.x, from.y + by.y, { steps: 5 });
    await this.page.mouse.up();
  }

  /** What is on the screen at a point, as red, green and blue. */
  colorAt(x: number, y: number) {
    return this.electron.evaluate(
      async ({ BrowserWindow }, rect) => {
        const shell = BrowserWindow.getAllWindows().find((w) =>
          w.webContents.getURL().startsWith('odd:'),
        );
        const image = await shell?.capturePage(rect);
        return [...(image?.toBitmap().subarray(0, 3) ?? [])].reverse();
      },
      { x, y, width: 1, height: 1 },
    );
  }

  resize(width: number, height: number) {
    return this.electron.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]?.setContentSize(...size),
      [width, height] as const,
    );
  }
}

/** Where something is, once it has finished arriving. */
export async function boxOf(target: Locator) {
  await target.evaluate(() => Promise.allSettled(document.getAnimations().map((a) => a.finished)));
  return (await target.boundingBox()) ?? fail('It is not on the screen');
}

async function middleOf(target: Locator) {
  const { x, y, width, height } = await boxOf(target);
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

function fail(message: string): never {
  throw new Error(message);
}

async function lend(use: (desktop: Desktop) => Promise<void>) {
  const desktop = new Desktop();
  await use(desktop);
  await desktop.quit();
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern */
export const test = base.extend<
  Record<'desktop' | 'otherDesktop', Desktop>,
  { display: undefined }
>({
  display: [
    async ({}, use) => {
      const display = process.platform === 'linux' ? await virtualDisplay() : undefined;
      Object.assign(process.env, display?.env);
      await use(undefined);
      display?.close();
    },
    { scope: 'worker', auto: true },
  ],
  desktop: ({}, use) => lend(use),
  otherDesktop: ({}, use) => lend(use),
});

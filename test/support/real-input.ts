import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Locator } from '@playwright/test';
import { boxOf, expect, test as base, type Desktop } from './desktop';
import { managedDisplay, type ManagedDisplay } from './x11';

const DIALOG_TITLE = /^(Save|Open|Select|Warning)/;

/** Keys and clicks from the X server. Playwright's own go round the browser's focus and its menus. */
function realInput(desktop: Desktop) {
  const xdotool = (...args: (string | number)[]) =>
    promisify(execFile)('xdotool', args.map(String), { env: { ...process.env, ...desktop.env } });
  const ofActiveWindow = async (...command: string[]) =>
    (await xdotool('getactivewindow', ...command).catch(() => ({ stdout: '' }))).stdout.trim();
  /** By its last button. A list of completions may take the first click, and would take any key. */
  async function acceptDialog() {
    const [, id, width, height] =
      /(\d+)[^]*?(\d+)x(\d+)/.exec(await ofActiveWindow('getwindowgeometry')) ?? [];
    const corner = ['--window', id, Number(width) - 40, Number(height) - 20];
    await xdotool('mousemove', ...corner, 'click', 1).catch(() => undefined);
  }
  /** At something in the shell's own page, such as the element that holds an app. */
  async function pointAt(target: Locator, ...then: (string | number)[]) {
    const { x, y, width, height } = await boxOf(target);
    const page = await desktop.electron.evaluate(
      ({ BrowserWindow }, url) =>
        BrowserWindow.getAllWindows()
          .find(({ webContents }) => webContents.getURL() === url)
          ?.getContentBounds(),
      desktop.page.url(),
    );
    const middle = [page.x + x + width / 2, page.y + y + height / 2].map(Math.round);
    await xdotool('mousemove', ...middle, ...then);
  }
  return {
    xdotool,
    activeTitle: () => ofActiveWindow('getwindowname'),
    press: (...keys: string[]) => xdotool('key', ...keys),
    /** Answers GTK's own file dialog, and any question that follows. Gives how many dialogs it saw. */
    async pick(file: string, windowAfterwards?: string) {
      const owner = windowAfterwards ?? (await desktop.page.title());
      await expect.poll(() => ofActiveWindow('getwindowname')).toMatch(DIALOG_TITLE);
      await xdotool('key', 'ctrl+l', 'ctrl+a');
      await xdotool('type', '--delay', 0, file);
      const seen = new Set<string>();
      async function isAnswered() {
        const [id, title] = [await ofActiveWindow(), await ofActiveWindow('getwindowname')];
        if (title === owner) return true;
        if (id !== '') seen.add(id);
        await acceptDialog();
        return false;
      }
      await expect.poll(isAnswered, { intervals: [500] }).toBe(true);
      return seen.size;
    },
    pointAt,
    click: (target: Locator) => pointAt(target, 'click', 1),
  };
}

/** For tests on an X server of their own, with a real window manager. */
export const test = base.extend<{ screenOfX: ManagedDisplay; user: ReturnType<typeof realInput> }>({
  screenOfX: async ({ desktop }, use) => {
    base.skip(process.platform !== 'linux', 'It needs a real X server.');
    const display = await managedDisplay('1024x640');
    Object.assign(desktop.env, display.env);
    await use(display);
    await desktop.quit();
    display.close();
  },
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Naming a fixture is what starts it
  user: ({ desktop, screenOfX }, use) => use(realInput(desktop)),
});

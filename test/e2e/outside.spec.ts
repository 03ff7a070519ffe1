// Widgets and apps on the user's real desktop. `test:desktops` tries them on each kind of desktop.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { app, png, widget } from '../support/bundles';
import { expect } from '../support/desktop';
import { test } from '../support/real-input';
import { temporaryFolder } from '../support/scratch';

const note = widget(
  'note',
  `window.text = localStorage.text ?? ''; onkeydown = ({ key }) => (text += key);
  return () => (localStorage.text = text);`,
  { defaultWidth: 260, defaultHeight: 150 },
);

test('a widget goes to the real desktop with its data, keeps Oddshell running, and comes back', async ({
  desktop,
  user,
  screenOfX,
}) => {
  const text = () => desktop.evaluateAt('widget-host', 'window.text').catch(() => undefined);
  const windows = () =>
    desktop.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((window) => ({
        title: window.title,
        ...window.getBounds(),
      })),
    );
  await desktop.run(note);
  await (await desktop.hostOf('Note')).evaluate(`text = 'a'`);
  await desktop.button('Widget menu').click();
  await desktop.page.getByRole('menuitem', { name: 'Put on my desktop' }).click();
  await expect(desktop.notices).toContainText('Note is on your desktop');
  await expect(desktop.region('Note')).toBeHidden();
  await desktop.page.evaluate('void oddshell.closeWindow()');
  await expect.poll(windows).toEqual([{ title: 'Note', x: 748, y: 16, width: 260, height: 182 }]);
  await expect.poll(text).toBe('a');
  // With no compositor, its corner is the card's colour, and not black.
  await expect.poll(() => screenOfX.colorAt(750, 18)).toEqual([0x19, 0x0a, 0x2b]);

  // Or its window's first focus would go to the card, and take the caret from a clicked field.
  await expect
    .poll(() => desktop.evaluateAt('?app=note', 'document.activeElement.tagName'))
    .toBe('IFRAME');

  await user.xdotool('mousemove', 850, 120, 'click', 1);
  await expect.poll(() => desktop.evaluateAt('widget-host', 'document.hasFocus()')).toBe(true);
  await user.press('b');
  await expect.poll(text).toBe('ab');

  await desktop.quit();
  await desktop.launch(['--background']);
  await expect.poll(windows).toMatchObject([{ title: 'Note', x: 748, y: 16 }]);
  await expect.poll(text).toBe('ab');
  await desktop.evaluateAt('?app=note', `void oddshell.moveWidget('note', 'rail')`);
  await expect.poll(windows).toMatchObject([{ title: 'Oddshell' }]);
  await expect.poll(text).toBe('ab');
});

test("a launcher opens its app in a window with the launcher's identity, and goes with the app", async ({
  desktop,
  screenOfX,
}) => {
  desktop.env.XDG_DATA_HOME = temporaryFolder();
  await desktop.prepare([
    app('notes', undefined, { icon: 'icon.png' }, { 'icon.png': png(9, 9, [255, 0, 0]) }),
  ]);
  const [{ launcher }] = (await desktop.cli('shortcut', 'add', 'notes', '--json')).lines;
  const valueOf = (key: string) =>
    new RegExp(`^${key}=(.*)`, 'm').exec(readFileSync(launcher, 'utf8'))?.[1];

  await desktop.launch(['--background']);
  const middle = await desktop.electron.evaluate(
    ({ nativeImage }, file) => [
      ...nativeImage.createFromPath(file).crop({ x: 128, y: 128, width: 1, height: 1 }).toBitmap(),
    ],
    valueOf('Icon'),
  );
  expect(middle).toEqual([0, 0, 255, 255]);
  const env = { ...process.env, ...screenOfX.env };
  execFileSync('sh', ['-c', valueOf('Exec')], { env, stdio: 'ignore' });
  ensureProgram('wmctrl', 'wmctrl');
  const shown = () => execFileSync('wmctrl', ['-lx'], { env, encoding: 'utf8' }).trim().split('\n');
  await expect.poll(shown).toEqual([expect.stringContaining(valueOf('StartupWMClass'))]);

  await desktop.cli('remove', 'notes');
  expect(existsSync(launcher)).toBe(false);
});

test('the first run offers the real desktop, and does only what is accepted', async ({
  desktop,
  screenOfX,
}) => {
  desktop.env.XDG_CONFIG_HOME = temporaryFolder();
  const saved = () => JSON.parse(readFileSync(path.join(desktop.home, 'preferences.json'), 'utf8'));
  await desktop.start();
  const before = saved();
  // A taskbar shows this icon, and Electron gives a window none by itself.
  await expect
    .poll(async () => {
      const [window] = await screenOfX.stack();
      return (await screenOfX.x.numbers(window, '_NET_WM_ICON')).slice(0, 2);
    })
    .toEqual([128, 128]);
  await expect(desktop.button('Set up my desktop')).toBeFocused();
  await desktop.button('Skip').click();
  await expect.poll(saved).toEqual({ ...before, showsWelcome: false });

  await desktop.page.evaluate(
    'oddshell.savePreferences({ showsWelcome: true }).then(() => location.reload())',
  );
  await desktop.page.getByLabel('Start Oddshell at login').click();
  await desktop.page.getByLabel('Show Oddshell among my applications').click();
  await desktop.button('Set up my desktop').click();
  await expect.poll(saved).toMatchObject({
    startAtLogin: false,
    wallpapers: [{ slug: before.scene }],
    widgets: [{ slug: 'quick-note' }, { slug: 'desk-clock', outside: { isOnTop: false } }],
  });
  await expect.poll(() => screenOfX.stack()).toHaveLength(3);
  await expect(desktop.region('Welcome')).toContainText(
    /is your wallpaper.*To change anything later/,
  );
  await desktop.button('Show my desktop').click();
  await expect.poll(() => screenOfX.stack()).toHaveLength(2);
});

test('under a compositor, the desktop shows through the top corners of a widget', async ({
  desktop,
  screenOfX,
}) => {
  // It paints the bare desktop grey.
  const compositor = spawn('xcompmgr', { env: { ...process.env, ...screenOfX.env } });
  await expect.poll(() => screenOfX.x.isComposited()).toBe(true);
  await desktop.prepare([note]);
  await desktop.launch(['--background']);
  await desktop.cli('open', 'note', '--desktop');
  await expect.poll(() => screenOfX.colorAt(850, 100)).toEqual([0x19, 0x0a, 0x2b]);
  const bare = await screenOfX.colorAt(700, 17);
  for (const [x, y] of [
    [749, 17],
    [1006, 17],
    [850, 16],
  ])
    expect(await screenOfX.colorAt(x, y)).toEqual(bare);
  compositor.kill();
});

test('when the X server ends, Oddshell exits cleanly with what an app has just stored', async ({
  desktop,
  screenOfX,
}) => {
  await desktop.run(app('diary'));
  const exited = once(desktop.electron.process(), 'exit');
  const diary = await desktop.appOf('Diary');
  await diary.evaluate(`localStorage.entry = 'Last words'; document.cookie = 'a=b; max-age=999'`);
  screenOfX.endServer();
  expect(await exited).toEqual([0, null]);

  for (const name of Object.keys(screenOfX.env)) Reflect.deleteProperty(desktop.env, name);
  await desktop.start();
  expect(
    await (await desktop.appOf('Diary')).evaluate('[localStorage.entry, document.cookie]'),
  ).toEqual(['Last words', 'a=b']);
  expect(existsSync(path.join(desktop.home, 'logs/desktop.log'))).toBe(false);
});

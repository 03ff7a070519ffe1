import type { Frame } from '@playwright/test';
import { app, iconSet, scene, widget } from '../support/bundles';
import { boxOf, expect } from '../support/desktop';
import { test } from '../support/real-input';

const untilFocused = (page: Frame) =>
  expect.poll(() => page.evaluate('document.hasFocus()')).toBe(true);

test('an app has the keyboard whenever its window is in front, and first pick of shortcuts', async ({
  desktop,
  user,
}) => {
  const typing = `<script>window.keys = []; onmousedown = (event) => event.preventDefault();
    onkeydown = (event) => { if (event.key.length === 1) keys.push(event.key); if (event.ctrlKey) event.preventDefault(); };</script>`;
  const small = (x: number) => ({ x, y: 60, width: 420, height: 360 });
  await desktop.startWith([app('left', typing), app('right', `<input autofocus>${typing}`)], {
    lastBounds: { 'odd-app-left': small(20), 'odd-app-right': small(500) },
  });
  async function typeInto(name: string, ...keys: string[]) {
    const page = await desktop.appOf(name);
    await untilFocused(page);
    await user.press(...keys);
    await expect
      .poll(() => page.evaluate('keys.join("")'))
      .toBe(keys.map((key) => key.at(-1)).join(''));
    await page.evaluate('keys.length = 0');
  }

  await desktop.open('left');
  await typeInto('Left', 'a');
  await desktop.open('right');
  await typeInto('Right', 'b');
  await expect((await desktop.appOf('Right')).getByRole('textbox')).toHaveValue('b');
  await user.press('ctrl+Tab');
  await typeInto('Left', 'c');
  await user.click(desktop.region('Right').locator('.title-bar'));
  await typeInto('Right', 'd');
  await user.click(desktop.region('Left').locator('.frame'));
  await typeInto('Left', 'ctrl+k', 'ctrl+r', 'e');
  await expect(desktop.page.getByRole('combobox')).toBeHidden();
  await user.press('ctrl+w');
  await expect(desktop.region('Left')).toHaveCount(0);
  await typeInto('Right', 'f');
});

test('a click gives a widget the keyboard, and leaves the caret in the field that it hit', async ({
  desktop,
  user,
}) => {
  const field = widget(
    'field',
    `container.innerHTML = '<textarea style="width: 100%; height: 100%"></textarea>';`,
  );
  const pad = widget(
    'pad',
    `onmousedown = (event) => event.preventDefault(); onkeydown = ({ key }) => (window.heard = key);`,
  );
  await desktop.run(field, [pad]);
  await desktop.open('pad');
  const [fieldPage, padPage] = [await desktop.hostOf('Field'), await desktop.hostOf('Pad')];
  for (const key of 'abc') {
    await user.click(desktop.region('Field').locator('.frame'));
    await untilFocused(fieldPage);
    await user.press(key);
    await expect(fieldPage.getByRole('textbox')).toHaveValue(new RegExp(`${key}$`));
    await user.click(desktop.region('Pad').locator('.frame'));
    await untilFocused(padPage);
    await user.press(key);
    await expect.poll(() => padPage.evaluate('window.heard')).toBe(key);
  }
});

test("the palette and the switcher work from inside an app's page", async ({ desktop, user }) => {
  const watching = scene(
    'dusk',
    `onEgg(name) { (window.cues ??= []).push(name); }, onGlitch() { cues.push('glitch'); },
    onGlance({ nod }) { (window.cues ??= []).push(nod ? 'nod' : 'glance'); }`,
  );
  await desktop.run(app('notes', '<input aria-label="Text">'), [
    app('other'),
    watching,
    widget('card'),
    iconSet('green'),
  ]);
  const { keyboard } = desktop.page;
  const run = async (query: string, expected: string) => {
    await user.press('ctrl+k');
    await desktop.page.getByRole('combobox', { name: 'Search and run' }).fill(query);
    await expect(desktop.page.getByRole('option', { selected: true }).first()).toContainText(
      expected,
    );
    await keyboard.press('Enter');
  };
  const notes = await desktop.appOf('Notes');
  await untilFocused(notes);
  await expect
    .poll(() => desktop.electron.evaluate(({ Menu }) => Boolean(Menu.getApplicationMenu())))
    .toBe(true);
  await run('/odd du', 'Dusk');
  const stage = await desktop.hostOf('Dusk');
  await run('card', 'Widget');
  await desktop.hostOf('Card');
  await run('othe', 'App');
  await expect(desktop.region('Other')).toHaveAttribute('data-focused', 'true');
  await untilFocused(await desktop.appOf('Other'));

  await user.xdotool('keydown', 'ctrl', 'key', 'Tab');
  await expect(desktop.page.getByRole('option', { selected: true })).toHaveText('Notes');
  await user.xdotool('keyup', 'ctrl');
  await expect(desktop.region('Notes')).toHaveAttribute('data-focused', 'true');
  await untilFocused(notes);
  await user.press('ctrl+m');
  await expect(desktop.region('Notes')).toBeHidden();
  await expect(desktop.region('Other').locator('.frame')).toBeFocused();
  await user.press('ctrl+w');
  await expect(desktop.region('Other')).toHaveCount(0);

  await desktop.page.locator('.backdrop').click({ clickCount: 3 });
  for (const key of 'o d d ArrowUp ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight ArrowLeft ArrowRight b a'.split(
    ' ',
  ))
    await keyboard.press(key);
  await expect
    .poll(() => stage.evaluate('[...new Set(cues)].sort()'))
    .toEqual(['festival', 'glance', 'glitch', 'nod', 'peek', 'reveal']);

  const title = desktop.button('Card', desktop.region('Card'));
  const docked = await boxOf(title);
  await title.press('ArrowLeft');
  expect(await boxOf(title)).toMatchObject({ x: docked.x - 16 });
  await run('/odd-tidy', 'Line up the widgets');
  await expect(desktop.region('Card')).toHaveAttribute('data-docked', 'true');
  await run('/odd-diag', 'error log');
  await expect(desktop.region('Errors')).toBeInViewport();
});

test('extensions are registered, their commands run, and their muses speak until silenced', async ({
  desktop,
}) => {
  const extensions = {
    muses: [
      {
        slug: 'owl',
        voice: { appOpen: { notes: ['Hoot.'] }, appClose: { notes: ['Good night.'] } },
      },
      'bad',
    ],
    commands: [
      { slug: 'jot', label: 'Jot something', run: 'odd.apps.open:notes', source: 'core' },
      { label: 'No slug' },
    ],
    widgets: [{ slug: 'w' }],
    rituals: [{ slug: 'r' }],
    motionPrimitives: { slug: 'not a list' },
  };
  await desktop.startWith([app('notes', 'Hi', { extensions }), scene('dusk')]);
  await desktop.button('Search and run').click();
  await desktop.page.getByRole('option', { name: 'Jot something' }).click();
  await expect(desktop.notices).toContainText('Hoot.');
  await desktop.button('Silence').click();

  const tagged = (slug: string) => [expect.objectContaining({ slug, source: 'app:notes' })];
  expect(
    await (
      await desktop.hostOf('Notes')
    ).evaluate('(({ debug }) => [debug.extensions(), debug.apps(), debug.scenes()])(__odd)'),
  ).toEqual([
    {
      muses: tagged('owl'),
      commands: tagged('jot'),
      widgets: tagged('w'),
      rituals: tagged('r'),
      motionPrimitives: [],
    },
    { installed: ['notes'], enabled: ['notes'], open: ['notes'] },
    [expect.objectContaining({ slug: 'dusk' })],
  ]);
  await desktop.button('Close').click();
  await expect(desktop.region('Notes')).toHaveCount(0);
  await expect(desktop.notices).toBeEmpty();
});

test('a game locks the pointer on a click, or fills the screen, and keeps the keyboard, until Escape', async ({
  desktop,
  user,
}) => {
  const game = `<body style="height: 100vh"><script>
    window.heard = { moved: 0, presses: 0, keys: '' };
    onclick = () => document.body.requestPointerLock();
    onkeyup = ({ key }) => key === 'f' && document.body.requestFullscreen();
    onmousemove = ({ movementX }) => document.pointerLockElement && (heard.moved += movementX);
    onmousedown = () => (heard.presses += 1);
    onkeydown = ({ key }) => (heard.keys += key);
  </script>`;
  await desktop.run(app('game', game));
  const page = await desktop.appOf('Game');
  const state = () =>
    page.evaluate('({ ...heard, isLocked: document.pointerLockElement === document.body })');
  const tryToLock = 'document.body.requestPointerLock().catch(({ name }) => name)';
  expect(await page.evaluate(tryToLock)).toBe('NotAllowedError');
  // An app that gets past our stand-in must not be able to crash Electron.
  await page.evaluate(
    `void document.body.appendChild(document.createElement('iframe')).contentWindow.Element.prototype.requestPointerLock.call(document.body).catch(() => {})`,
  );

  await user.click(desktop.region('Game'));
  await expect.poll(state).toMatchObject({ isLocked: true, presses: 1 });
  await expect(async () => {
    await user.xdotool('mousemove_relative', 150, 0);
    expect((await state()).moved).toBeGreaterThan(600);
  }).toPass({ intervals: [50] });
  await user.xdotool('click', 1);
  await expect.poll(state).toMatchObject({ presses: 2 });
  await untilFocused(page);
  await user.press('w', 'Escape');
  await expect.poll(state).toMatchObject({ isLocked: false, keys: 'wEscape' });
  expect(await page.evaluate(tryToLock)).toBe('NotAllowedError');

  const fillsScreen = () =>
    page.evaluate('innerWidth === screen.width && innerHeight === screen.height');
  await user.press('f');
  await expect.poll(fillsScreen).toBe(true);
  await user.press('Escape');
  await expect.poll(fillsScreen).toBe(false);
});

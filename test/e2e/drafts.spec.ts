import { app } from '../support/bundles';
import { boxOf, expect, type Desktop } from '../support/desktop';
import { test } from '../support/real-input';

const FILL = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
const EDITOR = `<textarea id="box" autofocus style="${FILL}"></textarea><a href="next.html"></a>`;
const editor = (refusal: string) => `${EDITOR}<script>${refusal}</script>`;
const writer = (version = '1.0.0') =>
  app(
    'writer',
    editor(`addEventListener('beforeunload', (event) => box.value && event.preventDefault())`),
    { version },
    { 'next.html': editor(`onbeforeunload = () => (box.value ? 'Unsaved' : undefined)`) },
  );
const nested = app(
  'nested',
  `<iframe src="inner.html" style="${FILL}"></iframe>`,
  {},
  { 'inner.html': editor(`onbeforeunload = (event) => void (event.returnValue = box.value)`) },
);

const question = (desktop: Desktop, name: string) =>
  desktop.page.getByRole('dialog', { name: `${name} may have work that is not saved` });
const quit = (desktop: Desktop) => desktop.electron.evaluate(({ app }) => app.quit());

test('a draft outlives every way out, until the user leaves anyway', async ({ desktop, user }) => {
  await desktop.run(writer());
  const page = await desktop.appOf('Writer');
  const asked = question(desktop, 'Writer');
  const text = () => desktop.evaluateAt('/odd-app/writer/', 'box.value');
  const follow = () => page.evaluate('void setTimeout(() => document.links[0].click())');
  await expect.poll(() => page.evaluate('document.hasFocus()')).toBe(true);
  await user.press('a', 'z', 'Left');
  await expect.poll(text).toBe('az');

  const doors: Record<string, () => Promise<unknown>> = {
    'If you close it': () => user.press('ctrl+w'),
    'If you reload it': () => user.press('ctrl+r'),
    'If you leave this page': follow,
    'If you quit': () => quit(desktop),
    'If Oddshell restarts': () => desktop.page.evaluate('void oddshell.restart()'),
    'in its own window': () => desktop.cli('open', 'writer', '--window'),
    'A new version': () => desktop.install(writer('2.0.0')),
    'close it, that': () => desktop.page.evaluate('oddshell.closeWindow()'),
  };
  let typed = 'a';
  for (const [said, door] of Object.entries(doors)) {
    await door();
    await expect(asked).toContainText(said);
    await user.press('Escape');
    await asked.waitFor({ state: 'hidden' });
    await user.press('b');
    await expect.poll(text, { message: said }).toBe(`${(typed += 'b')}z`);
  }

  await follow();
  await user.click(desktop.button('Leave anyway', asked));
  await page.waitForURL(/next\.html/);
  await user.click(desktop.region('Writer').locator('.frame'));
  await user.press('c');
  await expect.poll(text).toBe('c');
  await user.press('alt+Left');
  await expect(asked).toContainText('If you leave this page');
  await user.press('Escape');
  await asked.waitFor({ state: 'hidden' });

  const opening = desktop.electron.waitForEvent('window');
  await page.evaluate(`void open('next.html')`);
  const popUp = await opening;
  await popUp.locator('#box').fill('d');
  await user.press('ctrl+w');
  await user.click(desktop.button('Leave anyway', asked));
  await expect.poll(() => popUp.isClosed()).toBe(true);

  await desktop.cli('disable', 'writer');
  await expect(asked).toContainText('If it is disabled');
  expect(await text()).toBe('c');
  await user.click(desktop.button('Leave anyway', asked));
  await expect(desktop.region('Writer')).toHaveCount(0);
});

test('a nested page can refuse, but neither a hang nor a question holds up SIGTERM', async ({
  desktop,
  user,
}) => {
  await desktop.run(app('loop', '<script>onbeforeunload = () => { for (;;); }</script>'), [nested]);
  await desktop.appOf('Loop');
  await desktop.open('nested');
  await desktop.appOf('Nested');
  await user.click(desktop.region('Nested').locator('.frame'));
  await user.press('a');
  await expect.poll(() => desktop.evaluateAt('inner.html', 'box.value')).toBe('a');

  await quit(desktop);
  await expect(question(desktop, 'Nested')).toBeVisible();
  const main = desktop.electron.process();
  main.kill('SIGTERM');
  await expect.poll(() => main.exitCode).toBe(0);
});

test("a drag ends outside the window, and an app's notices come and go with it", async ({
  desktop,
  user,
}) => {
  const slider = `<div id="bar" style="${FILL}" onmousedown="return false"></div><script>
    window.heard = [];
    for (const type of ['mousedown', 'mouseup', 'click'])
      addEventListener(type, ({ target }) => heard.push(type + ' ' + target.id));
    fetch('https://example.test/').catch(() => {});
  </script>`;
  await desktop.run(app('slider', slider));
  const window = desktop.region('Slider');
  const frame = window.locator('.frame');
  const offer = desktop.button('Allow internet', window);
  const page = await desktop.appOf('Slider');
  const [below, above] = [await boxOf(offer), await boxOf(frame)];
  expect(above.y + above.height).toBeLessThanOrEqual(below.y);

  await user.click(frame);
  await expect
    .poll(() => page.evaluate('heard'))
    .toEqual(['mousedown bar', 'mouseup bar', 'click bar']);
  await user.pointAt(frame, 'mousemove_relative', 20, 20, 'mousedown', 1);
  await expect.poll(() => page.evaluate('heard.length')).toBe(4);
  await user.xdotool('mousemove', 20, 560, 'mouseup', 1);
  await expect.poll(() => page.evaluate('heard[4]')).toMatch(/^mouseup/);

  await page.evaluate('void (bar.onclick = () => bar.requestPointerLock())');
  await user.click(frame);
  const hint = desktop.page.getByText('Press Esc to take the pointer back from Slider.');
  await expect(hint).toBeVisible();
  await user.press('Escape');
  await expect(hint).toHaveCount(0);

  await user.press('ctrl+w');
  await expect(window).toHaveCount(0);
  await expect(desktop.notices).toBeEmpty();
  await desktop.open('slider');
  await expect(offer).toBeVisible();
});
